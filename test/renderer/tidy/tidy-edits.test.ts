import { expect, test } from 'vitest'
import { freshSetup, previewedMapping } from '../../../renderer/mapping/setup'
import { withTableShown } from '../../../renderer/tables/table-edits'
import { withReading, wrappersOf } from '../../../renderer/tidy/tidy-edits'
import { choice, column, mapping, paths } from '../sample-columns'

const suggestion = (kind, ...paths) => ({ id: `${kind}-1`, kind, paths })
/** Of the first of these columns, in a table where `line` is a list. */
function wrappers(...all) {
  const columns = all.map((path) => column(path))
  return wrappersOf(columns[0], columns, ['line']).map(({ path }) => path)
}

test('a column lies in the wrappers of each of its fields', () => {
  expect(wrappers('total|deal/sum/total')).toEqual(['deal', 'deal/sum'])
  expect(wrappers('line[1]/deal/@id', 'line[1]/no')).toEqual(['line/deal'])
})

test('a wrapper that is all that several fields hold is seen through in all of them', () => {
  expect(wrappers('title/run', 'title/@lang', 'line[2]/run')).toEqual(['title', '//run'])
  expect(wrappers('buyer/name', 'buyer/town', 'seller/name')).toEqual(['buyer'])
})

test('XML in a value stays closed for every table, and only a table inside it is given up', () => {
  const opened = suggestion('open-xml', '/log/entry/body')
  const close = (record) =>
    withReading(
      freshSetup(mapping({ record, tidy: true, columns: [choice('at'), choice('body/a')] })),
      [],
      [opened],
      false,
    )
  expect(paths(close('/log/entry').mapping.columns)).toEqual(['at'])
  expect(close('/log/entry/body/row').mapping).toMatchObject({ record: null, columns: [] })
  const other = withTableShown(close('/log/entry'), '/log/host', { tables: [], guess: undefined })
  expect(previewedMapping(other).declined).toEqual(['open-xml-1'])
})
