// Reads the forms that nearly all numbers and dates have. Whatever it refuses is left to the readers in JavaScript.

@inline
export function isDigit(at: usize): bool {
  return <u32>load<u8>(at) - 0x30 <= 9
}

@inline
export function afterDigits(at: usize, end: usize): usize {
  while (at < end && isDigit(at)) at++
  return at
}

/** The last number's digits as one whole number, and how many of them follow the point. */
export let unscaled: i64 = 0
export let scale: i32 = 0

/** `-12.50`, with at most 15 digits, so that a double holds them all. */
export function readPlainNumber(start: usize, end: usize): bool {
  const first = start + <usize>(load<u8>(start) == 0x2d)
  if (first == end || end - first > 16) return false
  let value: i64 = 0
  let point = end
  for (let at = first; at < end; at++) {
    if (isDigit(at)) value = 10 * value + (load<u8>(at) - 0x30)
    else if (load<u8>(at) == 0x2e && point == end && at > first && at + 1 < end) point = at
    else return false
  }
  unscaled = first > start ? -value : value
  scale = point == end ? 0 : <i32>(end - point - 1)
  return point < end || end - first <= 15
}

// The last date, on its own clock.
/** Since 1970. */
export let days: i32 = 0
/** Since midnight; -1 for a day without a time. */
export let seconds: i32 = 0
export let nanoseconds: i32 = 0
export let hasFraction = false
export let hasOffset = false
/** Minutes ahead of UTC. */
export let offset: i32 = 0

/** Above any part of a date if they are not two digits. */
@inline
function pairAt(at: usize): i32 {
  const tens = <u32>load<u8>(at) - 0x30
  const ones = <u32>load<u8>(at, 1) - 0x30
  return max(tens, ones) <= 9 ? 10 * tens + ones : 10_000
}

function readDay(at: usize): bool {
  const year = 100 * pairAt(at) + pairAt(at + 2)
  const month = pairAt(at + 5)
  const day = pairAt(at + 8)
  if (load<u8>(at, 4) != 0x2d || load<u8>(at, 7) != 0x2d || year > 9999 || month < 1 || month > 12) return false
  const isLeapYear = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)
  if (day < 1 || day > (month == 2 ? 28 + <i32>isLeapYear : 30 + ((month + (month >> 3)) & 1))) return false
  // Years are counted from March, so that a leap day comes last, and from 400 years before the year 0.
  const years = <u32>(year + 400 - <i32>(month < 3))
  const months = <u32>(month < 3 ? month + 9 : month - 3)
  days = <i32>(365 * years + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5) + day - 865_566
  return true
}

function readOffset(at: usize, end: usize): bool {
  const sign = load<u8>(at)
  hasOffset = true
  if (sign == 0x5a) return at + 1 == end
  const hours = pairAt(at + 1)
  const minutes = pairAt(at + 4)
  offset = sign == 0x2d ? -60 * hours - minutes : 60 * hours + minutes
  return (sign == 0x2b || sign == 0x2d) && at + 6 == end && load<u8>(at, 3) == 0x3a && hours < 24 && minutes < 60
}

/** A real `2024-12-31`, or `2024-12-31T23:59:59` with perhaps up to nine decimals, and `Z` or `+01:00`. */
export function readPlainDate(start: usize, end: usize): bool {
  if (end - start < 10 || !readDay(start)) return false
  seconds = -1
  nanoseconds = 0
  offset = 0
  hasFraction = false
  hasOffset = false
  if (end - start == 10) return true
  if (end - start < 19 || load<u8>(start, 10) != 0x54 || load<u8>(start, 13) != 0x3a || load<u8>(start, 16) != 0x3a) return false
  const hour = pairAt(start + 11)
  const minute = pairAt(start + 14)
  const second = pairAt(start + 17)
  if (hour > 23 || minute > 59 || second > 59) return false
  seconds = 3600 * hour + 60 * minute + second
  let at = start + 19
  if (at < end && load<u8>(at) == 0x2e) {
    let unit = 100_000_000
    for (at++; at < end && unit > 0 && isDigit(at); at++, unit /= 10) nanoseconds += unit * (load<u8>(at) - 0x30)
    hasFraction = true
    if (at == start + 20) return false
  }
  return at == end || readOffset(at, end)
}
