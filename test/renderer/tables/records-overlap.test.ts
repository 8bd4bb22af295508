import { expect, test } from 'vitest'
import { recordsOverlap } from '../../../renderer/tables/records-overlap'

test.each([
  ['/b/list/buy', '/b/list/*', true],
  ['/b/list/sell', '/b/list/buy|/b/list/sell', true],
  ['buy', '/b/list/buy', true],
  ['/b/list', '/b/list/buy', false],
  ['/b/list/*', '/b/list/buy/fee', false],
  ['a[', 'a', false],
])('%s and %s share rows: %s', (a, b, expected) => {
  expect(recordsOverlap(a, b)).toBe(expected)
})
