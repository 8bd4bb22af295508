import { expect, test } from 'vitest'
import { CellCache } from '../../../renderer/grid/cell-cache'

const block = (rows) => Array.from({ length: rows }, (_, row) => [`a${row}`, `b${row}`])

test('outdated cells are still shown, and are asked for again', () => {
  const cache = new CellCache()
  cache.store(1, ['a', 'b'], block(64), 1)
  expect(cache.firstWanting({ from: 70, to: 90 }, ['b', 'a'], 1, 500)).toBeNull()
  expect(cache.firstWanting({ from: 70, to: 90 }, ['b', 'a'], 2, 500)).toBe(1)
  expect(cache.cell(70, 'b')).toBe('b6')
})

test('a new version needs drawing only if its cells differ', () => {
  const cache = new CellCache()
  const store = (rows, version) => cache.store(0, ['a', 'b'], rows, version)
  const edited = [['a0', 'other'], block(2)[1]]
  expect([store(block(2), 1), store(block(2), 2), store(edited, 3), store(block(3), 4)]).toEqual([
    true,
    false,
    true,
    true,
  ])
})

test('a block that was short is asked for again once more rows have been read', () => {
  const cache = new CellCache()
  cache.store(0, ['a', 'b'], block(10), 1)
  expect(cache.firstWanting({ from: 0, to: 200 }, ['a'], 1, 10)).toBeNull()
  expect(cache.firstWanting({ from: 0, to: 20 }, ['a'], 1, 11)).toBe(0)
})

test('scrolling far forgets the oldest cells', () => {
  const cache = new CellCache()
  for (let index = 0; index <= 2000; index++) cache.store(index, ['a', 'b'], block(1), 1)
  expect([cache.cell(0, 'a'), cache.cell(64, 'a')]).toEqual([undefined, 'a0'])
})
