import * as plain from '../../values/assembly/read-plain'
import { DAYS, OTHER_FORMS, PLAIN_NUMBERS, TIMES, ZONED_TIMES } from '../column-forms-layout'

/** No server takes the year 0, and PostgreSQL no offset of 16 hours. */
const FIRST_DAY = -719_162
const MOST_OFFSET = 16 * 60 - 1

@inline
function withoutEndZeros(digits: i64, places: i32): i32 {
  for (; places > 0 && digits % 10 == 0; places--) digits /= 10
  return places
}

/**
 * Looks at one column's cells; `step` is a row's size in `cells`. The result's low byte has the bits of
 * `column-forms-layout.ts`, and the next the most places that a number or a second needs.
 */
export function formsOfColumn(cells: usize, rows: i32, step: usize, isNumber: bool): i32 {
  let forms = 0
  let places = 0
  for (let row = 0; row < rows; row++, cells += step) {
    const start = load<usize>(cells)
    const end = load<usize>(cells, 4)
    if (start == end) continue
    if (isNumber) {
      if (!plain.readPlainNumber(start, end)) return OTHER_FORMS
      forms |= PLAIN_NUMBERS
      if (plain.scale > places) places = max(places, withoutEndZeros(plain.unscaled, plain.scale))
    } else {
      if (!plain.readPlainDate(start, end) || plain.days < FIRST_DAY || abs(plain.offset) > MOST_OFFSET) return OTHER_FORMS
      forms |= plain.hasOffset ? ZONED_TIMES : plain.seconds < 0 ? DAYS : TIMES
      if (plain.nanoseconds != 0) places = max(places, withoutEndZeros(plain.nanoseconds, 9))
    }
  }
  return forms | (places << 8)
}
