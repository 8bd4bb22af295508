import { FORMULA_LIMITS } from '../../../../shared/formula/parse'
import type { Moment } from '../dates/moment'
import { printIso, readIso } from '../dates/standard-dates'
import { ExactNumber } from './exact-number'

/** A date with the text that its cell shows. */
export interface DateValue {
  moment: Moment
  text: string
}

/** A cell gives its text, which is read as a number or a date where one is needed. An empty text is an empty cell. */
export type Value = string | boolean | ExactNumber | DateValue

/** The row that a formula is worked out for. */
export interface FormulaRow {
  /** `input` is an index in `Formula.names`. Throws `CannotCompute` for a cell that is a misfit itself. */
  read(input: number): string
}

export type Evaluate = (row: FormulaRow) => Value

/** Why a row has no result. It is no `Error`, since noting a stack would take longer than all the rest of a row. */
export class CannotCompute {
  readonly reason: string

  constructor(reason: string) {
    this.reason = reason
  }
}

export function fail(reason: string): never {
  throw new CannotCompute(reason)
}

export function quoted(value: Value): string {
  const text = textOf(value)
  return `"${text.length > 60 ? `${text.slice(0, 60).replace(/[\ud800-\udbff]$/, '')}…` : text}"`
}

export function isEmpty(value: Value): boolean {
  return typeof value === 'string' && value.trim() === ''
}

export function isDate(value: Value): value is DateValue {
  return typeof value === 'object' && 'moment' in value
}

export function textOf(value: Value): string {
  return isDate(value) ? value.text : value.toString()
}

export function checkedSize(number: ExactNumber): ExactNumber {
  return number.isTooLong ? fail(`A number has more than ${FORMULA_LIMITS.digits} digits`) : number
}

export function numberIn(value: Value): ExactNumber | null {
  if (value instanceof ExactNumber) return value
  if (typeof value === 'boolean') return ExactNumber.of(Number(value))
  return isDate(value) ? null : ExactNumber.read(value.trim())
}

export function numberOf(value: Value): ExactNumber {
  return checkedSize(numberIn(value) ?? fail(`${quoted(value)} is not a number`))
}

/** A count or a place, without its decimals. */
export function wholeOf(value: Value, least = Number.NEGATIVE_INFINITY): number {
  const whole = Math.trunc(numberOf(value).shown.toNumber())
  return whole < least ? fail(`${quoted(value)} is less than ${least}`) : whole
}

/** Digits alone are a number, though ISO 8601 would read 2024 as a year. */
export function momentIn(value: Value): Moment | null {
  if (isDate(value)) return value.moment
  return typeof value === 'string' && /^\s*\d{4}-\d\d-\d\d/.test(value) ? readIso(value.trim()) : null
}

export function dateOf(moment: Moment): DateValue {
  return { moment, text: printIso(moment) ?? '' }
}

export function truthOf(value: Value): boolean {
  if (typeof value === 'boolean') return value
  const word = textOf(value).trim().toLowerCase()
  if (word === 'true' || word === 'false' || word === '') return word === 'true'
  return !(numberIn(value) ?? fail(`${quoted(value)} is neither true nor false`)).isZero
}
