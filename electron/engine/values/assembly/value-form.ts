import { BLANK_FORM, COMMA_FORM, DATE_FORM, NUMBER_FORM, POINT_FORM, SHORT_COMMA_FORM, LOOSE_FORM, TEXT_FORM, UNCHECKED_DATE_FORM } from '../value-forms-layout'
import { afterDigits, isDigit, readPlainDate } from './read-plain'

/** Whether `-MM-dd` follows a year, and then nothing or a time. The date's reader checks the rest. */
function endsAsDate(at: usize, end: usize): bool {
  if (at + 6 > end || load<u8>(at + 3) != 0x2d || afterDigits(at + 1, end) != at + 3) return false
  if (afterDigits(at + 4, end) != at + 6 || load<u8>(at + 1) > 0x31) return false
  return at + 6 == end || (at + 12 <= end && load<u8>(at + 6) == 0x54 && load<u8>(at + 9) == 0x3a)
}

/** The form of a number with a decimal comma, whose first run of digits is from `first` to `whole`. */
function commaFormOf(first: usize, whole: usize, end: usize): i32 {
  const mayBeGrouped = whole - first <= 3 && load<u8>(first) != 0x30
  let comma = whole
  while (mayBeGrouped && comma < end && load<u8>(comma) == 0x2e && afterDigits(comma + 1, end) == comma + 4) comma += 4
  if (comma + 1 >= end || load<u8>(comma) != 0x2c || afterDigits(comma + 1, end) != end) return TEXT_FORM
  const decimals = end - comma - 1
  if (end - first - (comma - whole) / 4 > 16 || (decimals == 3 && mayBeGrouped && comma == whole)) return TEXT_FORM
  return decimals == 1 && comma == whole ? SHORT_COMMA_FORM : COMMA_FORM
}

/** The form of digits with a point at `point`, and perhaps an exponent below 20. */
function looseFormOf(first: usize, point: usize, end: usize): i32 {
  const last = afterDigits(point + 1, end)
  if (last == point + 1 || last - first > 16) return TEXT_FORM
  if (last < end) {
    const sign = load<u8>(last + 1)
    const exponent = last + 1 + <usize>(sign == 0x2b || sign == 0x2d)
    if ((load<u8>(last) | 0x20) != 0x65 || exponent >= end || afterDigits(exponent, end) != end) return TEXT_FORM
    if (end - exponent > 2 || (end - exponent == 2 && load<u8>(exponent) > 0x31)) return TEXT_FORM
  }
  return NUMBER_FORM | POINT_FORM | LOOSE_FORM
}

/** The form of what follows a plus sign, or a minus sign and zeros. Many digits after the point are a telephone number. */
function signedFormOf(first: usize, end: usize): i32 {
  while (load<u8>(first) == 0x30 && first + 1 < end && isDigit(first + 1)) first++
  const whole = afterDigits(first, end)
  if (whole == end) return end - first <= 15 ? NUMBER_FORM | LOOSE_FORM : TEXT_FORM
  if (load<u8>(whole) == 0x2e && afterDigits(whole + 1, end) == end) return end - whole <= 7 ? looseFormOf(first, whole, end) : TEXT_FORM
  return whole == first ? TEXT_FORM : commaFormOf(first, whole, end)
}

/** The form of the text between two addresses, less the white space around it; 0 for none. */
export function formOf(start: usize, end: usize): i32 {
  if (start == end) return 0
  if (end - start >= 10 && load<u8>(start, 4) == 0x2d && readPlainDate(start, end)) return DATE_FORM
  while (start < end && load<u8>(start) <= 0x20) start++
  if (start == end) return BLANK_FORM
  const sign = load<u8>(start)
  const first = start + <usize>(sign == 0x2d || sign == 0x2b)
  if (first == end || !(isDigit(first) || load<u8>(first) == 0x2e)) return TEXT_FORM
  while (load<u8>(end - 1) <= 0x20) end--
  if (first > start && (sign == 0x2b || (load<u8>(first) == 0x30 && first + 1 < end && isDigit(first + 1)))) return signedFormOf(first, end)
  const whole = afterDigits(first, end)
  if (whole == first) return looseFormOf(first, first, end)
  if (load<u8>(first) == 0x30 && whole > first + 1) return TEXT_FORM
  if (whole == end) return end - first <= 15 ? NUMBER_FORM : TEXT_FORM
  const next = load<u8>(whole)
  if (next == 0x2e && whole + 1 < end && afterDigits(whole + 1, end) == end) return end - first <= 16 ? NUMBER_FORM | POINT_FORM : TEXT_FORM
  if (next == 0x2e && looseFormOf(first, whole, end) != TEXT_FORM) return NUMBER_FORM | POINT_FORM | LOOSE_FORM
  if (next == 0x2e || next == 0x2c) return commaFormOf(first, whole, end)
  return next == 0x2d && whole == start + 4 && first == start && endsAsDate(whole, end) ? UNCHECKED_DATE_FORM : TEXT_FORM
}
