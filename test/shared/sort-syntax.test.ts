import { expect, it } from 'vitest'
import { parseLimit, parseSortKey } from '../../shared/sort-syntax'

it.each([
  ['Score desc', 'Score', true],
  ['Unit price DESCENDING', 'Unit price', true],
  ['desc', 'desc', false],
  ['"Item desc" asc', 'Item desc', false],
])('reads the sort key %s', (text, name, descending) => {
  expect(parseSortKey(text)).toEqual({ name, descending })
})

it('refuses what is no column or no number of rows', () => {
  for (const text of ['', '"a" down']) expect(() => parseSortKey(text)).toThrow(/^Write one column/)
  for (const text of ['0', '-1', '1.5', 'ten']) expect(() => parseLimit(text)).toThrow(/^Write a whole number/)
  expect([parseLimit('10'), parseLimit('all')]).toEqual([10, null])
})
