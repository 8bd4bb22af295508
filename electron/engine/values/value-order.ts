import type { ColumnType } from './column-type'
import { textCollator } from './comparison'
import { dateFormat } from './dates/date-format'
import { clockTime, type Moment } from './dates/moment'
import { readIso, readRfc822 } from './dates/standard-dates'
import { compareDecimals, type Decimal, parseDecimal } from './decimal'
import { DATE, EMPTY, NUMBER, TEXT } from './value-kinds-layout'

export { DATE, EMPTY, NUMBER, TEXT }

/** In a column of text only a whole day is taken for a date, since ISO 8601 would also take the postcode 1000-001. */
function readEvidentDate(text: string): Moment | null {
  if (/^\d{4}-\d\d-\d\d(?!\d)/.test(text)) return readIso(text)
  return /^(?:[a-z]{3,9},? *)?\d\d?[ -]/i.test(text) ? readRfc822(text) : null
}

/** Puts one column's values in order, reading numbers, dates and text as the filters do. */
export class ValueOrder {
  /** Of the number or date last given to `kindOf`. It never contradicts `compare`, but may tie where that does not. */
  position = 0
  readonly readsNumbers: boolean
  private readonly readDate: (text: string) => Moment | null

  constructor(type: ColumnType) {
    this.readsNumbers = type.type !== 'date'
    this.readDate = type.type === 'date' ? dateFormat(type.pattern).read : readEvidentDate
  }

  kindOf(cell: string): number {
    const text = cell.trim()
    if (text === '') return EMPTY
    if (this.readsNumbers && parseDecimal(text)) {
      this.position = Number(text)
      return NUMBER
    }
    const moment = this.readDate(text)
    if (!moment) return TEXT
    // Every pair must have an order, so a time with no offset is taken as UTC.
    const fraction = moment.fraction === '' ? 0 : 1000 * Number(`0.${moment.fraction}`)
    this.position = clockTime(moment) - (moment.offset ?? 0) * 60_000 + fraction
    return DATE
  }

  /** For two values of one kind whose positions are equal; text has none. */
  compare(kind: number, a: string, b: string): number {
    if (kind === TEXT) return textCollator().compare(a, b)
    if (kind === EMPTY) return 0
    const exact = (text: string) =>
      parseDecimal(kind === NUMBER ? text.trim() : `0.${this.readDate(text.trim())?.fraction}`) as Decimal
    return compareDecimals(exact(a), exact(b))
  }
}
