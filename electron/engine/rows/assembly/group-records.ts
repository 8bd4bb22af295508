// Most records of a file have one of a few forms: the same paths in the same order, with the same keys, and values
// in the same places. Records of one form give the same columns, so the search looks at one and counts the rest.
import { CONTINUED, ENTRY, NEXT, PATH_MASK, TEXT_END, TEXT_START, UNCLOSED } from '../../tape/tape-layout'

const FORMS = 4096
/** For each form: its 64-bit hash, and the address of its group. */
const forms = memory.data(FORMS * 16, 16)

let isKey: usize = 0
/** A group is the index of its first record and a count. */
export let groupsEnd: usize = 0
export let recordsGrouped: i32 = 0

/** `keyFlags` has a byte for each path, set for those whose values are keys. */
export function beginGroups(keyFlags: usize, groups: usize): void {
  memory.fill(forms, 0, FORMS * 16)
  isKey = keyFlags
  groupsEnd = groups
}

@inline
function mix(hash: u64, value: u32): u64 {
  return rotl<u64>((hash ^ value) * 0x9e3779b97f4a7c15, 29)
}

/** Groups the siblings from index `first` on that are whole records of its path. Returns the index after them. */
export function groupRecords(tape: usize, first: i32, end: i32): i32 {
  const path = load<i32>(tape + first * 4) & PATH_MASK
  const keys = isKey
  let record = first
  let count = 0
  while (record < end && (load<i32>(tape + record * 4) & (PATH_MASK | CONTINUED | UNCLOSED)) == path) {
    const next = load<i32>(tape + record * 4, NEXT * 4)
    let hash: u64 = 1
    for (let entry = tape + record * 4; entry < tape + next * 4; entry += ENTRY * 4) {
      const head = load<i32>(entry)
      hash = mix(hash, head)
      if (load<u8>(keys + (head & PATH_MASK)) == 0) continue
      const textEnd = load<usize>(entry, TEXT_END * 4)
      for (let at = load<usize>(entry, TEXT_START * 4); at < textEnd; at++) hash = mix(hash, ~<u32>load<u8>(at))
    }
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
