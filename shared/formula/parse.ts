// Written here, since the libraries that parse spreadsheet formulas bring cells, ranges and floating point with them.
import { toProblem } from '../errors'
import { userPattern } from '../user-pattern'
import { DATE_UNITS, dateUnitOf, FUNCTIONS, type FunctionName, isFunctionName, takesCount, usageOf } from './functions'
import { FormulaMistake, type Span, type Token, tokensOf } from './tokens'

export const FORMULA_LIMITS = {
  /** As in Excel. */
  characters: 8192,
  /** Of brackets, functions and operators inside one another, and of formulas that read formulas. */
  depth: 100,
  perTable: 256,
  digits: 100,
  /** By which a text may be longer than the longest of the file's values that it is made from. A cell of Excel holds as much. */
  textGrowth: 32_767,
}

/** Those of a later line bind more tightly. */
const OPERATORS = [['=', '<>', '<', '<=', '>', '>='], ['&'], ['+', '-'], ['*', '/']] as const

export type BinaryOperator = (typeof OPERATORS)[number][number]

export type Expression = Span &
  (
    | { kind: 'number' | 'text'; value: string }
    | { kind: 'truth'; value: boolean }
    /** `input` is an index in `Formula.names`. */
    | { kind: 'column'; input: number }
    | { kind: 'sign'; negative: boolean; operands: [Expression] }
    | { kind: 'binary'; operator: BinaryOperator; operands: [Expression, Expression] }
    | { kind: 'call'; name: FunctionName; operands: Expression[] }
  )

export interface Formula {
  expression: Expression
  /** Of the columns that it reads, each once. */
  names: string[]
  /** Each place where it names a column. */
  references: (Span & { name: string })[]
}

const tooDeep = (at: Span) =>
  new FormulaMistake(`The formula is more than ${FORMULA_LIMITS.depth} steps deep. Spread it over two columns.`, at)

function checkHeight(expression: Expression, height = 0): void {
  if (height > FORMULA_LIMITS.depth) throw tooDeep(expression)
  if ('operands' in expression) for (const operand of expression.operands) checkHeight(operand, height + 1)
}

function unknownWord(word: Token, isCall: boolean): FormulaMistake {
  const name = word.value.toUpperCase()
  if (!isCall && isFunctionName(name)) return new FormulaMistake(`Write ${usageOf(name)}.`, word)
  if (!isCall) return new FormulaMistake(`Write [${word.value}] for a column, or "${word.value}" for text.`, word)
  const close = Object.keys(FUNCTIONS).filter((known) => known.startsWith(name.slice(0, 3)))
  const hint = close.length > 0 ? ` Did you mean ${close.join(' or ')}?` : ''
  return new FormulaMistake(`There is no function ${name}.${hint}`, word)
}

/** What can be known to be wrong with a function's arguments before any row is read. */
function checkArguments(name: FunctionName, operands: Expression[], call: Span): void {
  if (!takesCount(name, operands.length)) throw new FormulaMistake(`Write ${usageOf(name)}.`, call)
  const [, second, third] = operands
  if (name === 'DATEADD' && third?.kind === 'text' && !dateUnitOf(third.value))
    throw new FormulaMistake(`The unit must be one of ${DATE_UNITS.join(', ')}.`, third)
  if (name === 'VALUE' && second && (second.kind !== 'text' || !/^[.,]$/.test(second.value)))
    throw new FormulaMistake('The decimal mark must be "." or ",".', second)
  if (name !== 'REGEXEXTRACT') return
  // A pattern from a cell would let the file decide what runs.
  if (second.kind !== 'text') throw new FormulaMistake('The pattern must be text in quotes.', second)
  try {
    userPattern(second.value)
  } catch (error) {
    throw new FormulaMistake(toProblem(error).message, second)
  }
}

class Parser {
  readonly names: string[] = []
  readonly references: Formula['references'] = []
  private readonly tokens: Token[]
  private at = 0
  private depth = 0

