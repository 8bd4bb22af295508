import { expect, test } from 'vitest'
import { freshSetup, previewedMapping, tickedMapping } from '../../../renderer/mapping/setup'
import {
  nameForPreset,
  nameOfRecord,
  withPresetTables,
  withRowsTakenIn,
  withTableShown,
  withTicks,
} from '../../../renderer/tables/table-edits'
import { tableLines } from '../../../renderer/tables/table-lines'
import { tablesOf } from '../../../shared/mapping'
import { choice, mapping } from '../sample-columns'

const table = (record, rows, parent = null) => ({
  rows,
  parent,
  guessed: record === '/s/order',
  mapping: { name: record.split('/').at(-1), record, everyNode: false, without: [] },
})
const found = {
  guess: '/s/order',
  tables: [table('/s/staff', 2), table('/s/order', 3), table('/s/van', 4), table('/s/order/line', 9, 1)],
}
const names = (mapping) => tablesOf(mapping).map(({ record }) => record.split('/').at(-1))
const start = freshSetup(mapping())

test('tables are listed under those that they lie in, with the guess shown and ticked', () => {
  expect(tableLines(start, found).map(({ name, depth, shown, ticked }) => [name, depth, shown, ticked])).toEqual([
    ['staff', 0, false, false],
    ['order', 0, true, true],
    ['line', 1, false, false],
    ['van', 0, false, false],
  ])
})

test('a lone tick goes along to the table on show, and several stay', () => {
  expect(names(tickedMapping(withTableShown(start, '/s/van', found)))).toEqual(['van'])
  const away = withTableShown(withTicks(start, ['/s/staff', '/s/order'], false, found), '/s/van', found)
  expect(names(tickedMapping(away))).toEqual(['order', 'staff'])
  expect(names(previewedMapping(away))).toEqual(['van'])
})

test('the preview has the table on show first, while the export has the guess first', () => {
  const ticked = withTicks(start, ['/s/staff', '/s/order', '/s/van'], false, found)
  const setup = withTableShown(ticked, '/s/van', found)
  expect(names(previewedMapping(setup))).toEqual(['van', 'order', 'staff'])
  expect(names(tickedMapping(setup))).toEqual(['order', 'staff', 'van'])
})

test("a table's edits come back with it, under the export options chosen since", () => {
  const away = withTableShown(freshSetup(mapping({ columns: [choice('a', { name: 'A' })] })), '/s/van', found)
  expect(away.mapping.columns).toEqual([])
  const output = { ...away.mapping.output, delimiter: ';' }
  const back = withTableShown({ ...away, mapping: { ...away.mapping, output } }, '/s/order', found)
  expect(back.mapping).toMatchObject({ columns: [{ name: 'A' }], output: { delimiter: ';' } })
})

test('a preset comes back whole and in its own order, whichever table is on show', () => {
  const preset = mapping({
    name: 'Vans',
    record: '/s/van',
    tables: tablesOf(mapping({ name: 'Who', record: 'staff' })),
  })
  const setup = withPresetTables(start, preset)
  expect(tableLines(setup, found).flatMap(({ name, ticked }) => (ticked ? name : []))).toEqual(['Vans', 'Who'])
  expect(tickedMapping(withTableShown(setup, 1, found))).toEqual(preset)
})

test.each([
  ['s/order', ['staff 2', 'order 3 ticked', 'line 9', 'van 4']],
  ['van|/s/staff|/s/absent', ['Fleet 6 ticked', 'order 3', 'line 9']],
])("a preset's table of %s takes the place of the file's tables that have its rows", (record, expected) => {
  const saved = mapping({ record, name: nameForPreset(record, 'Fleet (v2)') })
  const setup = { ...withPresetTables(start, saved), preset: { name: 'Fleet (v2)', mapping: saved } }
  const lines = tableLines(setup, found)
  expect(lines.map(({ name, rows, ticked }) => `${name} ${rows}${ticked ? ' ticked' : ''}`)).toEqual(expected)
})

test("a table that is opened beside a preset is tidied, and the preset's own tables are not", () => {
  const saved = mapping({ record: '/s/order' })
  const looking = withTableShown(withPresetTables(start, saved), '/s/van', found, true)
  expect(previewedMapping(looking)).toMatchObject({ record: '/s/van', tidy: true, declined: ['reading'] })
  expect(tickedMapping(looking)).toEqual(saved)
  expect(tickedMapping(withTicks(looking, ['/s/order', '/s/van'], false, found))).toMatchObject({
    tidy: true,
    declined: ['table', 'reading'],
    tables: [{ declined: [] }],
  })
  // To look at a table that the preset exports changes nothing of it.
  const all = withPresetTables(start, { ...saved, allTables: true })
  expect(tickedMapping(withTableShown(all, '/s/van', found)).tidy).toBe(false)
})

test('rows that are no table of the file get a line and a free name while they are in use', () => {
  const setup = withTableShown(start, '/s/x/van', found)
  expect(tableLines(setup, found).at(-1)).toMatchObject({ name: 'van_2', rows: null, shown: true })
  expect(tableLines(withTableShown(setup, '/s/order', found), found)).toHaveLength(4)
})

test('taking rows in keeps the edits, and replaces the table that had those rows', () => {
  const some = withTableShown(start, '/s/other', found)
  const edited = { ...some, mapping: { ...some.mapping, columns: [choice('a')] } }
  const setup = withRowsTakenIn(edited, '/s/order', found)
  expect(tickedMapping(setup)).toMatchObject({
    record: '/s/order',
    name: 'order',
    columns: [{ path: 'a' }],
    tables: [],
  })
  expect(tableLines(setup, found).map(({ shown }) => shown)).toEqual([false, true, false, false])
})

test.each([
  ['/shop/a:order', 'order'],
  ['/bank/list/buy|/bank/list/sell', 'list'],
  ['/bank/list/*', 'list'],
  ['article|book', 'article'],
])('the rows %s are called %s', (record, name) => {
  expect(nameOfRecord(record)).toBe(name)
})

test('a guess that lies in itself keeps its rows from every level beside other tables', () => {
  const [staff, order] = found.tables
  const tree = { ...found, tables: [staff, { ...order, mapping: { ...order.mapping, everyNode: true } }] }
  expect(tickedMapping(withTicks(start, ['/s/staff', '/s/order'], false, tree)).everyNode).toBe(true)
})
