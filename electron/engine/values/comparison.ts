import { usageError } from '../../../shared/errors'
import type { ColumnType } from './column-type'
import { dateFormat } from './dates/date-format'
import { compareMoments, type Moment } from './dates/moment'
import { readIso, readRfc822 } from './dates/standard-dates'
import { compareDecimals, parseDecimal } from './decimal'

/** Where a cell stands against a filter's value: below, at or above zero, or NaN when the two cannot be compared. */
export type Comparison = (cell: string) => number

let collator: Intl.Collator | undefined

/** One fixed language, so that filters and sorts give the same rows on every computer. */
export function textCollator(): Intl.Collator {
  collator ??= new Intl.Collator('en', { numeric: true })
  return collator
}

/** Compares as numbers or dates where the column's transform, or else the value, calls for that. Null means as text. */
export function comparisonByKind(value: string, type: ColumnType): Comparison | null {
  const trimmed = value.trim()
  if (type.type === 'date') {
    const { read } = dateFormat(type.pattern)
    return dateComparison(read(trimmed) ?? readIso(trimmed), read)
  }
  // 00731 is a code. It is not equal to 731, though it sorts beside it.
  if (type.type === 'text' && /^0\d+$/.test(trimmed)) return null
  const asNumber = numberComparison(trimmed)
  if (asNumber || type.type !== 'text') return asNumber
  return dateComparison(readIso(trimmed), (cell) => readIso(cell) ?? readRfc822(cell))
}

/** For less and greater when `comparisonByKind` has no answer. It refuses a value that was hardly meant as text. */
export function textComparison(value: string, type: ColumnType): Comparison {
  if (value.trim() === '') throw usageError('A filter that tests for less or greater needs a value.')
  if (type.type === 'date') {
    throw usageError(`"${value}" is not a date. Write it like 2024-12-31, or as the column does (${type.pattern}).`)
  }
  if (type.type !== 'text') throw usageError(`"${value}" is not a number. Write it like 1234.5.`)
  if (/^(?:\d\d?([./-])\d\d?\1\d{4}|\d\d?\/\d\d?\/\d\d|\d{4}-\d\d?-\d\d?)\b/.test(value)) {
    throw usageError(
      `"${value}" cannot be compared as a date. Write it like 2024-12-31, and give the column a date transform if its dates are written another way.`,
    )
  }
  if (/^[+-]?[\d.]+,[\d.,]+$/.test(value)) {
    throw usageError(
      `"${value}" cannot be compared as a number. Write it like 1234.5, and give the column a number transform if its numbers are written another way.`,
    )
  }
  const { compare } = textCollator()
  return numberComparison(value.trim()) ?? ((cell) => (cell.trim() === '' ? Number.NaN : compare(cell, value)))
}

function numberComparison(value: string): Comparison | null {
  const number = parseDecimal(value)
  if (!number) return null
  return (cell) => {
    const own = parseDecimal(cell.trim())
    return own ? compareDecimals(own, number) : Number.NaN
  }
}

function dateComparison(value: Moment | null, read: (cell: string) => Moment | null): Comparison | null {
  if (!value) return null
  return (cell) => {
    const own = read(cell.trim())
    return own ? compareMoments(own, value) : Number.NaN
  }
}