  constructor(source: string) {
    this.tokens = tokensOf(source)
  }

  whole(): Expression {
    this.take('=')
    const expression = this.binary(0)
    if (this.next.kind === 'end') return expression
    if (this.sees(')')) throw new FormulaMistake('This bracket closes nothing.', this.next)
    if (this.sees(','))
      throw new FormulaMistake('This separator stands in no function. Write decimals with a point.', this.next)
    throw this.lacksOperator()
  }

  private get next(): Token {
    return this.tokens[this.at]
  }

  private sees(symbol: string): boolean {
    return this.next.kind === 'symbol' && this.next.value === symbol
  }

  private take(symbol: string): Token | null {
    return this.sees(symbol) ? this.tokens[this.at++] : null
  }

  private lacksOperator(): FormulaMistake {
    return new FormulaMistake('Something is missing before this: an operator such as + or &, or a comma.', this.next)
  }

  private close(opening: Token): number {
    const closing = this.take(')')
    if (closing) return closing.to
    if (this.sees(',')) throw new FormulaMistake('This separator stands in no function.', this.next)
    throw this.next.kind === 'end' ? new FormulaMistake('This bracket is not closed.', opening) : this.lacksOperator()
  }

  private binary(level: number): Expression {
    if (level === OPERATORS.length) return this.operand()
    let left = this.binary(level + 1)
    for (;;) {
      const operator = (OPERATORS[level] as readonly BinaryOperator[]).find((each) => this.take(each))
      if (!operator) return left
      const right = this.binary(level + 1)
      left = { kind: 'binary', operator, operands: [left, right], from: left.from, to: right.to }
    }
  }

  private operand(): Expression {
    if (++this.depth > FORMULA_LIMITS.depth) throw tooDeep(this.next)
    const expression = this.startingWith(this.tokens[this.at++])
    this.depth--
    return expression
  }

  private startingWith(token: Token): Expression {
    const { kind, value, from, to } = token
    if (kind === 'number' && value.length > FORMULA_LIMITS.digits)
      throw new FormulaMistake(`A number may have up to ${FORMULA_LIMITS.digits} digits.`, token)
    if (kind === 'number' || kind === 'text') return { kind, value, from, to }
    if (kind === 'word') return this.word(token)
    if (kind === 'column') {
      if (value.trim() === '') throw new FormulaMistake("Put a column's name between the brackets.", token)
      if (!this.names.includes(value)) this.names.push(value)
      this.references.push({ name: value, from, to })
      return { kind, input: this.names.indexOf(value), from, to }
    }
    if (value === '-' || value === '+') {
      const operand = this.operand()
      return { kind: 'sign', negative: value === '-', operands: [operand], from, to: operand.to }
    }
    if (value !== '(') throw new FormulaMistake('A value is missing here: a [column], a number or "text".', token)
    const inner = this.binary(0)
    this.close(token)
    return inner
  }

  private word(token: Token): Expression {
    const name = token.value.toUpperCase()
    const opening = this.take('(')
    if (name === 'TRUE' || name === 'FALSE')
      return { kind: 'truth', value: name === 'TRUE', from: token.from, to: opening ? this.close(opening) : token.to }
    if (!opening || !isFunctionName(name)) throw unknownWord(token, opening !== null)
    const operands = this.sees(')') ? [] : [this.binary(0)]
    while (this.take(',')) operands.push(this.binary(0))
    const span = { from: token.from, to: this.close(opening) }
    checkArguments(name, operands, span)
    return { kind: 'call', name, operands, ...span }
  }
}

/** Throws a `FormulaMistake`. */
export function parseFormula(source: string): Formula {
  const { characters } = FORMULA_LIMITS
  if (source.length > characters) {
    const message = `A formula may have up to ${characters.toLocaleString('en')} characters.`
    throw new FormulaMistake(message, { from: characters, to: source.length })
  }
  const parser = new Parser(source)
  const expression = parser.whole()
  checkHeight(expression)
  return { expression, names: parser.names, references: parser.references }
}
