import { expect, test } from 'vitest'
import {
  edgesOf,
  offsetShowing,
  scrollTopAt,
  topAt,
  trackOf,
  visibleColumns,
  visibleRows,
} from '../../../renderer/grid/viewport'

test('a table that fits one element scrolls pixel for pixel', () => {
  const track = trackOf(1000, 520)
  expect(track.height).toBe(26_000)
  expect(topAt(1234, track)).toBe(1234)
  expect(visibleRows(1234, 520, 1000)).toEqual({ from: 47, to: 68 })
})

test('the scrollbar reaches the first, middle and last of fifty million rows', () => {
  const track = trackOf(50_000_000, 520)
  const rowsAt = (scrollTop) => visibleRows(topAt(scrollTop, track), 520, 50_000_000)
  expect(track.height).toBe(4_000_000)
  expect(rowsAt(0)).toEqual({ from: 0, to: 20 })
  expect(rowsAt(track.maxScrollTop / 2)).toEqual({ from: 24_999_990, to: 25_000_010 })
  expect(rowsAt(track.maxScrollTop - 0.4)).toEqual({ from: 49_999_980, to: 50_000_000 })
  expect(scrollTopAt(track.maxTop, track)).toBe(3_999_480)
})

test('a table shorter than the view does not scroll', () => {
  const track = trackOf(3, 520)
  expect([topAt(0, track), scrollTopAt(0, track)]).toEqual([0, 0])
  expect(visibleRows(0, 520, 3)).toEqual({ from: 0, to: 3 })
  expect(visibleRows(0, 520, 0)).toEqual({ from: 0, to: 0 })
})

test('the columns in view include those that are cut by its edges', () => {
  const edges = edgesOf([100, 50, 200, 80])
  expect(visibleColumns(edges, 120, 100)).toEqual({ from: 1, to: 3 })
  expect(visibleColumns(edges, 0, 5000)).toEqual({ from: 0, to: 4 })
  expect(visibleColumns(edgesOf([]), 0, 100)).toEqual({ from: 0, to: 0 })
})

test('revealing a cell scrolls no further than it must', () => {
  expect(offsetShowing(100, 500, 200, 226)).toBe(100)
  expect(offsetShowing(100, 500, 900, 926)).toBe(426)
  expect(offsetShowing(100, 500, 52, 78)).toBe(52)
  expect(offsetShowing(0, 500, 300, 1200)).toBe(300)
})
