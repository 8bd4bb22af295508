import { expect, test } from 'vitest'
import { mistakeIn } from '../../../renderer/formulas/check-formula'
import { withFormulasFollowed, withReferencesKept } from '../../../renderer/formulas/follow-columns'
import { remove, rename } from '../../../renderer/mapping/column-edits'
import { unresolvedColumn } from '../../../renderer/mapping/shown-columns'
import { defaultMapping } from '../../../shared/mapping'

const columnsOf = (paths) =>
  Object.entries(paths).map(([name, path]) => unresolvedColumn({ name, path, included: true, transforms: [] }))
const COLUMNS = columnsOf({ a: 'x/a', b: 'x/b', sum: '=[a]+[b]&"[a]"', twice: '=[sum]&[sum]' })
const renamed = (id, name) => withReferencesKept(COLUMNS, rename(id, name)(COLUMNS))
const formulasOf = (columns) => columns.slice(2).map(({ path }) => path)

test('a rename is followed in references, and not in text', () => {
  expect(formulasOf(renamed('x/a', 'Net [EUR]'))).toEqual(['=["Net [EUR]"]+[b]&"[a]"', '=[sum]&[sum]'])
  expect(formulasOf(renamed(COLUMNS[2].id, 'total'))).toEqual(['=[a]+[b]&"[a]"', '=[total]&[total]'])
})

test('while two columns have one name, or one has none, a formula still reads the right ones', () => {
  expect(formulasOf(renamed('x/a', 'b'))[0]).toBe('=[b]+[x/b]&"[a]"')
  expect(formulasOf(renamed('x/a', ''))[0]).toBe('=[x/a]+[b]&"[a]"')
})

test('the filter and the sort follow a formula, and go with it', () => {
  const column = { path: COLUMNS[2].path }
  const mapping = { ...defaultMapping(), filter: { match: 'all', conditions: [{ column }] }, sort: [{ column }] }
  const readers = (after) => {
    const { filter, sort } = withFormulasFollowed(mapping, COLUMNS, after)
    return [...filter.conditions, ...sort].map((reader) => reader.column.path)
  }
  expect(readers(renamed('x/b', 'c'))).toEqual(['=[a]+[c]&"[a]"', '=[a]+[c]&"[a]"'])
  expect(readers(remove(COLUMNS[2].id)(COLUMNS))).toEqual([])
})

test('a formula that would come back to itself is a mistake at that place', () => {
  expect(mistakeIn('1+[twice]', COLUMNS[2].id, COLUMNS)).toMatchObject({ from: 2, to: 9 })
  expect(mistakeIn('1+[twice]', null, COLUMNS)).toBeNull()
})
