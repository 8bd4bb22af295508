import { parseDecimal } from '../../values/decimal'
import type { Needs, Storage, TypedColumn } from './column-storage'
import { eachText, nullableBody } from './pages'

const MINUS = 0x2d
const POINT = 0x2e
const ZERO = 0x30
/** The digits that a double, 64 bits and 128 bits always hold. */
const DIGITS = { double: 15, long: 18, widest: 38 }
const POWERS = Array.from({ length: DIGITS.double + 1 }, (_, power) => 10 ** power)
const NOTHING = new Uint8Array()

/** What `readPlain` last found: the digits before and after the point, and all of them as one whole number. */
const found = { whole: 0, scale: 0, unscaled: 0 }

/** Reads a short number with no exponent from its bytes, which is many times quicker than by way of a string. */
function readPlain(bytes: Buffer, start: number, end: number): boolean {
  const first = bytes[start] === MINUS ? start + 1 : start
  if (first === end || end - first > DIGITS.double) return false
  let unscaled = 0
  let point = end
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - ZERO
    if (digit >= 0 && digit <= 9) unscaled = 10 * unscaled + digit
    else if (bytes[at] === POINT && point === end && at > first) point = at
    else return false
  }
  found.whole = point - first
  found.scale = Math.max(end - point - 1, 0)
  found.unscaled = first > start ? -unscaled : unscaled
  return true
}

/** Zeros that are written at the end count, so that 2.50 stays 2.50. */
function digitsOf(text: string): { whole: number; scale: number } | null {
  const number = parseDecimal(text)
  if (!number) return null
  const written = /\.(\d*)$/.exec(text)?.[1].length ?? 0
  return { whole: Math.max(number.point, 0), scale: Math.max(number.digits.length - number.point, written) }
}

function scaledExactly(text: string, scale: number): bigint {
  const number = parseDecimal(text)
  return number ? BigInt(number.sign) * BigInt(number.digits.padEnd(Math.max(number.point + scale, 1), '0')) : 0n
}

function storage({ unfit, whole, scale }: Needs): Storage | string {
  if (unfit) return 'not every value is a number.'
  if (whole + scale > DIGITS.widest) return `its numbers need more than ${DIGITS.widest} digits.`
  const isLong = whole + scale <= DIGITS.long
  const precision = isLong ? DIGITS.long : DIGITS.widest
  const decimal = {
    converted_type: 'DECIMAL',
    precision,
    scale,
    logical_type: { type: 'DECIMAL', precision, scale },
  } as const
  return {
    element: isLong
      ? { type: 'INT64', ...(scale > 0 && decimal) }
      : { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16, ...decimal },
    body: (texts, _, rows) =>
      nullableBody(texts, rows, isLong ? 8 : 16, (body, at, start, end) => {
        if (isLong && readPlain(texts, start, end) && found.whole + scale <= DIGITS.double) {
          const value = found.unscaled * POWERS[scale - found.scale]
          body.writeUInt32LE(value >>> 0, at)
          body.writeInt32LE(Math.floor(value / 2 ** 32), at + 4)
          return
        }
        const value = scaledExactly(texts.toString('latin1', start, end), scale)
        if (isLong) body.writeBigInt64LE(value, at)
        else {
          body.writeBigInt64BE(value >> 64n, at)
          body.writeBigUInt64BE(BigInt.asUintN(64, value), at + 8)
        }
      }),
  }
}

/** Whole numbers, or decimals with as many places as the column has anywhere. None passes through a float's rounding. */
export const numberColumn: TypedColumn = {
  measure(texts) {
    const needs = { unfit: 0, whole: 0, scale: 0 }
    eachText(texts, (start, end) => {
      if (start === end) return
      const digits = readPlain(texts, start, end) ? found : digitsOf(texts.toString('utf8', start, end))
      if (!digits) needs.unfit = 1
      needs.whole = Math.max(needs.whole, digits?.whole ?? 0)
      needs.scale = Math.max(needs.scale, digits?.scale ?? 0)
    })
    return { needs, parsed: NOTHING }
  },
  storage,
}
