import { usageError } from '../../../../shared/errors'
import type { Operator } from '../../../../shared/mapping'
import type { ColumnType } from '../../output/format'
import { type Comparison, comparisonByKind, textComparison } from './comparison'

type Test = (cell: string) => boolean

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

/** A cell that cannot be compared gives NaN, and so fails all four. */
function orderTest(operator: 'less' | 'at-most' | 'greater' | 'at-least', compare: Comparison): Test {
  switch (operator) {
    case 'less':
      return (cell) => compare(cell) < 0
    case 'at-most':
      return (cell) => compare(cell) <= 0
    case 'greater':
      return (cell) => compare(cell) > 0
    case 'at-least':
      return (cell) => compare(cell) >= 0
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
