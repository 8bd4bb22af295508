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

const off = (path) => choice(path, { included: false })
const unticked = (columns) => paths(columns.filter(({ included }) => !included))

test('a field is left out of a new mode when all its columns were unticked', () => {
  const shelved = [off('line[1]/sku'), off('line[1]/qty'), choice('line[2]/sku'), off('line[2]/qty')]
  expect(unticked(unshelve(listed, shelved, answer('line/sku', 'line/qty')))).toEqual(['line/qty'])
})

test('a key that becomes a column is left out when all of its element was', () => {
  const columns = unshelve(listed, [off("line[@k='a']")], answer('line[1]/@k', 'line[1]'))
  expect(unticked(columns)).toEqual(['line[1]/@k', 'line[1]'])
})

test('a field stays unticked when an inner element changes its mode', () => {
  const kept = [choice('line/sku')]
  const columns = [column('line/sku', { repeat: 'line', listed: true }), column('line/tax', { repeat: 'line' })]
  expect(unshelve(kept, [...kept, off('line/tax[1]'), off('line/tax[2]')], columns)).toEqual([...kept, off('line/tax')])
})

test('a typed column does not tick the field that it reads', () => {
  const typed = choice("line[@sku='A']/qty")
  const columns = [column(typed.path, { filled: null, listed: true }), column('line/qty', { repeat: 'line' })]
  expect(unticked(unshelve([typed], [typed, off('line[1]/qty')], columns))).toEqual(['line/qty'])
})

test("a parent's list stays unticked too", () => {
  const fresh = column('../tag', { repeat: '../tag', origin: 'parent' })
  expect(unshelve([], [off('../tag[1]')], [fresh])).toEqual([off('../tag')])
})
