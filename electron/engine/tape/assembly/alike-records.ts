// The rows of a CSV file, and the records of much XML, are flat and have the same fields in the same order. What is to be
// done with a field is then the same in all of them, so it can be worked out once and done column by column.
import { CONTINUED, ENTRY, HAS_CHILDREN, HAS_TEXT, NEXT, PATH_MASK, TAKEN, UNCLOSED } from '../tape-layout'

const ENTRY_BYTES: usize = ENTRY * 4
/** So that the records stay in the processor's cache from one column to the next. */
const MOST_BYTES: usize = 32 << 10

/** Of each record that `alikeAfter` last found. */
export let recordBytes: usize = 0

/** Whether no child has anything inside it, and no two have one path. */
function isFlat(record: usize, size: usize): bool {
  let next = load<i32>(record + ENTRY_BYTES, NEXT * 4)
  let path = 0
  for (let child = record + ENTRY_BYTES; child < record + size; child += ENTRY_BYTES, next += ENTRY) {
    const head = load<i32>(child)
    if (load<i32>(child, NEXT * 4) != next || (head & HAS_CHILDREN) != 0 || (head & PATH_MASK) <= path) return false
    path = head & PATH_MASK
  }
  return true
}

/** How many of the records that follow one, before `end`, are like it. It may give fewer than there are, or none. */
export function alikeAfter(record: usize, end: usize): i32 {
  const head = load<i32>(record) & ~TAKEN
  if ((head & (HAS_CHILDREN | HAS_TEXT | CONTINUED | UNCLOSED)) != HAS_CHILDREN) return 0
  // This is its length if its first child has nothing inside, which `isFlat` can tell from a second.
  const words = load<i32>(record, NEXT * 4) - load<i32>(record + ENTRY_BYTES, NEXT * 4) + 2 * ENTRY
  const size = <usize>words * 4
  if (words < 3 * ENTRY) return 0
  recordBytes = size
  const last = min(end - size, record + max(MOST_BYTES, 16 * size))
  let count = 0
  for (let other = record + size; other <= last; other += size, count++) {
    if ((load<i32>(other) & ~TAKEN) != head || load<i32>(other, NEXT * 4) - load<i32>(other - size, NEXT * 4) != words) break
    if (count == 0 && !isFlat(record, size)) break
    let differing = 0
    for (let at = ENTRY_BYTES; at < size; at += ENTRY_BYTES) differing |= load<i32>(other + at) ^ load<i32>(record + at)
    if ((differing & (PATH_MASK | HAS_CHILDREN)) != 0) break
  }
  return count
}
