// Reads the ISO dates that nearly all files have, and that database servers read too: `2025-03-31`, perhaps with
// `T09:30`, seconds, up to nine digits of a second, and `Z`, `+02`, `+0200` or `+02:00`. `standard-dates.ts` reads all forms.
import { DAY_ONLY, WITH_TIME, WITH_ZONE } from '../iso-date-layout'

const MONTH_DAYS = memory.data<u8>([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
/** What `pairAt` gives for anything but two digits. It is beyond every part's range. */
const NO_PAIR = 10000

/** Of the date last read: milliseconds since 1970, as `ValueOrder.position` has them. */
export let isoInstant: f64 = 0
/** Of the date last read: the digits after the seconds' point, without the zeros at their end. */
export let isoPlaces: i32 = 0

@inline
function pairAt(at: usize): i32 {
  const tens = <u32>load<u8>(at) - 0x30
  const ones = <u32>load<u8>(at, 1) - 0x30
  return max(tens, ones) <= 9 ? 10 * tens + ones : NO_PAIR
}

/** Counts years from March, so that a leap day comes last. */
@inline
function daysSince1970(year: u32, month: u32, day: u32): i32 {
  const years = year - <u32>(month < 3)
  const months = month < 3 ? month + 9 : month - 3
  return 365 * years + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5 + day - 719469
}

/** Minutes ahead of UTC, or `NO_PAIR`. */
function readOffset(at: usize, end: usize): i32 {
  const sign = load<u8>(at)
  const length = end - at
  if (sign == 0x5a) return length == 1 ? 0 : NO_PAIR
  if ((sign != 0x2b && sign != 0x2d) || (length != 3 && length != 5 && (length != 6 || load<u8>(at, 3) != 0x3a))) return NO_PAIR
  const hours = pairAt(at + 1)
  const minutes = length == 3 ? 0 : pairAt(end - 2)
  if (hours > 15 || minutes > 59) return NO_PAIR
  return (sign == 0x2d ? -1 : 1) * (60 * hours + minutes)
}

/** Returns one of the bits in `iso-date-layout.ts`, or 0 for other text, which may still be a date. */
export function readIsoDate(start: usize, end: usize): i32 {
  if (end - start < 10 || load<u8>(start, 4) != 0x2d || load<u8>(start, 7) != 0x2d) return 0
  const year = 100 * pairAt(start) + pairAt(start + 2)
  const month = pairAt(start + 5)
  const day = pairAt(start + 8)
  if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1) return 0
  const isLeapDay = month == 2 && day == 29 && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)
  if (day > <i32>load<u8>(MONTH_DAYS + month - 1) && !isLeapDay) return 0
  isoInstant = <f64>daysSince1970(year, month, day) * 86400000
  isoPlaces = 0
  if (end == start + 10) return DAY_ONLY

  const between = load<u8>(start, 10)
  if (end - start < 16 || (between != 0x54 && between != 0x20) || load<u8>(start, 13) != 0x3a) return 0
  const hour = pairAt(start + 11)
  const minute = pairAt(start + 14)
  let second = 0
  let fraction = 0
  let unit = 1
  let at = start + 16
  if (at + 3 <= end && load<u8>(at) == 0x3a) {
    second = pairAt(at + 1)
    at += 3
    if (at < end && load<u8>(at) == 0x2e) {
      const first = ++at
      for (; at < min(end, first + 9) && <u32>load<u8>(at) - 0x30 <= 9; at++, unit *= 10) {
        fraction = 10 * fraction + <i32>load<u8>(at) - 0x30
        if (load<u8>(at) != 0x30) isoPlaces = <i32>(at + 1 - first)
      }
      if (at == first) return 0
    }
  }
  const offset = at < end ? readOffset(at, end) : 0
  if (hour > 23 || minute > 59 || second > 59 || offset == NO_PAIR) return 0
  isoInstant += <f64>(60 * (60 * hour + minute - offset) + second) * 1000
  isoInstant += 1000 * (<f64>fraction / <f64>unit)
  return at < end ? WITH_ZONE : WITH_TIME
}
