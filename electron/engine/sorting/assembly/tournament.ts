// Runs meet in a tournament, where a tie goes to the earlier run, which keeps the sort stable.
import { copyBytes } from '../../readers/xml/assembly/tape-writer'
import { CURSOR, CURSOR_AT, CURSOR_BASE, CURSOR_END, CURSOR_KEY, HEAD, KEY, ROW } from '../sorting-layout'
import { compareKeys } from './sort-key'

let cursors: usize = 0
let leaves: i32 = 0
/** Node n has the cursor that won of nodes 2n and 2n + 1. The cursors are the nodes from `leaves` on. */
let winners: usize = 0
let end: usize = 0
let starved: i32 = -1

/** `count` is a power of two. The cursors are zeroed, and `tree` has two words for each. */
export function beginTournament(first: usize, count: i32, tree: usize): void {
  cursors = first
  leaves = count
  winners = tree
  for (let node = 2 * count - 1; node > 0; node--)
    store<usize>(tree + 4 * node, node < count ? load<usize>(tree + 8 * node) : first + 4 * CURSOR * (node - count))
}

/** Enters the row that a cursor is at, which must be whole, or none if it is at its end. */
export function enterRow(index: i32): void {
  let winner = cursors + 4 * CURSOR * index
  const at = load<usize>(winner, 4 * CURSOR_AT)
  let key = at == load<usize>(winner, 4 * CURSOR_END) ? 0 : at + load<usize>(at, KEY)
  store<usize>(winner, key, 4 * CURSOR_KEY)
  for (let node = leaves + index; node > 1; ) {
    const rival = load<usize>(winners + 4 * (node ^ 1))
    const rivalKey = load<usize>(rival, 4 * CURSOR_KEY)
    let loses = key == 0
    if (key != 0 && rivalKey != 0) loses = compareKeys(key, rivalKey) + (node & 1) > 0
    winner = select(rival, winner, loses)
    key = select(rivalKey, key, loses)
    node >>= 1
    store<usize>(winners + 4 * node, winner)
  }
}

/** The size of the row that comes next, or 0 when all runs have ended. */
export function nextRowSize(): usize {
  const cursor = load<usize>(winners, 4)
  return load<usize>(cursor, 4 * CURSOR_KEY) == 0 ? 0 : load<usize>(load<usize>(cursor, 4 * CURSOR_AT))
}

/** Copies rows in order until `limit` is near, all runs have ended, or a cursor is starved. Returns how many. */
export function mergeRows(out: usize, limit: usize, keepsKeys: bool): i32 {
  let rows = 0
  starved = -1
  for (let whole = nextRowSize(); whole != 0 && whole <= limit - out; whole = nextRowSize()) {
    const cursor = load<usize>(winners, 4)
    const row = load<usize>(cursor, 4 * CURSOR_AT)
    const size = keepsKeys ? whole : load<usize>(row, KEY)
    copyBytes(out, row, size)
    store<usize>(out, size)
    store<i32>(out, load<i32>(cursor, 4 * CURSOR_BASE) + load<i32>(row, ROW), ROW)
    out += size
    rows++

    const index = <i32>(cursor - cursors) / (4 * CURSOR)
    const next = row + whole
    const left = load<usize>(cursor, 4 * CURSOR_END) - next
    store<usize>(cursor, next, 4 * CURSOR_AT)
    if (left < <usize>HEAD || left < load<usize>(next)) {
      starved = index
      break
    }
    enterRow(index)
  }
  end = out
  return rows
}

export function mergedEnd(): usize {
  return end
}

/** The cursor whose next row is not whole in memory, and must be read and entered; or -1. */
export function starvedCursor(): i32 {
  return starved
}
