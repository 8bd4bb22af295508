import { usageError } from '../../../../shared/errors'
import type { Operator } from '../../../../shared/mapping'
import type { ColumnType } from '../../output/format'
import { type Comparison, comparisonByKind, textComparison } from './comparison'

/** Null for a cell that has a value, but none that is less or greater: it fails, and the user is told. */
export type Test = (cell: string) => boolean | null

/** Rejects with a usage error when the value cannot be compared with the column, or is a bad pattern. */
export async function compileCondition(operator: Operator, value: string, type: ColumnType): Promise<Test> {
  switch (operator) {
    case 'empty':
      return (cell) => cell.trim() === ''
    case 'not-empty':
      return (cell) => cell.trim() !== ''
    case 'contains':
      return testOf(new RegExp(literalPattern(value), 'iu'))
    case 'starts-with':
      return testOf(new RegExp(`^${literalPattern(value)}`, 'iu'))
    case 'matches':
      return testOf(userPattern(value))
    case 'equal':
    case 'not-equal': {
      const compare = comparisonByKind(value, type)
      const isEqual: Test = compare ? (cell) => cell === value || compare(cell) === 0 : (cell) => cell === value
      return operator === 'equal' ? isEqual : (cell) => !isEqual(cell)
    }
    default:
      return orderTest(operator, comparisonByKind(value, type) ?? textComparison(value, type))
  }
}

const ORDERS = {
  less: (order: number) => order < 0,
  'at-most': (order: number) => order <= 0,
  greater: (order: number) => order > 0,
  'at-least': (order: number) => order >= 0,
}

function orderTest(operator: keyof typeof ORDERS, compare: Comparison): Test {
  const holds = ORDERS[operator]
  return (cell) => {
    const order = compare(cell)
    return Number.isNaN(order) && cell.trim() !== '' ? null : holds(order)
  }
}

/** For a joined cell, which passes if it does as a whole or one of its values does. "Not equal" must hold for all. */
export function ofAnyValue(test: Test, operator: Operator, split: (cell: string) => string[]): Test {
  if (operator === 'empty' || operator === 'not-empty') return test
  return (cell) => {
    const values = split(cell)
    if (operator === 'not-equal') return test(cell) && values.every(test)
    const results = values.map(test)
    return results.includes(true) || (operator in ORDERS ? (results.includes(null) ? null : false) : test(cell))
  }
}

function testOf(pattern: RegExp): Test {
  return (cell) => pattern.test(cell)
}

function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}

function userPattern(text: string): RegExp {
  const source = text.replace(/^\(\?i\)/, '')
  const flags = source === text ? '' : 'i'
  try {
    return new RegExp(source, `${flags}u`)
  } catch (error) {
    // Unicode mode gives \p{L} and whole characters, but refuses harmless escapes such as \- and \@. Without
    // it \A or a misspelt \p{…} would be taken as plain letters, so those stay errors.
    try {
      if (!/\\[AZzpPQh]/.test(source)) return new RegExp(source, flags)
    } catch {}
    const reason = (error as Error).message.replace(/^.*: /s, '').toLowerCase()
    throw usageError(`The pattern ${text} is not a valid regular expression: ${reason}.`)
  }
}
