import { alikeAfter, recordBytes } from '../../tape/assembly/alike-records'
import { ATTRIBUTE, HAS_TEXT, TAKEN, TEXT_END, TEXT_START } from '../../tape/tape-layout'
import * as slots from '../slot-layout'
import { addTaken, ENTRY_BYTES, nameOf, setValue, valueEnd, valueStart, word } from './entries'

const NO_CELL = -1
const NOT_PLAIN = -2

/** The cell that points straight at a field's value. The field's record must be the last that was walked. */
function cellOf(image: usize, root: usize, field: usize): i32 {
  const table = image + word(root, slots.SLOT_TABLE)
  const mask = word(root, slots.SLOT_MASK)
  const name = nameOf(field)
  let place = name & mask
  while (word(table, place) != 0 && word(image + word(table, place), slots.BRANCH_HASH) != name) place = (place + 1) & mask
  if (word(table, place) == 0) return NO_CELL
  const branch = image + word(table, place)
  if ((word(branch, slots.BRANCH_ALL) | word(branch, slots.BRANCH_KEYED)) != 0 || word(branch, slots.BRANCH_COUNT) != 1) return NOT_PLAIN
  const first = word(branch, slots.BRANCH_LENGTH) == 0 ? 0 : word(image + word(branch, slots.BRANCH_POSITIONS), 0)
  if (first == 0) return NO_CELL
  const slot = image + first
  const isPlain = word(slot, slots.SLOT_COLLECTOR) == 0 && (word(slot, slots.SLOT_FLAGS) & slots.SHARES_CELL) == 0
  return isPlain ? word(slot, slots.SLOT_CELL) : NOT_PLAIN
}

/** Makes at most `room` rows at `rows`, of the records like one that has just been walked. Returns how many. */
export function fillAlikeRows(image: usize, scope: usize, record: usize, end: usize, trim: bool, blank: usize, width: i32, rows: usize, room: i32): i32 {
  const root = image + word(scope, slots.SCOPE_ROOT)
  if (word(root, slots.SLOT_CELL) >= 0 || word(root, slots.SLOT_COLLECTOR) != 0 || word(root, slots.SLOT_TABLE) == 0) return 0
  const count = min(alikeAfter(record, end), room)
  if (count == 0) return 0
  const size = recordBytes
  for (let field = record + ENTRY_BYTES; field < record + size; field += ENTRY_BYTES) if (cellOf(image, root, field) == NOT_PLAIN) return 0

  const rowBytes = 8 * width
  for (let row = rows; row < rows + count * rowBytes; row += rowBytes) {
    for (let at = 0; at < rowBytes; at += 16) v128.store(row + at, v128.load(blank + at))
  }
  const after = record + (count + 1) * size
  for (let field = record + ENTRY_BYTES; field < record + size; field += ENTRY_BYTES) {
    const cell = cellOf(image, root, field)
    if (cell == NO_CELL) continue
    const trims = trim && (load<i32>(field) & ATTRIBUTE) == 0
    let taken = 0
    for (let entry = field + size, to = rows + 8 * cell; entry < after; entry += size, to += rowBytes) {
      const head = load<i32>(entry)
      taken += <i32>((head & (HAS_TEXT | TAKEN)) == HAS_TEXT)
      store<i32>(entry, head | TAKEN)
      store<u64>(to, load<u64>(entry, TEXT_START * 4))
      if (!trims) continue
      setValue(word(entry, TEXT_START), word(entry, TEXT_END), true)
      store<usize>(to, valueStart)
      store<usize>(to, valueEnd, 4)
    }
    addTaken(field, taken)
  }
  return count
}
