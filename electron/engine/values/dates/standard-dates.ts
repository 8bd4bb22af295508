import {
  MONTH_SOURCE,
  padded,
  printOffset,
  readMonthName,
  readShortYear,
  readWeekdayName,
  WEEKDAY_SOURCE,
} from './date-words'
import { blankMoment, clockTime, DAY_MS, ifReal, type Moment, momentAt, weekdayOf } from './moment'
import { OFFSET_SOURCE, offsetWithComment, readOffset } from './zones'

const TIME = '(\\d\\d)(?::?(\\d\\d)(?::?(\\d\\d)(?:[.,](\\d+))?)?)?'
const ZONE = `(?: ?(${OFFSET_SOURCE})(?:\\[([\\w/+-]+)\\])?)?`
const DAY = '(\\d{4})(-?)(?:(\\d\\d)\\2(\\d\\d)|(\\d{3})|W(\\d\\d)\\2([1-7]))'
const ISO_DAY = new RegExp(`^${DAY}(?:[T ]${TIME})?${ZONE}$`, 'i')
const ISO_MONTH = /^(\d{4})(?:-(\d\d))?$/
const ISO_TIME = new RegExp(`^(?:T|(?=\\d\\d:))${TIME}${ZONE}$`, 'i')
const RFC_822 = new RegExp(
  `^(?:(${WEEKDAY_SOURCE}),? *)?(\\d\\d?)[ -]+(${MONTH_SOURCE})[ -]+(\\d{4}|\\d\\d)` +
    `(?: +(\\d\\d?):(\\d\\d)(?::(\\d\\d))?(?: *(${OFFSET_SOURCE}))?(?: \\(([^()]*)\\))?)?$`,
  'i',
)

const numberOrNull = (digits: string | undefined) => (digits === undefined ? null : Number(digits))

const COMMON_ISO = /^\d{4}-\d\d-\d\d(?:[T ](?:[01]\d|2[0-3]):\d\d:\d\d(?:\.\d+)?Z?)?$/

/** The form that nearly all files have, read by position: capturing its parts takes several times as long. */
function readCommonIso(text: string): Moment | null {
  const pair = (at: number) =>
    at < text.length ? 10 * text.charCodeAt(at) + text.charCodeAt(at + 1) - 11 * 0x30 : null
  const isUtc = text.endsWith('Z')
  return ifReal({
    year: 100 * (pair(0) as number) + (pair(2) as number),
    month: pair(5),
    day: pair(8),
    hour: pair(11),
    minute: pair(14),
    second: pair(17),
    fraction: text.slice(20, isUtc ? -1 : undefined),
    offset: isUtc ? 0 : null,
  })
}

/** ISO 8601: calendar, ordinal and week dates, with or without separators, time and offset; a year, month or time alone. */
export function readIso(text: string): Moment | null {
  if (COMMON_ISO.test(text)) return readCommonIso(text)
  const match = ISO_DAY.exec(text)
  if (!match) return readIsoPart(text)
  const [, year, , month, day, dayOfYear, week, weekday] = match
  const date = month
    ? { ...blankMoment(), year: Number(year), month: Number(month), day: Number(day) }
    : countedDay(Number(year), dayOfYear, week, weekday)
  return date && withTime(date, match, 8)
}

function readIsoPart(text: string): Moment | null {
  const month = ISO_MONTH.exec(text)
  if (month) return ifReal({ ...blankMoment(), year: Number(month[1]), month: numberOrNull(month[2]) })
  const time = ISO_TIME.exec(text)
  return time && withTime(blankMoment(), time, 1)
}

