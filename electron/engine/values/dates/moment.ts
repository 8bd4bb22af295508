/** A date or time as it was written: what the text does not say is null. No time zone ever moves it. */
export interface Moment {
  year: number | null
  month: number | null
  day: number | null
  hour: number | null
  minute: number | null
  second: number | null
  /** The digits after the seconds' decimal mark. */
  fraction: string
  /** Minutes ahead of UTC. */
  offset: number | null
  /** The name in brackets after an ISO offset, such as `Europe/Paris`. */
  zone?: string
  /** The weekday that the text names, from 0 for Sunday. */
  weekday?: number
}

export const DAY_MS = 86_400_000
const FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const
const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

export function blankMoment(): Moment {
  return { year: null, month: null, day: null, hour: null, minute: null, second: null, fraction: '', offset: null }
}

/** The moment itself, or null if the calendar or the clock has no such thing, as a Monday that was a Tuesday. */
export function ifReal(moment: Moment): Moment | null {
  const { year, month, day, hour, minute, second, offset } = moment
  if (month !== null && (month < 1 || month > 12)) return null
  const isLeapYear = year === null || (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0))
  const lastDay = month === 2 && isLeapYear ? 29 : MONTH_DAYS[(month ?? 1) - 1]
  if (day !== null && (day < 1 || day > lastDay)) return null
  const isWholeDay = year !== null && month !== null && day !== null
  if (isWholeDay && moment.weekday !== undefined && moment.weekday !== weekdayOf(moment)) return null
  // Second 60 is a leap second.
  if ((hour ?? 0) > 23 || (minute ?? 0) > 59 || (second ?? 0) > 60) return null
  return Number.isNaN(offset) ? null : moment
}

/** Milliseconds since 1970 of the whole seconds on the moment's own clock, whatever its offset. */
export function clockTime({ year, month, day, hour, minute, second }: Moment): number {
  // Date.UTC takes years below 100 for 19xx. The calendar repeats after 400 years, which are 146,097 days.
  const later = Date.UTC((year ?? 1970) + 400, (month ?? 1) - 1, day ?? 1, hour ?? 0, minute ?? 0, second ?? 0)
  return later - 146_097 * DAY_MS
}

/** The reverse of `clockTime`. Null outside the years 0 to 9999. */
export function momentAt(time: number, fraction: string, offset: number | null): Moment | null {
  const date = new Date(time)
  const year = date.getUTCFullYear()
  if (!(year >= 0 && year <= 9999)) return null
  return {
    year,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    fraction,
    offset,
  }
}

/** From 0 for Sunday. */
export function weekdayOf(moment: Moment): number {
  return ((Math.floor(clockTime(moment) / DAY_MS) % 7) + 11) % 7
}

/**
 * Compares as finely as `value` goes, so that a day is equal to every time on that day. Offsets count only when
 * both have one, and a time. NaN when the two have no part in common.
 */
export function compareMoments(cell: Moment, value: Moment): number {
  const own = onClockOf(value, cell)
  let order = Number.NaN
  for (const field of FIELDS) {
    const isTime = field === 'hour' || field === 'minute' || field === 'second'
    // A day with no time stands for its midnight.
    const ownPart = own[field] ?? (isTime && order === 0 ? 0 : null)
    const valuePart = value[field]
    if (ownPart === null || valuePart === null) continue
    order = ownPart - valuePart
    if (order !== 0) return order
  }
  const fraction = own.fraction.slice(0, value.fraction.length).padEnd(value.fraction.length, '0')
  if (Number.isNaN(order) || fraction === value.fraction) return order
  return fraction < value.fraction ? -1 : 1
}

function onClockOf(value: Moment, cell: Moment): Moment {
  if (cell.offset === null || value.offset === null || cell.offset === value.offset) return cell
  if (cell.year === null || cell.hour === null || value.hour === null) return cell
  return momentAt(clockTime(cell) + (value.offset - cell.offset) * 60_000, cell.fraction, value.offset) ?? cell
}
