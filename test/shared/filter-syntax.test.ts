import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseCondition, printCondition } from '../../shared/filter-syntax'

it.each([
  ['age != 40', 'age', 'not-equal', '40'],
  ['age>=-1', 'age', 'at-least', '-1'],
  ['a == b=c', 'a', 'equal', 'b=c'],
  ['Unit price < 2.5', 'Unit price', 'less', '2.5'],
  ['"a = b" <> \'it is\'', 'a = b', 'not-equal', 'it is'],
  ["tax[@type='CA'] <= 3", "tax[@type='CA']", 'at-most', '3'],
  ["name = O'Brien and Sons", 'name', 'equal', "O'Brien and Sons"],
  ['name contains is empty', 'name', 'contains', 'is empty'],
  ['name STARTS WITH "de "', 'name', 'starts-with', 'de '],
  ['sku matches "^\\d+\\"$"', 'sku', 'matches', '^\\d+"$'],
  ['tag contains <b>', 'tag', 'contains', '<b>'],
  ['note is empty', 'note', 'empty', ''],
  ['empty not empty', 'empty', 'not-empty', ''],
])('reads %s', (text, name, operator, value) => {
  expect(parseCondition(text)).toEqual({ column: { name }, operator, value })
})

it.each([
  ['age', 'The tests are'],
  ['= 4', 'The tests are'],
  ['age >', 'needs a value'],
  ['age => 4', 'one test and one value'],
  ['a > 1 and b < 2', 'one test and one value'],
  ['a = "x" or "y"', 'one test and one value'],
  ['a = "x', 'closing quote'],
])('refuses %s', (text, message) => {
  expect(() => parseCondition(text)).toThrow(message)
})

it('prints what it reads back', () => {
  expect(printCondition('age', { operator: 'not-equal', value: '40' })).toBe('age != 40')
  const text = fc.oneof(fc.string(), fc.constantFrom('is', 'not', 'empty', 'contains', '\\n', '\n'))
  const operators = fc.constantFrom(
    'equal',
    'not-equal',
    'less',
    'at-most',
    'greater',
    'at-least',
    'contains',
    'starts-with',
    'matches',
    'empty',
    'not-empty',
  )
  const property = fc.property(text, operators, text, (name, operator, typed) => {
    const condition = { column: { name }, operator, value: operator.endsWith('empty') ? '' : typed }
    expect(parseCondition(printCondition(name, condition))).toEqual(condition)
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})
