import { parseDecimal } from '../../values/decimal'
import { NOT_PLAIN } from '../writer-layout'
import type { Needs, Storage, TypedColumn } from './column-storage'
import { eachText, nullableBody } from './pages'

/** The digits that 64 bits and 128 bits always hold. */
const DIGITS = { long: 18, widest: 38 }
const NOTHING = new Uint8Array()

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
    plain: isLong ? { areDates: false, scale } : undefined,
    body: (texts, _, rows) =>
      nullableBody(texts, rows, isLong ? 8 : 16, (body, at, start, end) => {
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
  measurePlain(kernel, start, end) {
    const digits = kernel.measureNumbers(start, end)
    return digits === NOT_PLAIN ? null : { whole: digits >> 8, scale: digits & 0xff }
  },
  measure(texts) {
    const needs = { unfit: 0, whole: 0, scale: 0 }
    let unfit: string | undefined
    eachText(texts, (start, end) => {
      if (start === end) return
      const digits = digitsOf(texts.toString('utf8', start, end))
      if (!digits) {
        needs.unfit = 1
        unfit ??= texts.toString('utf8', start, end)
      }
      needs.whole = Math.max(needs.whole, digits?.whole ?? 0)
      needs.scale = Math.max(needs.scale, digits?.scale ?? 0)
    })
    return { needs, parsed: NOTHING, unfit }
  },
  storage,
}
