import { expect, test } from 'vitest'
import { likelyKey, likelyList } from '../../../renderer/look-up/likely-choices'
import { column } from '../sample-columns'

const lists = ['orders', 'currencies', 'accounts'].map((name) => ({ name, record: `/${name}` }))

test.each([
  ['AccountRef', '/accounts'],
  ['@Ac', '/accounts'],
  ['payer', '/currencies'],
])('%s is first looked up in %s', (path, record) => {
  expect(likelyList(column(path), lists, '/orders')).toBe(record)
})

test('the id field is the one most like the column', () => {
  const fields = [
    column('title', { sample: 'Oak Fund' }),
    column('units', { sample: '4' }),
    column('ref', { sample: 'B-07' }),
  ]
  expect(likelyKey(column('fund', { sample: 'A-20' }), fields)).toBe('ref')
})
