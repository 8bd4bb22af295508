import { expect, test } from 'vitest'
import { freshSetup, previewedMapping } from '../../../renderer/mapping/setup'
import { withTableShown } from '../../../renderer/tables/table-edits'
import { withOrder, withReading, withSuggestions, withWrapper, wrappersOf } from '../../../renderer/tidy/tidy-edits'
import { choice, column, mapping, paths } from '../sample-columns'

const suggestion = (kind, ...paths) => ({ id: `${kind}-1`, kind, paths })
const turn = (columns, chosen, on) => withSuggestions(mapping({ columns }), [], [chosen], on)

test('header fields that are turned off keep their names and places for their return', () => {
  const header = suggestion('header', '../no')
  const off = turn([choice('a'), choice('../no', { name: 'Invoice' })], header, false)
  expect(off).toMatchObject({ declined: ['header-1'], columns: [{ included: true }, { included: false }] })
  const on = withSuggestions(off, [], [header], true)
  expect(on).toMatchObject({ declined: [], columns: [{ path: 'a' }, { name: 'Invoice', included: true }] })
})

test('plumbing is left to the engine again, but for a column that the user named', () => {
  const columns = [choice('a'), choice('a/@font', { included: false }), choice('b/@font', { name: 'Font' })]
  expect(paths(turn(columns, suggestion('plumbing', '//@font'), false).columns)).toEqual(['a', 'b/@font'])
})

test('a marker loses its transform and keeps the others', () => {
  const columns = [choice('paid', { transforms: [{ kind: 'present' }, { kind: 'upper' }] })]
  expect(turn(columns, suggestion('markers', 'paid'), false).columns[0].transforms).toEqual([{ kind: 'upper' }])
})

test('the order also holds for listed columns', () => {
  const columns = ['../no', 'a', 'ancestor::suite/@name', 'b'].map((path) => choice(path))
  expect(paths(withOrder(mapping({ columns }), 'record-first').columns)).toEqual([
    'a',
    'b',
    '../no',
    'ancestor::suite/@name',
  ])
})

test('seeing through a wrapper frees its columns and those that they will share', () => {
  const all = ['id', 'total', 'deal/total', 'deal/fee']
  const edited = mapping({ columns: all.map((path) => choice(path)) })
  const seen = withWrapper(
    edited,
    all.map((path) => column(path)),
    'deal',
    true,
  )
  expect([seen.unwrap, paths(seen.columns)]).toEqual([['deal'], ['id']])
  expect(wrappersOf(column('total|deal/sum/total'))).toEqual(['deal', 'deal/sum'])
})

test('XML in a value stays closed for every table, and only a table inside it is given up', () => {
  const opened = suggestion('open-xml', '/log/entry/body')
  const close = (record) =>
    withReading(freshSetup(mapping({ record, columns: [choice('at'), choice('body/a')] })), [], [opened], false)
  expect(paths(close('/log/entry').mapping.columns)).toEqual(['at'])
  expect(close('/log/entry/body/row').mapping).toMatchObject({ record: null, columns: [] })
  const other = withTableShown(close('/log/entry'), '/log/host', { tables: [], guess: undefined })
  expect(previewedMapping(other).declined).toEqual(['open-xml-1'])
})
