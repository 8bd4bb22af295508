import type { Operator, Transform } from '../../../shared/mapping'
import { literalPattern } from '../../../shared/scans'
import { userPattern } from '../../../shared/user-pattern'
import { type Comparison, comparisonByKind, textComparison } from './comparison'
import { lookAlikeTest } from './look-alikes'
import { columnType, compileTransforms } from './transforms'

/** Null for a cell that cannot be compared with the value. It passes only "not equal", and the user is told. */
export type Test = (cell: string) => boolean | null

/**
 * `transforms` are the column's. Rejects with a usage error when the value cannot be compared with the column, or is
 * a bad pattern.
 */
export async function compileCondition(operator: Operator, value: string, transforms: Transform[]): Promise<Test> {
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
    case 'not-equal':
      return equalityTest(operator === 'equal', value, await comparisonFor(value, transforms))
    case 'equal-any-case':
    case 'not-equal-any-case': {
      const wanted = !isNotEqual(operator)
      const inAnyCase = new RegExp(`^${literalPattern(value)}$`, 'iu')
      const test = equalityTest(wanted, value, await comparisonFor(value, transforms))
      return (cell) => (inAnyCase.test(cell) ? wanted : test(cell))
    }
    default: {
      const compare = await comparisonFor(value, transforms)
      return orderTest(operator, compare ?? textComparison(value, columnType(transforms)))
    }
  }
}

/** The value may be written as the table shows it or, failing that, as the file has it. */
async function comparisonFor(value: string, transforms: Transform[]): Promise<Comparison | null> {
  const type = columnType(transforms)
  const asShown = comparisonByKind(value, type)
  if (asShown || type.type === 'text' || value.trim() === '') return asShown
  const { text, misfit } = (await compileTransforms(transforms))(value)
  return misfit ? null : comparisonByKind(text, type)
}

function equalityTest(wanted: boolean, value: string, compare: Comparison | null): Test {
  const looksAlike = lookAlikeTest(value.trim())
  return (cell) => {
    if (cell === value) return wanted
    const order = compare ? compare(cell) : Number.NaN
    if (Number.isNaN(order) && looksAlike?.(cell.trim())) return null
    return (order === 0) === wanted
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
    const results = split(cell).map(test)
    if (!(operator in ORDERS)) results.push(test(cell))
    const deciding = !isNotEqual(operator)
    if (results.includes(deciding)) return deciding
    return results.includes(null) ? null : !deciding
  }
}

function testOf(pattern: RegExp): Test {
  return (cell) => pattern.test(cell)
}

export function isNotEqual(operator: Operator): boolean {
  return operator === 'not-equal' || operator === 'not-equal-any-case'
}
