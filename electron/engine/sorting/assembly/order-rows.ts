import { copyBytes } from '../../readers/xml/assembly/tape-writer'
import { KEY } from '../sorting-layout'
import { compareKeys } from './sort-key'

/** An item of the sort has the addresses of a row's key and of the row. */
const ITEM = 8

function mergeItems(left: usize, middle: usize, end: usize, to: usize): void {
  let right = middle
  // Without a branch on the order, which cannot be predicted.
  for (; left < middle && right < end; to += ITEM) {
    const isLeft = compareKeys(load<usize>(left), load<usize>(right)) <= 0
    store<u64>(to, load<u64>(select(left, right, isLeft)))
    left += ITEM * <usize>isLeft
    right += ITEM * <usize>!isLeft
  }
  for (; left < middle; left += ITEM, to += ITEM) store<u64>(to, load<u64>(left))
  for (; right < end; right += ITEM, to += ITEM) store<u64>(to, load<u64>(right))
}

/** Sorts by merging, which is stable. Both places start with the same items, and `to` ends with them in order. */
function sortItems(from: usize, to: usize, count: i32): void {
  if (count < 2) return
  const half = count >> 1
  sortItems(to, from, half)
  sortItems(to + ITEM * half, from + ITEM * half, count - half)
  mergeItems(from, from + ITEM * half, from + ITEM * count, to)
}

/** Copies the first `kept` of some packed rows to `out` in order, and returns their end. `scratch` has 16 bytes for each row. */
export function orderRows(row: usize, count: i32, kept: i32, scratch: usize, out: usize): usize {
  const end = scratch + ITEM * count
  for (let item = scratch; item < end; item += ITEM, row += load<usize>(row)) {
    store<usize>(item, row + load<usize>(row, KEY))
    store<usize>(item, row, 4)
  }
  memory.copy(end, scratch, ITEM * count)
  sortItems(end, scratch, count)
  for (let item = scratch; item < scratch + ITEM * kept; item += ITEM) {
    const start = load<usize>(item, 4)
    copyBytes(out, start, load<usize>(start))
    out += load<usize>(start)
  }
  return out
}
