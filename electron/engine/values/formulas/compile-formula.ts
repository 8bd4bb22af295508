import { type Expression, FORMULA_LIMITS, parseFormula } from '../../../../shared/formula/parse'
import { resultType } from '../../../../shared/formula/result-type'
import { dateFormat } from '../dates/date-format'
import { printIso } from '../dates/standard-dates'
import type { FormulaInput, FormulaResult, ReadCell } from '../formula-cell'
import { IMPLEMENTATIONS } from './functions'
import { OPERATORS } from './operators'
import { CannotCompute, type Evaluate, fail, isEmpty, momentIn, numberIn, numberOf, quoted, textOf } from './value'

function compileColumn(input: number, { type }: FormulaInput): Evaluate {
  if (type.type !== 'date') return (row) => row.read(input)
  const { read } = dateFormat(type.pattern)
  return (row) => {
    const text = row.read(input)
    const moment = read(text.trim())
    return moment ? { moment, text } : text
  }
}

function compile(expression: Expression, inputs: FormulaInput[], checkLength: (length: number) => void): Evaluate {
  const operands = 'operands' in expression ? expression.operands.map((each) => compile(each, inputs, checkLength)) : []
  const [first, second] = operands
  switch (expression.kind) {
    case 'number':
    case 'text':
    case 'truth': {
      const value = expression.kind === 'number' ? numberOf(expression.value) : expression.value
      return () => value
    }
    case 'column':
      return compileColumn(expression.input, inputs[expression.input])
    case 'sign':
      return (row) => {
        const value = first(row)
        return isEmpty(value) ? '' : expression.negative ? numberOf(value).negated() : numberOf(value)
      }
    case 'binary': {
      const operate = OPERATORS[expression.operator]
      return (row) => {
        const value = operate(first(row), second(row))
        if (typeof value === 'string') checkLength(value.length)
        return value
      }
    }
    case 'call':
      return IMPLEMENTATIONS[expression.name](operands, checkLength)
  }
}

/**
 * Makes a formula into a function of a row, out of the closures above: no text is ever run as code. `sources` are the
 * cells of the file that it reads, also by way of other formulas. Only they can raise the limit on a text's length, so
 * formulas that read one another cannot build on each other's growth.
 */
export function compileFormula(
  text: string,
  inputs: FormulaInput[],
  sources: number[],
): (read: ReadCell) => FormulaResult {
  const { expression, names } = parseFormula(text)
  const type = resultType(
    expression,
    inputs.map(({ type }) => (type.type === 'number' || type.type === 'date' ? type.type : 'text')),
  )
  let readCell: ReadCell
  const row = {
    read: (input: number) => readCell(inputs[input].cell) ?? fail(`The value of ${names[input]} could not be read`),
  }
  function checkLength(length: number): void {
    const excess = length - FORMULA_LIMITS.textGrowth
    if (excess > 0 && !sources.some((cell) => (readCell(cell) ?? '').length >= excess))
      fail('The text would be too long')
  }
  const evaluate = compile(expression, inputs, checkLength)

  /** A cell that IF or COALESCE hands on is written as the formula's other results are, or else stays as it is. */
  function result(): FormulaResult {
    const value = evaluate(row)
    if (typeof value === 'string') checkLength(value.length)
    if (type === 'text' || type === 'any' || type === 'mixed') return { text: textOf(value), fault: null }
    if (isEmpty(value)) return { text: '', fault: null }
    const moment = momentIn(value)
    if (moment) return { text: printIso(moment) ?? '', fault: null }
    if (type === 'number' && numberIn(value)) return { text: numberOf(value).toString(), fault: null }
    return { text: textOf(value), fault: `${quoted(value)} is not a ${type}` }
  }

  return (read) => {
    readCell = read
    try {
      return result()
    } catch (error) {
      if (error instanceof CannotCompute) return { text: '', fault: error.reason }
      throw error
    }
  }
}
