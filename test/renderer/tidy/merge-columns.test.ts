import { expect, test } from 'vitest'
import { mergeColumns } from '../../../renderer/tidy/merge-columns'
import { choice, column, paths } from '../sample-columns'

const columns = (...all) => all.map((path) => column(path))
const choices = (...all) => all.map((path) => choice(path))
const off = { included: false }

test('ticks and markers follow the setting, except where the user has changed them', () => {
  const marker = { transforms: [{ kind: 'present' }] }
  const before = [column('../no'), column('a'), column('a/@font', off), column('paid', marker)]
  const after = [column('../no', off), column('a'), column('a/@font'), column('paid')]
  const listed = [
    choice('../no', { name: 'Invoice' }),
    choice('a', off),
    choice('a/@font', off),
    choice('paid', marker),
  ]
  expect(mergeColumns(listed, before, after, false)).toEqual([
    choice('../no', { name: 'Invoice', ...off }),
    choice('a', off),
    choice('a/@font'),
    choice('paid'),
  ])
})

test('a name goes with its field to a new column, a column that is gone goes, and an added one stays', () => {
  const listed = [choice('total', { name: 'Sum' }), choice('row-number()'), choice('deal/total'), choice('depth()')]
  const merged = mergeColumns(listed, columns('total', 'deal/total', 'depth()'), columns('total|deal/total'), false)
  expect(merged).toEqual([choice('total|deal/total', { name: 'Sum' }), choice('row-number()')])
})

test("the user's own order stays, unless the order is what is being set", () => {
  const merge = (listed, reorders) =>
    paths(mergeColumns(listed, columns('a', 'b', 'c'), columns('c', 'a', 'b'), reorders))
  expect(merge(choices('a', 'b', 'c'), false)).toEqual(['c', 'a', 'b'])
  expect(merge(choices('b', 'a', 'c'), false)).toEqual(['b', 'a', 'c'])
  expect(merge(choices('b', 'a', 'c'), true)).toEqual(['c', 'a', 'b'])
})
