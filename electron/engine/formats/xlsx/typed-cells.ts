import type { ColumnType } from '../../values/column-type'
import { dateFormat } from '../../values/dates/date-format'
import { printOffset } from '../../values/dates/date-words'
import { clockTime, DAY_MS, type Moment } from '../../values/dates/moment'
import { type Piece, splitPattern } from '../../values/dates/pattern'
import { fitsDouble, parseDecimal } from '../../values/decimal'

/** A number with the format that shows it as the text was. `inexact`: Excel could not hold it without a change. */
export type TypedCell = { value: string; format: string } | 'inexact' | null

const PLAIN_NUMBER = /^-?\d+(?:\.(\d+))?$/
const MOST_DECIMALS = 30
/** Excel counts a 29 February 1900 that never was, so its days are right only from 1 March 1900, day 61. */
const DAY_ZERO = Date.UTC(1899, 11, 30)
const FIRST_RIGHT_DAY = 61

/** Null for a column of text. The reader gives null for a cell that is not of the column's type. */
export function createTypedReader(column: ColumnType): ((text: string) => TypedCell) | null {
  if (column.type === 'text') return null
  if (column.type !== 'date' || /^unix/i.test(column.pattern)) return numberCell

  const { read, pieces } = dateFormat(column.pattern)
  // The century went with the other two digits of the year.
  const lacksCentury = pieces?.some((piece) => piece.token && piece.text === 'yy')
  const formats = new Map<string, string>()
  return (text) => {
    const moment = read(text)
    if (!moment) return null
    const serial = lacksCentury || moment.zone ? null : serialOf(moment)
    if (serial === null) return 'inexact'
    const pattern = pieces ? column.pattern : plainPatternOf(moment)
    const key = `${pattern} ${moment.offset}`
    const format = formats.get(key) ?? excelFormat(splitPattern(pattern), moment.offset)
    formats.set(key, format)
    return { value: String(serial), format }
  }
}

function numberCell(text: string): TypedCell {
  const match = PLAIN_NUMBER.exec(text)
  const number = match && parseDecimal(text)
  if (!number) return null
  if (!fitsDouble(number)) return 'inexact'
  const decimals = match[1]?.length ?? 0
  // The General format would drop the zero of 2.50, and show twelve digits as 1.23457E+11.
  return { value: text, format: decimals > MOST_DECIMALS ? 'General' : decimals ? `0.${'0'.repeat(decimals)}` : '0' }
}

function serialOf(moment: Moment): number | null {
  const { year, month, day, hour, second, fraction } = moment
  if (second === 60 || /[1-9]/.test(fraction.slice(3))) return null
  const time = clockTime(moment) + Number(fraction.slice(0, 3).padEnd(3, '0'))
  if (year === null && month === null && day === null) return hour === null && second === null ? null : time / DAY_MS
  if (year === null || month === null) return null
  const serial = (time - DAY_ZERO) / DAY_MS
  return serial >= FIRST_RIGHT_DAY ? serial : null
}

function plainPatternOf({ year, day, hour, second, fraction }: Moment): string {
  const date = year === null ? '' : day === null ? 'yyyy-MM' : 'yyyy-MM-dd'
  const time = hour === null ? '' : second === null ? 'HH:mm' : fraction ? 'HH:mm:ss.SSS' : 'HH:mm:ss'
  return `${`${date} ${time}`.trim()}xxx`
}

const EXCEL_LETTERS: Record<string, string> = { do: 'd', E: 'ddd', EEE: 'ddd', EEEE: 'dddd', a: 'AM/PM' }

function excelFormat(pieces: Piece[], offset: number | null): string {
  const literal = (text: string) => text.replace(/[^:]/gu, '\\$&')
  const codes = pieces.map(({ text, token }, index) => {
    if (!token) return pieces[index + 1]?.token?.part === 'fraction' ? '' : literal(text)
    if (token.part === 'fraction') return `.${'0'.repeat(Math.min(text.length, 3))}`
    // Excel has no offsets, so the cell's format shows it.
    if (token.part === 'offset') return offset === null ? '' : `"${printOffset(offset, ':')}"`
    return EXCEL_LETTERS[text] ?? text.toLowerCase()
  })
  return codes.join('')
}
