import { usageError } from '../../../../shared/errors'
import type { Moment } from './moment'
import { printOfx, readOfx } from './ofx-dates'
import { createPatternReader, type Piece, partsOf, printByPattern, splitPattern } from './pattern'
import { printIso, printUnix, readIso, readRfc822, readUnix } from './standard-dates'
import type { DatePart } from './tokens'

/** A way of writing dates: a pattern, or one of the names. */
export interface DateFormat {
  read(text: string): Moment | null
  /** Null when the moment lacks what the format needs. */
  print(moment: Moment): string | null
  /** Null for a name. */
  pieces: Piece[] | null
}

const DAY_PARTS = ['year', 'month', 'day'] as const

/** Throws a usage error for a bad pattern. */
export function dateFormat(pattern: string): DateFormat {
  switch (pattern.toLowerCase()) {
    case 'iso':
      return { read: readIso, print: printIso, pieces: null }
    case 'rfc822':
      return { read: readRfc822, print: dateFormat('EEE, dd MMM yyyy HH:mm:ss xx').print, pieces: null }
    case 'ofx':
      return { read: readOfx, print: printOfx, pieces: null }
    case 'unix':
      return { read: (text) => readUnix(text, 0), print: (moment) => printUnix(moment, 0), pieces: null }
    case 'unix-ms':
      return { read: (text) => readUnix(text, 3), print: (moment) => printUnix(moment, 3), pieces: null }
  }
  const pieces = splitPattern(pattern)
  const needed = neededParts(partsOf(pieces))
  const print = (moment: Moment) =>
    needed.some((part) => moment[part] === null) ? null : printByPattern(pieces, moment)
  return { read: createPatternReader(pieces), print, pieces }
}

/** The function behind `date(from, to)`. It gives null for text that is not such a date. */
export function createDateConverter(from: string, to: string): (text: string) => string | null {
  const source = dateFormat(from)
  const target = dateFormat(to)
  const given = source.pieces && partsOf(source.pieces)
  if (given) checkEnoughIsGiven(given, from, target, to)
  // Someone who asks to turn yyyy-MM into days means the first. An ISO value that happens to be short says no such thing.
  const fillsIn = given?.has('year') && target.pieces !== null
  return (text) => {
    const moment = source.read(text)
    if (moment && fillsIn) {
      moment.month ??= 1
      moment.day ??= 1
    }
    return moment && target.print(moment)
  }
}

/** A time that is not given is midnight, but a year, month or day is not made up. */
function neededParts(parts: Set<DatePart>) {
  return DAY_PARTS.filter((part) => parts.has(part) || parts.has('weekday'))
}

function checkEnoughIsGiven(given: Set<DatePart>, from: string, target: DateFormat, to: string): void {
  const isIsoTime = to.toLowerCase() === 'iso' && given.has('hour') && !given.has('month') && !given.has('day')
  const needed = target.pieces ? neededParts(partsOf(target.pieces)) : isIsoTime ? [] : (['year'] as const)
  const skipsMonth = given.has('year') && given.has('day') && !given.has('month')
  const lacking = skipsMonth ? 'month' : given.has('year') ? null : needed.find((part) => !given.has(part))
  if (lacking)
    throw usageError(`The date pattern "${from}" has no ${lacking}, so its dates cannot be written as "${to}".`)
}
