import { expect, test } from 'vitest'
import { toChoices } from '../../../renderer/mapping/column-edits'
import { foreseenColumns, movedPaths, resolvedColumns } from '../../../renderer/mapping/shown-columns'
import { choice, column, mapping } from '../sample-columns'

const names = (columns) => columns.map(({ name }) => name)

test('order, names and ticks show before the engine has answered', () => {
  const edited = mapping({ columns: [choice('b', { name: 'Price' }), choice('a', { included: false })] })
  const shown = foreseenColumns([column('a'), column('b', { sample: '2.50' })], edited)
  expect(shown.map(({ name, included, sample }) => [name, included, sample])).toEqual([
    ['Price', true, '2.50'],
    ['a', false, ''],
  ])
})

test('a column that turned up late follows its neighbour', () => {
  const known = [column('first'), column('a'), column('late'), column('b')]
  const shown = foreseenColumns(known, mapping({ columns: [choice('b'), choice('a')] }))
  expect(names(shown)).toEqual(['first', 'b', 'a', 'late'])
})

test('an added column appears and a removed one goes', () => {
  const known = [column('a', { listed: true }), column('"EUR"', { listed: true })]
  const shown = foreseenColumns(known, mapping({ columns: [choice('a'), choice('row-number()', { name: 'n' })] }))
  expect(shown.map(({ name, origin }) => [name, origin])).toEqual([
    ['a', 'record'],
    ['n', 'computed'],
  ])
})

test('a second column of one path has an id of its own', () => {
  const shown = foreseenColumns([column('a')], mapping({ columns: [choice('a'), choice('a', { name: 'a_2' })] }))
  expect(shown.map(({ id }) => id)).toEqual(['a', 'a#2'])
})

test('a name stays with its column when the engine spells the path otherwise', () => {
  const answered = [column('tag[1]', { listed: true }), column('tag[2]'), column('id', { listed: true })]
  const shown = resolvedColumns(answered, mapping({ columns: [choice('tag', { name: 'Label' }), choice('id')] }))
  expect(shown.map(({ chosenName }) => chosenName)).toEqual(['Label', null, null])
})

test('listed columns that moved to another table are passed over, and known by their paths', () => {
  const answered = [column('no', { listed: true }), column('total', { listed: true })]
  const sent = mapping({
    columns: [choice('no'), choice('line[1]/sku', { name: 'SKU' }), choice('total', { name: 'Sum' })],
  })
  expect(names(resolvedColumns(answered, sent))).toEqual(['no', 'Sum'])
  expect([...movedPaths(answered, sent)]).toEqual(['line[1]/sku'])
})

test('an edit keeps a chosen type, and leaves a detected one to be detected', () => {
  const answered = ['a', 'b'].map((path) => column(path, { listed: true, type: 'number' }))
  const shown = resolvedColumns(answered, mapping({ columns: [choice('a'), choice('b', { type: 'number' })] }))
  expect(toChoices(shown).map(({ type }) => type)).toEqual([undefined, 'number'])
})
