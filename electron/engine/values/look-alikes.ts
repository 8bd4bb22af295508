import { MONTH_SOURCE, readMonthName, readShortYear } from './dates/date-words'
import { blankMoment, compareMoments, ifReal, type Moment } from './dates/moment'
import { readIso } from './dates/standard-dates'
import { compareDecimals, parseDecimal } from './decimal'
import { createNumberReader } from './read-number'

const NUMBER_READERS = [createNumberReader('.'), createNumberReader(',')]
const PART = `(\\d{4}|\\d\\d?|${MONTH_SOURCE})`
const DAY = new RegExp(`^(?:[a-z]+,? +)??${PART}[ ,./-]+${PART}[ ,./-]+(\\d{4}|\\d\\d?)(?:$|[ T,])`, 'i')
/** Where year, month and day may stand. */
const ORDERS = [
  [0, 1, 2],
  [2, 1, 0],
  [2, 0, 1],
]

/**
 * Tells the cells that may be `value` written another way, as `1,234.50` may be `1234.5`, and `31/12/2023` may be
 * `2023-12-31`. It tries every notation, so it is only good for a warning. Null when the value is no number or date.
 */
export function lookAlikeTest(value: string): ((cell: string) => boolean) | null {
  const numbers = numbersIn(value)
  const days = daysIn(value)
  if (numbers.length === 0 && days.length === 0) return null
  const isPlain = parseDecimal(value) !== null
  const separators = separatorsOf(value)
  return (cell) => {
    if (numbers.length > 0) {
      // Two plain numbers that were not found equal are codes, such as 00731 and 731.
      if (isPlain && parseDecimal(cell)) return false
      return numbersIn(cell).some((own) => numbers.some((number) => compareDecimals(own, number) === 0))
    }
    // In one notation, 1/2/2023 is not 2/1/2023.
    if (separatorsOf(cell) === separators) return withoutZeros(cell) === withoutZeros(value)
    return daysIn(cell).some((own) => days.some((day) => compareMoments(own, day) === 0))
  }
}

const separatorsOf = (text: string) => text.replace(/\d{3,}/g, 'y').replace(/\d+/g, 'n')
const withoutZeros = (text: string) => text.replace(/\b0+(?=\d)/g, '')

function numbersIn(text: string) {
  const bare = text.replace(/[\p{Sc}%]/gu, '').trim()
  return NUMBER_READERS.flatMap((read) => parseDecimal(read(bare) ?? '') ?? [])
}

/** Any time of day is left out. */
function daysIn(text: string): Moment[] {
  const iso = readIso(text)
  if (iso) return iso.year === null ? [] : [{ ...blankMoment(), year: iso.year, month: iso.month, day: iso.day }]
  const parts = DAY.exec(text)?.slice(1)
  if (!parts) return []
  return ORDERS.flatMap((order) => {
    const [year, month, day] = order.map((at) => parts[at])
    if (!/^(\d\d){1,2}$/.test(year) || !/^\d+$/.test(day)) return []
    const moment = {
      ...blankMoment(),
      year: year.length === 2 ? readShortYear(year) : Number(year),
      month: Number(month) || readMonthName(month),
      day: Number(day),
    }
    return ifReal(moment) ?? []
  })
}
