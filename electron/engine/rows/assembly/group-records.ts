// Most records of a file have one of a few forms: the same paths in the same order, with the same keys, and values
// in the same places. Records of one form give the same columns, so the search looks at one and counts the rest.
import { CONTINUED, ENTRY, HAS_CHILDREN, NEXT, PATH_MASK, TEXT_END, TEXT_START, UNCLOSED } from '../../tape/tape-layout'
import { formOf } from '../../values/assembly/value-form'
import { IS_KEY, IS_NESTED, IS_SKIPPED } from '../discover/group-layout'

const FORMS = 4096
/** For each form: its 64-bit hash, and the address of its group. */
const forms = memory.data(FORMS * 16, 16)

let flags: usize = 0
let byValueForms = false
/** A group is the index of its first record and a count. */
export let groupsEnd: usize = 0
export let recordsGrouped: i32 = 0

/** `pathFlags` has a byte for each path: see `group-layout.ts`. */
export function beginGroups(pathFlags: usize, groups: usize, tellsValueForms: bool): void {
  memory.fill(forms, 0, FORMS * 16)
  flags = pathFlags
  groupsEnd = groups
  byValueForms = tellsValueForms
}

@inline
function mix(hash: u64, value: u32): u64 {
  return rotl<u64>((hash ^ value) * 0x9e3779b97f4a7c15, 29)
}

@inline
function hashOf(tape: usize, record: i32, next: i32, withValueForms: bool): u64 {
  const first = tape + record * 4
  const end = tape + next * 4
  let hash: u64 = 1
  for (let entry = first; entry < end; entry += ENTRY * 4) {
    const head = load<i32>(entry)
    const flag = load<u8>(flags + (head & PATH_MASK))
    if ((flag & IS_SKIPPED) != 0 && entry != first) {
      entry = tape + load<i32>(entry, NEXT * 4) * 4
      // A field after a nested record may come later in the file than the same field of that record. Which is first
      // decides the order of columns, so such a record has a form of its own.
      const isFollowed = entry < end && (load<u8>(flags + (load<i32>(entry) & PATH_MASK)) & IS_SKIPPED) == 0
      if ((flag & IS_NESTED) != 0 && isFollowed) hash = mix(hash, record)
      entry -= ENTRY * 4
      continue
    }
    hash = mix(hash, head)
    if (withValueForms && (head & HAS_CHILDREN) == 0) hash ^= <u64>formOf(load<usize>(entry, TEXT_START * 4), load<usize>(entry, TEXT_END * 4)) << 40
    if ((flag & IS_KEY) == 0) continue
    const textEnd = load<usize>(entry, TEXT_END * 4)
    for (let at = load<usize>(entry, TEXT_START * 4); at < textEnd; at++) hash = mix(hash, ~<u32>load<u8>(at))
  }
  return hash
}

/** Groups the siblings from index `first` on that are whole records of its path. Returns the index after them. */
export function groupRecords(tape: usize, first: i32, end: i32): i32 {
  const path = load<i32>(tape + first * 4) & PATH_MASK
  let record = first
  let count = 0
  while (record < end && (load<i32>(tape + record * 4) & (PATH_MASK | CONTINUED | UNCLOSED)) == path) {
    const next = load<i32>(tape + record * 4, NEXT * 4)
    const hash = byValueForms ? mix(hashOf(tape, record, next, true), 0) : hashOf(tape, record, next, false)
    const form = forms + ((<u32>hash & (FORMS - 1)) << 4)
    if (load<u64>(form) != hash || load<usize>(form, 8) == 0) {
      store<u64>(form, hash)
      store<usize>(form, groupsEnd, 8)
      store<u64>(groupsEnd, record)
      groupsEnd += 8
    }
    const group = load<usize>(form, 8)
    store<i32>(group, load<i32>(group, 4) + 1, 4)
    count++
    record = next
  }
  recordsGrouped = count
  return record
}
