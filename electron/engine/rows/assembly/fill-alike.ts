import { copyBytes } from '../../readers/xml/assembly/tape-writer'
import { alikeAfter, recordBytes } from '../../tape/assembly/alike-records'
import { ATTRIBUTE, TEXT_END, TEXT_START } from '../../tape/tape-layout'
import * as slots from '../slot-layout'
import { addTaken, ENTRY_BYTES, markTaken, nameOf, setValue, storeValue, word } from './entries'
import { branchOf, slotAt } from './slot-parts'

const NO_CELL = -1
const NOT_PLAIN = -2

/** The cell that points straight at a field's value. The field's record must be the last that was walked. */
function cellOf(image: usize, root: usize, field: usize): i32 {
  const branch = image + branchOf(image, root, nameOf(field))
  if (branch == image) return NO_CELL
  if ((word(branch, slots.BRANCH_ALL) | word(branch, slots.BRANCH_KEYED)) != 0 || word(branch, slots.BRANCH_COUNT) != 1) return NOT_PLAIN
  const first = slotAt(image, branch, 0)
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
  for (let row = rows; row < rows + count * rowBytes; row += rowBytes) copyBytes(row, blank, rowBytes)
  const after = record + (count + 1) * size
  for (let field = record + ENTRY_BYTES; field < record + size; field += ENTRY_BYTES) {
    const cell = cellOf(image, root, field)
    if (cell == NO_CELL) continue
    const trims = trim && (load<i32>(field) & ATTRIBUTE) == 0
    let taken = 0
    for (let entry = field + size, to = rows + 8 * cell; entry < after; entry += size, to += rowBytes) {
      taken += markTaken(entry, load<i32>(entry))
      setValue(word(entry, TEXT_START), word(entry, TEXT_END), trims)
      storeValue(to)
    }
    addTaken(load<i32>(field), taken)
  }
  return count
}