/** Adds what `TIME` and `ZONE` matched, in the groups from `first` on. */
function withTime(moment: Moment, match: RegExpExecArray, first: number): Moment | null {
  moment.hour = numberOrNull(match[first])
  moment.minute = numberOrNull(match[first + 1])
  moment.second = numberOrNull(match[first + 2])
  moment.fraction = match[first + 3] ?? ''
  moment.offset = match[first + 4] ? readOffset(match[first + 4]) : null
  if (match[first + 5]) moment.zone = match[first + 5]
  if (moment.hour !== 24 || moment.minute || moment.second || Number(moment.fraction)) return ifReal(moment)
  // 24:00 is the midnight that ends the day.
  moment.hour = 0
  if (!ifReal(moment)) return null
  if (moment.day === null) return moment
  const nextDay = momentAt(clockTime(moment) + DAY_MS, moment.fraction, moment.offset)
  return nextDay && { ...moment, ...nextDay }
}

function countedDay(year: number, dayOfYear: string | undefined, week: string, weekday: string): Moment | null {
  const dayAt = (day: number) => momentAt(clockTime({ ...blankMoment(), year, day }), '', null)
  if (dayOfYear) return dayAt(Number(dayOfYear))?.year === year ? dayAt(Number(dayOfYear)) : null
  // Week 1 has 4 January in it, and a week belongs to the year of its Thursday.
  const monday = 4 - ((weekdayOf({ ...blankMoment(), year, day: 4 }) + 6) % 7) + (Number(week) - 1) * 7
  return dayAt(monday + 3)?.year === year ? dayAt(monday + Number(weekday) - 1) : null
}

/** As much as the moment has, and no more. Null for minutes or seconds without an hour, which ISO 8601 cannot write. */
export function printIso({ year, month, day, hour, minute, second, fraction, offset, zone }: Moment): string | null {
  if (hour === null && (minute !== null || second !== null)) return null
  let text = year === null ? '' : padded(year, 4)
  if (month !== null) text += `-${padded(month, 2)}`
  if (day !== null) text += `-${padded(day, 2)}`
  if (hour !== null) text += `${text && 'T'}${padded(hour, 2)}:${padded(minute ?? 0, 2)}`
  if (second !== null) text += `:${padded(second, 2)}${fraction && '.'}${fraction}`
  if (offset !== null) text += offset === 0 ? 'Z' : printOffset(offset, ':')
  return zone ? `${text}[${zone}]` : text
}

/** The dates of feeds and mail: `Tue, 3 Jun 2008 11:05:30 GMT`. */
export function readRfc822(text: string): Moment | null {
  const match = RFC_822.exec(text)
  if (!match) return null
  const [, weekday, day, month, year, hour, minute, second, zone, comment] = match
  const offset = zone ? readOffset(zone) : null
  return ifReal({
    ...(weekday && { weekday: readWeekdayName(weekday) }),
    year: year.length === 2 ? readShortYear(year) : Number(year),
    month: readMonthName(month),
    day: Number(day),
    hour: numberOrNull(hour),
    minute: numberOrNull(minute),
    second: numberOrNull(second),
    fraction: '',
    offset: comment ? offsetWithComment(offset, comment) : offset,
  })
}

/** Seconds since 1970 (`scale` 0) or milliseconds (`scale` 3), as the time in UTC. */
export function readUnix(text: string, scale: 0 | 3): Moment | null {
  const match = /^(-?)(\d{1,15})(?:\.(\d{1,9}))?$/.exec(text)
  if (!match) return null
  const [, sign, whole, decimals = ''] = match
  const digits = whole.padStart(scale + 1, '0')
  const seconds = Number(digits.slice(0, digits.length - scale))
  const fraction = digits.slice(digits.length - scale) + decimals
  if (!sign || Number(fraction) === 0) return momentAt((sign ? -seconds : seconds) * 1000, fraction, 0)
  // Before 1970 the fraction counts backwards.
  return momentAt((-seconds - 1) * 1000, padded(10 ** fraction.length - Number(fraction), fraction.length), 0)
}

/** A Unix time is an instant, so here the offset counts. A moment without one is taken as UTC. */
export function printUnix(moment: Moment, scale: 0 | 3): string | null {
  if (moment.year === null) return null
  const time = clockTime(moment) - (moment.offset ?? 0) * 60_000
  return String(scale === 0 ? time / 1000 : time + Number(moment.fraction.slice(0, 3).padEnd(3, '0')))
}
