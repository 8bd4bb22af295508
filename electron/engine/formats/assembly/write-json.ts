// Writes a cell list as JSON Lines. The template is the line of a row whose cells are all empty, so any run of empty
// cells is a single copy.
import { afterDigits } from '../../values/assembly/read-plain'
import { NUMBER_COLUMN, TEXT_COLUMN, VALUE_SLICE } from '../writer-layout'
import { cellColumn, cellEnd, cellStart, hasCellsLeft, isFar, isMisfit, near, readCell } from './cell-list'
import { putBytes, putEscaped } from './markup'

let templateStart: usize = 0
let templateEnd: usize = 0
let slots: usize = 0
/** How far the template has been copied for the row at hand. */
let copied: usize = 0
/** What is left of a string that was too long for one call. */
let rest: usize = 0

/** `columnSlots` has two words for each column: the address of its `""` or `null` in the template, and its kind. */
export function useJsonTemplate(start: usize, end: usize, columnSlots: usize): void {
  templateStart = start
  templateEnd = end
  slots = columnSlots
  copied = start
  rest = 0
}

function isJsonNumber(start: usize, end: usize): bool {
  const first = start + <usize>(load<u8>(start) == 0x2d)
  const whole = afterDigits(first, end)
  if (whole == first || (load<u8>(first) == 0x30 && whole > first + 1)) return false
  return whole == end || (load<u8>(whole) == 0x2e && whole + 1 < end && afterDigits(whole + 1, end) == end)
}

/** Whether the value at hand is written without quotes. Digits have no escapes, so nothing else differs. */
let isBare = false

/** Writes from `out` until it has passed `limit`, and returns the end: `out` again once the list is done. */
export function writeJsonLines(out: usize, limit: usize): usize {
  while (out < limit) {
    if (rest == 0) {
      if (!hasCellsLeft()) break
      if (!readCell()) {
        out = putBytes(out, copied, templateEnd)
        copied = templateStart
        continue
      }
      const slot = load<usize>(slots + 8 * cellColumn)
      const kind = load<i32>(slots + 8 * cellColumn, 4)
      out = putBytes(out, copied, slot)
      copied = slot + (kind == TEXT_COLUMN ? 2 : 4)
      isBare = kind == NUMBER_COLUMN && !isMisfit && !isFar(cellStart) && isJsonNumber(cellStart, cellEnd)
      store<u8>(out, 0x22)
      out += <usize>!isBare
      rest = cellStart
    }
    const length = min<usize>(cellEnd - rest, VALUE_SLICE)
    const slice = near(rest, length)
    out = putEscaped(out, slice, slice + length)
    rest += length
    if (rest == cellEnd) {
      rest = 0
      store<u8>(out, 0x22)
      out += <usize>!isBare
    }
  }
  return out
}
