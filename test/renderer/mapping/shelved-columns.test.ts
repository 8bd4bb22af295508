import { expect, test } from 'vitest'
import { unshelve, weave } from '../../../renderer/mapping/shelved-columns'
import { choice, column, paths } from '../sample-columns'

const listed = [choice('total'), choice('customer')]
const numbered = [choice('line[1]/sku', { name: 'SKU' }), ...listed, choice('line[1]/qty', { included: false })]
const answer = (...fresh) => [
  ...listed.map(({ path }) => column(path, { listed: true })),
  ...fresh.map((path) => column(path, { repeat: 'line' })),
]

test('the columns of a new mode stand where the old ones began', () => {
  const shelved = [...listed, choice('line[1]/sku')]
  const columns = unshelve(listed, shelved, answer('line/sku', 'line/qty'))
  expect(paths(columns)).toEqual(['total', 'customer', 'line/sku', 'line/qty'])
})

test('those of an earlier mode get back their names, ticks and places', () => {
  const joined = unshelve(listed, numbered, answer('line/sku', 'line/qty'))
  expect(unshelve(listed, weave(joined, numbered), answer('line[1]/sku', 'line[1]/qty'))).toEqual([
    { path: 'line[1]/sku', name: 'SKU', included: true, transforms: [] },
    { path: 'total', name: null, included: true, transforms: [] },
    { path: 'customer', name: null, included: true, transforms: [] },
    { path: 'line[1]/qty', name: null, included: false, transforms: [] },
  ])
})

test('an answer with nothing from the shelf changes nothing', () => {
  expect(unshelve(listed, listed, answer('line/sku'))).toBe(listed)
})

test("a parent's list that was off is ticked once a mode is chosen for it", () => {
  const fresh = column('../tag', { repeat: '../tag', origin: 'parent' })
  expect(unshelve([], [choice('../tag', { included: false })], [fresh])).toMatchObject([{ included: true }])
})
