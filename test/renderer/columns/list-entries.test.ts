import { expect, test } from 'vitest'
import { listEntries } from '../../../renderer/columns/list-entries'
import { column } from '../sample-columns'

const columns = ['@no', 'line[1]/sku', "line[1]/tax[@type='CA']", 'total', 'line[2]/sku'].map((path) => column(path))
const repeats = [{ path: 'line' }, { path: 'line/tax' }, { path: 'tag' }]
const keys = (search) => listEntries(columns, repeats, search).map(({ key }) => key)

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
