import { dateFormat } from '../../values/dates/date-format'
import { clockTime, type Moment } from '../../values/dates/moment'
import * as layout from '../writer-layout'
import type { Needs, Storage, TypedColumn } from './column-storage'
import { eachText, nullableBody } from './pages'

const DAY_SECONDS = 86_400
/** For each row: its seconds since 1970 as a double, and the nanoseconds after them. */
const PARSED_BYTES = 12

/** Parquet has no type for a month, a leap second or a zone's name. */
function fits({ year, month, day, second, fraction, zone }: Moment): boolean {
  if (year === null || month === null || day === null || second === 60 || zone) return false
  return !/[1-9]/.test(fraction.slice(9))
}

function storage({ unfit, hasTime, zoned, local, isFine, isFar, zonedDay }: Needs): Storage | string {
  if (unfit) return 'not every value is a whole date that Parquet can hold.'
  if (zoned && local) return 'some of its times have an offset from UTC, and some have none.'
  if (zonedDay && hasTime) return 'it has both times and days with an offset from UTC.'
  if (isFine && isFar) return 'its times are too fine for their years.'
  const secondsOf = (parsed: Buffer, row: number) => parsed.readDoubleLE(row * PARSED_BYTES)
  if (!hasTime) {
    return {
      element: { type: 'INT32', converted_type: 'DATE', logical_type: { type: 'DATE' } },
      plain: { areDates: true, scale: 0 },
      dropsOffsets: zonedDay > 0,
      body: (texts, parsed, rows) =>
        nullableBody(texts, rows, 4, (body, at, _start, _end, row) =>
          body.writeInt32LE(secondsOf(parsed, row) / DAY_SECONDS, at),
        ),
    }
  }
  const [perSecond, nanosecondsEach] = isFine ? [1_000_000_000n, 1] : [1_000_000n, 1000]
  return {
    element: {
      type: 'INT64',
      logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: zoned > 0, unit: isFine ? 'NANOS' : 'MICROS' },
    },
    plain: { areDates: true, scale: isFine ? 9 : 6 },
    body: (texts, parsed, rows) =>
      nullableBody(texts, rows, 8, (body, at, _start, _end, row) => {
        const fraction = parsed.readInt32LE(row * PARSED_BYTES + 8) / nanosecondsEach
        body.writeBigInt64LE(BigInt(secondsOf(parsed, row)) * perSecond + BigInt(fraction), at)
      }),
  }
}

/** Dates, or timestamps if any has a time. Those with an offset are stored as the instant that they name. */
export function dateColumn(pattern: string): TypedColumn {
  const { read, pieces } = dateFormat(pattern)
  // The century went with the other two digits of the year.
  const lacksCentury = pieces?.some((piece) => piece.token && piece.text === 'yy')
  return {
    measurePlain(kernel, start, end) {
      const flags = pattern === 'iso' ? kernel.measureDates(start, end) : layout.NOT_PLAIN
      if (flags === layout.NOT_PLAIN) return null
      const has = (flag: number) => Number((flags & flag) !== 0)
      const { HAS_TIME, IS_ZONED, IS_LOCAL, IS_FINE, IS_FAR_TIME } = layout
      return {
        hasTime: has(HAS_TIME),
        zoned: has(IS_ZONED),
        local: has(IS_LOCAL),
        isFine: has(IS_FINE),
        isFar: has(IS_FAR_TIME),
      }
    },
    measure(texts, rows) {
      const needs = { unfit: 0, hasTime: 0, zoned: 0, local: 0, isFine: 0, isFar: 0, zonedDay: 0 }
      let unfit: string | undefined
      const parsed = Buffer.alloc(rows * PARSED_BYTES)
      eachText(texts, (start, end, row) => {
        if (start === end || needs.unfit) return
        const moment = read(texts.toString('utf8', start, end))
        if (!moment || lacksCentury || !fits(moment)) {
          needs.unfit = 1
          unfit = texts.toString('utf8', start, end)
          return
        }
        // 2015-07-01-04:00 is the first of July, wherever it is read.
        const isZonedDay = moment.hour === null && moment.offset !== null
        const seconds = clockTime(moment) / 1000 - (isZonedDay ? 0 : 60 * (moment.offset ?? 0))
        const nanoseconds = moment.fraction === '' ? 0 : Number(moment.fraction.slice(0, 9).padEnd(9, '0'))
        parsed.writeDoubleLE(seconds, row * PARSED_BYTES)
        parsed.writeInt32LE(nanoseconds, row * PARSED_BYTES + 8)
        if (moment.hour !== null) needs.hasTime = 1
        if (isZonedDay) needs.zonedDay = 1
        else if (moment.offset === null) needs.local = 1
        else needs.zoned = 1
        if (nanoseconds % 1000 !== 0) needs.isFine = 1
        if (Math.abs(seconds) > layout.NANOSECONDS_REACH) needs.isFar = 1
      })
      return { needs, parsed, unfit }
    },
    storage,
  }
}
