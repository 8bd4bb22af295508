// Measures and stores a batch of a typed Parquet column whose values are all plain, as nearly all are. `texts` are as
// `gatherColumn` wrote them.
import * as plain from '../../values/assembly/read-plain'
import { HAS_TIME, IS_FAR_TIME, IS_FINE, IS_LOCAL, IS_ZONED, NANOSECONDS_REACH, NOT_PLAIN } from '../writer-layout'

const DAY_SECONDS = 86_400

export function hasMisfit(misfits: usize, rows: i32, width: i32): bool {
  for (; rows > 0; rows--, misfits += width) if (load<u8>(misfits) != 0) return true
  return false
}

/** Returns the most digits before the point, times 256, plus the most after it; or `NOT_PLAIN`. */
export function measureNumbers(texts: usize, textsEnd: usize): i32 {
  let whole = 0
  let scale = 0
  while (texts < textsEnd) {
    let start = texts + 4
    texts = start + load<usize>(texts)
    if (start == texts) continue
    if (!plain.readPlainNumber(start, texts)) return NOT_PLAIN
    const point = texts - plain.scale - <usize>(plain.scale > 0)
    while (start < point && load<u8>(start) <= 0x30) start++
    whole = max(whole, <i32>(point - start))
    scale = max(scale, plain.scale)
  }
  return (whole << 8) | scale
}

@inline
function secondsSince1970(): i64 {
  return <i64>plain.days * DAY_SECONDS + max(plain.seconds, 0) - 60 * plain.offset
}

/** Returns the flags of all the dates together, or `NOT_PLAIN`. */
export function measureDates(texts: usize, textsEnd: usize): i32 {
  let flags = 0
  while (texts < textsEnd) {
    const start = texts + 4
    texts = start + load<usize>(texts)
    if (start == texts) continue
    if (!plain.readPlainDate(start, texts)) return NOT_PLAIN
    flags |= (plain.seconds < 0 ? 0 : HAS_TIME) | (plain.hasOffset ? IS_ZONED : IS_LOCAL)
    if (plain.nanoseconds % 1000 != 0) flags |= IS_FINE
    if (<f64>abs(secondsSince1970()) > NANOSECONDS_REACH) flags |= IS_FAR_TIME
  }
  return flags
}

/**
 * Sets a bit in `levels` for each value, and writes it at `out` with `scale` decimal places. For dates those are of
 * the seconds, 6 or 9, and 0 stands for days in 32 bits. Returns the end.
 */
export function putPlainValues(texts: usize, textsEnd: usize, areDates: bool, scale: i32, levels: usize, out: usize): usize {
  for (let row = 0; texts < textsEnd; row++) {
    const start = texts + 4
    texts = start + load<usize>(texts)
    if (start == texts) continue
    store<u8>(levels + (row >> 3), <i32>load<u8>(levels + (row >> 3)) | (1 << (row & 7)))
    let value: i64
    if (areDates) {
      plain.readPlainDate(start, texts)
      if (scale == 0) value = plain.days
      else if (scale == 6) value = secondsSince1970() * 1_000_000 + plain.nanoseconds / 1000
      else value = secondsSince1970() * 1_000_000_000 + plain.nanoseconds
    } else {
      plain.readPlainNumber(start, texts)
      value = plain.unscaled
      for (let place = plain.scale; place < scale; place++) value *= 10
    }
    store<i64>(out, value)
    out += areDates && scale == 0 ? 4 : 8
  }
  return out
}
