import { ATTRIBUTE, ENTRY, HAS_CHILDREN, PATH_MASK, TEXT_END, TEXT_START } from '../../tape/tape-layout'
import {
  BYTES,
  COUNT,
  FIRST_ORDINAL,
  FIRST_RUN,
  KIND_SHIFT,
  LAST_ORDINAL,
  LAST_RUN,
  LONGEST_RUN,
  PARENT,
  RUNS,
  SAMPLES_WANTED,
  STRIDE,
} from '../count-layout'
import { countAlikeRecords } from './count-alike'

@inline
function add(at: usize, amount: i32): i32 {
  const sum = load<i32>(at) + amount
  store<i32>(at, sum)
  return sum
}

@inline
function parentOf(numbers: usize, own: usize): usize {
  return numbers + load<i32>(own, PARENT * 4) * STRIDE * 4
}

/**
 * Counts the entries between two addresses. For each path's first entry, and each that is to be sampled, it notes
 * the entry's address and its grandparent's ordinal. Returns the end of those notes.
 */
export function countEntries(entry: usize, end: usize, numbers: usize, notes: usize): usize {
  for (; entry < end; entry += ENTRY * 4) {
    const head = load<i32>(entry)
    const own = numbers + (head & PATH_MASK) * STRIDE * 4
    const isFirst = add(own + COUNT * 4, 1) == 1
    if (isFirst || load<i32>(own, SAMPLES_WANTED * 4) > 0) {
      add(own + SAMPLES_WANTED * 4, -1)
      if (isFirst) store<i32>(own, -1, LAST_ORDINAL * 4)
      store<usize>(notes, entry)
      store<i32>(notes, load<i32>(parentOf(numbers, parentOf(numbers, own)), COUNT * 4), 4)
      notes += 8
    }
    add(own + ((head >> KIND_SHIFT) & 7) * 4, 1)
    const length = load<i32>(entry, TEXT_END * 4) - load<i32>(entry, TEXT_START * 4)
    add(own + BYTES * 4, select(0, length, head & HAS_CHILDREN))
    if ((head & ATTRIBUTE) != 0) continue

    // Without branches, since whether an element repeats cannot be predicted.
    const ordinal = load<i32>(parentOf(numbers, own), COUNT * 4)
    const starts = load<i32>(own, LAST_ORDINAL * 4) != ordinal
    const run = select(1, load<i32>(own, LAST_RUN * 4) + 1, starts)
    store<i32>(own, ordinal, LAST_ORDINAL * 4)
    store<i32>(own, run, LAST_RUN * 4)
    store<i32>(own, max(run, load<i32>(own, LONGEST_RUN * 4)), LONGEST_RUN * 4)
    if (add(own + RUNS * 4, <i32>starts) == 1) {
      store<i32>(own, ordinal, FIRST_ORDINAL * 4)
      store<i32>(own, run, FIRST_RUN * 4)
    }
    if (run > 8) entry = countAlikeRecords(entry, end, numbers)
  }
  return notes
}
