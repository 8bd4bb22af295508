import { expect, test } from 'vitest'
import { listEntries } from '../../../renderer/columns/list-entries'
import { column } from '../sample-columns'

const columns = ['@no', 'line[1]/sku', "line[1]/tax[@type='CA']", 'total', 'line[2]/sku'].map((path) => column(path))
const repeats = [{ path: 'line' }, { path: 'line/tax' }, { path: 'tag' }]
const keys = (search, hidden = []) => listEntries(columns, repeats, search, new Set(hidden)).map(({ key }) => key)

test('each repeated element stands ahead of its first column, or at the end if it has none', () => {
  expect(keys('')).toEqual([
    '@no',
    'repeat:line',
    'line[1]/sku',
    'repeat:line/tax',
    "line[1]/tax[@type='CA']",
    'total',
    'line[2]/sku',
    'repeat:tag',
  ])
})

test('a search takes its words in any order and case, from name or path', () => {
  expect(keys('SKU [2]')).toEqual(['repeat:line', 'line[2]/sku'])
})

test('a repeated element is folded away with the last of its columns', () => {
  expect(keys('', ["line[1]/tax[@type='CA']"])).not.toContain('repeat:line/tax')
})

test('a search also finds a column by its sample value', () => {
  const found = listEntries([column('a'), column('b', { sample: 'Oak Fund' })], [], 'oak', new Set())
  expect(found.map(({ key }) => key)).toEqual(['b'])
})
