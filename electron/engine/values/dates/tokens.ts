import {
  MONTH_SOURCE,
  MONTHS,
  padded,
  printOffset,
  readMonthName,
  readShortYear,
  readWeekdayName,
  WEEKDAY_SOURCE,
  WEEKDAYS,
} from './date-words'
import { type Moment, weekdayOf } from './moment'
import { OFFSET_SOURCE, readOffset } from './zones'

export type DatePart = keyof Moment | 'half-day'

/** A run of letters in a date pattern. They mean what they do in Unicode's patterns, and so in Java and date-fns. */
export interface Token {
  part: DatePart
  /** Of a regular expression without groups. */
  source: string
  /** Used instead where digits touch it, as in `yyyyMMdd`. Only tokens of digits have one. */
  fixedSource?: string
  read(moment: Moment, text: string): void
  print(moment: Moment): string
}

type CountedPart = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second'

function counted(part: CountedPart, width: number): Token {
  const fallback = part === 'month' || part === 'day' ? 1 : 0
  return {
    part,
    source: part === 'year' ? '\\d{4}' : '\\d\\d?',
    fixedSource: width === 1 ? '\\d\\d?' : `\\d{${width}}`,
    read(moment, text) {
      moment[part] = Number(text)
    },
    print: (moment) => padded(moment[part] ?? fallback, width),
  }
}

const shortYear: Token = {
  ...counted('year', 2),
  source: '\\d\\d',
  read(moment, text) {
    moment.year = readShortYear(text)
  },
  print: (moment) => padded((moment.year ?? 0) % 100, 2),
}

function monthName(length?: number): Token {
  return {
    part: 'month',
    source: MONTH_SOURCE,
    read(moment, text) {
      moment.month = readMonthName(text)
    },
    print: (moment) => MONTHS[(moment.month ?? 1) - 1].slice(0, length),
  }
}

const ordinalDay: Token = {
  part: 'day',
  source: '\\d\\d?(?:st|nd|rd|th)',
  read(moment, text) {
    moment.day = Number.parseInt(text, 10)
  },
  print({ day }) {
    const number = day ?? 1
    return number + ((number < 10 || number > 20 ? ['', 'st', 'nd', 'rd'][number % 10] : '') || 'th')
  },
}

function weekday(length?: number): Token {
  return {
    part: 'weekday',
    source: WEEKDAY_SOURCE,
    read(moment, text) {
      moment.weekday = readWeekdayName(text)
    },
    print: (moment) => WEEKDAYS[weekdayOf(moment)].slice(0, length),
  }
}

// These two add to the hour, so that they can come in either order.
function hourOfHalfDay(width: number): Token {
  return {
    part: 'hour',
    source: '1[0-2]|0?\\d',
    fixedSource: width === 1 ? '1[0-2]|0?\\d' : '1[0-2]|0\\d',
    read(moment, text) {
      moment.hour = (moment.hour ?? 0) + (Number(text) % 12)
    },
    print: (moment) => padded((moment.hour ?? 0) % 12 || 12, width),
  }
}

const halfDay: Token = {
  part: 'half-day',
  source: '[ap]m|[ap]\\.m\\.',
  read(moment, text) {
    moment.hour = (moment.hour ?? 0) + (/^p/i.test(text) ? 12 : 0)
  },
  print: (moment) => ((moment.hour ?? 0) < 12 ? 'AM' : 'PM'),
}

function fraction(width: number): Token {
  return {
    part: 'fraction',
    source: '\\d+',
    fixedSource: `\\d{${width}}`,
    read(moment, text) {
      moment.fraction = text
    },
    print: (moment) => moment.fraction.slice(0, width).padEnd(width, '0'),
  }
}

/** A value without an offset is given none: any would be a guess. */
function offset(separator: string, zero?: string): Token {
  return {
    part: 'offset',
    source: `${OFFSET_SOURCE}|`,
    read(moment, text) {
      if (text) moment.offset = readOffset(text)
    },
    print: (moment) =>
      moment.offset === null ? '' : (moment.offset === 0 && zero) || printOffset(moment.offset, separator),
  }
}

export const TOKENS = new Map<string, Token>([
  ['yyyy', counted('year', 4)],
  ['yy', shortYear],
  ['M', counted('month', 1)],
  ['MM', counted('month', 2)],
  ['MMM', monthName(3)],
  ['MMMM', monthName()],
  ['d', counted('day', 1)],
  ['dd', counted('day', 2)],
  ['do', ordinalDay],
  ['E', weekday(3)],
  ['EEE', weekday(3)],
  ['EEEE', weekday()],
  ['H', counted('hour', 1)],
  ['HH', counted('hour', 2)],
  ['h', hourOfHalfDay(1)],
  ['hh', hourOfHalfDay(2)],
  ['a', halfDay],
  ['m', counted('minute', 1)],
  ['mm', counted('minute', 2)],
  ['s', counted('second', 1)],
  ['ss', counted('second', 2)],
  ...Array.from({ length: 9 }, (_, index): [string, Token] => ['S'.repeat(index + 1), fraction(index + 1)]),
  ['X', offset('', 'Z')],
  ['XX', offset('', 'Z')],
  ['XXX', offset(':', 'Z')],
  ['xx', offset('')],
  ['xxx', offset(':')],
  ['Z', offset('')],
])
