import { expect, test } from 'vitest'
import { cellAfterKey } from '../../../renderer/grid/selection'

const extent = { rows: 100, columns: 8 }

test.each([
  ['End', false, { row: 99, column: 3 }],
  ['End', true, { row: 99, column: 7 }],
  ['Home', true, { row: 0, column: 0 }],
  ['PageDown', false, { row: 25, column: 3 }],
  ['PageUp', false, { row: 0, column: 3 }],
  ['ArrowRight', true, { row: 5, column: 7 }],
  ['x', false, null],
])('from row 5, column 3, %s (with Ctrl: %s) leads to %j', (key, far, expected) => {
  expect(cellAfterKey({ row: 5, column: 3 }, key, far, extent, 20)).toEqual(expected)
})

test('the header is one step above the first row, and the last stop', () => {
  expect(cellAfterKey({ row: 0, column: 0 }, 'ArrowUp', false, extent, 20)).toEqual({ row: -1, column: 0 })
  expect(cellAfterKey({ row: -1, column: 0 }, 'ArrowUp', false, extent, 20)).toEqual({ row: -1, column: 0 })
})
