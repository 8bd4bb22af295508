import { alikeAfter, recordBytes } from '../../tape/assembly/alike-records'
import { ATTRIBUTE, ENTRY, HAS_TEXT, PATH_MASK, TEXT_END, TEXT_START } from '../../tape/tape-layout'
import * as C from '../count-layout'

const ENTRY_BYTES: usize = ENTRY * 4

@inline
function numbersOf(entry: usize, numbers: usize): usize {
  return numbers + (load<i32>(entry) & PATH_MASK) * C.STRIDE * 4
}

@inline
function add(own: usize, index: i32, amount: i32): i32 {
  const sum = load<i32>(own + index * 4) + amount
  store<i32>(own + index * 4, sum)
  return sum
}

/**
 * Goes on from a record whose own entry has just been counted: counts its fields, and the records like it that follow.
 * Returns the last entry that is counted, which is `record` itself where there are none or samples are still wanted.
 */
export function countAlikeRecords(record: usize, end: usize, numbers: usize): usize {
  const own = numbersOf(record, numbers)
  const more = load<i32>(own, C.SAMPLES_WANTED * 4) > 0 ? 0 : alikeAfter(record, end)
  if (more == 0) return record
  const size = recordBytes
  const after = record + (more + 1) * size
  for (let field = record + ENTRY_BYTES; field < record + size; field += ENTRY_BYTES) {
    const known = numbersOf(field, numbers)
    if (load<i32>(known, C.COUNT * 4) == 0 || load<i32>(known, C.SAMPLES_WANTED * 4) > 0) return record
  }

  const ordinal = add(own, C.COUNT, more)
  add(own, (load<i32>(record) >> C.KIND_SHIFT) & 7, more)
  const run = add(own, C.LAST_RUN, more)
  store<i32>(own, max(run, load<i32>(own, C.LONGEST_RUN * 4)), C.LONGEST_RUN * 4)
  if (load<i32>(own, C.RUNS * 4) == 1) store<i32>(own, run, C.FIRST_RUN * 4)

  for (let field = record + ENTRY_BYTES; field < record + size; field += ENTRY_BYTES) {
    let filled = 0
    let bytes = 0
    for (let entry = field; entry < after; entry += size) {
      filled += <i32>((load<i32>(entry) & HAS_TEXT) != 0)
      bytes += load<i32>(entry, TEXT_END * 4) - load<i32>(entry, TEXT_START * 4)
    }
    const column = numbersOf(field, numbers)
    add(column, C.COUNT, more + 1)
    add(column, 0, more + 1 - filled)
    add(column, HAS_TEXT >> C.KIND_SHIFT, filled)
    add(column, C.BYTES, bytes)
    if ((load<i32>(field) & ATTRIBUTE) != 0) continue
    add(column, C.RUNS, more + 1)
    store<i32>(column, 1, C.LAST_RUN * 4)
    store<i32>(column, ordinal, C.LAST_ORDINAL * 4)
  }
  return after - ENTRY_BYTES
}
