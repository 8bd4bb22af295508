import { UTCDate } from '@date-fns/utc'
import { format } from 'date-fns'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, it, vi } from 'vitest'
import { createDateConverter } from '../../../electron/engine/values/dates/date-format'

// Far from UTC, and with no 02:30 on 29 September 2024.
beforeAll(() => void vi.stubEnv('TZ', 'Pacific/Auckland'))
afterAll(() => void vi.unstubAllEnvs())

it.each([
  ['d/M/yyyy', 'yyyy-MM-dd', '3/8/2019', '2019-08-03'],
  ['dd.MM.yyyy', 'iso', '3.8.2019', '2019-08-03'],
  ['yyyyMMddHHmmss', 'iso', '20240929023000', '2024-09-29T02:30:00'],
  ['yyyy-MM-dd HH:mm:ss Z', 'iso', '2024-01-31 23:30:00 -0800', '2024-01-31T23:30:00-08:00'],
  ['MMM d, yyyy h:mm a', 'iso', 'SEPT. 5,  2024 12:05am', '2024-09-05T00:05'],
  ['d/M/yy', 'yyyy', '1/1/68', '2068'],
  ['d/M/yy', 'yyyy', '1/1/69', '1969'],
  ['yyyy-MM', 'yyyy-MM-dd', '2024-02', '2024-02-01'],
  ['yyyy-MM', 'iso', '2024-02', '2024-02'],
  ['h:mm a', 'iso', '3:07 PM', '15:07'],
  ['yyyy-MM-ddTHH:mm', "EEEE do 'of' MMMM, h 'o''clock' a", '0033-04-03T15:00', "Sunday 3rd of April, 3 o'clock PM"],
  ['iso', 'yyyy年M月d日', '2024-02-29', '2024年2月29日'],
  ['iso', 'yyyy-MM-dd HH:mm', '2024-01-31T23:30:00-08:00', '2024-01-31 23:30'],
  ['iso', 'yyyy-MM-dd HH:mm xxx', '2024-01-31T23:30', '2024-01-31 23:30'],
  ['iso', 'iso', '20240131T233000,123456789+0530', '2024-01-31T23:30:00.123456789+05:30'],
  ['iso', 'iso', '2024-01-31 23:30:00+01', '2024-01-31T23:30:00+01:00'],
  ['iso', 'iso', '2024-01-31T23:30+01:00[Europe/Paris]', '2024-01-31T23:30+01:00[Europe/Paris]'],
  ['iso', 'iso', '2024-01-31-05:00', '2024-01-31-05:00'],
  ['iso', 'iso', '2024-366', '2024-12-31'],
  ['iso', 'iso', '2020-W53-7', '2021-01-03'],
  ['iso', 'iso', '2024-12-31T24:00:00Z', '2025-01-01T00:00:00Z'],
  ['iso', 'HH:mm:ss', '23:59:60Z', '23:59:60'],
  ['rfc822', 'iso', 'Tue, 3 Jun 2008 11:05:30 EDT', '2008-06-03T11:05:30-04:00'],
  ['rfc822', 'iso', '03 Jun 08 11:05 CEST', '2008-06-03T11:05+02:00'],
  ['rfc822', 'iso', '3 Jun 2008 11:05 acst', '2008-06-03T11:05+09:30'],
  ['rfc822', 'iso', '3 Jun 2008 11:05 (JST)', '2008-06-03T11:05+09:00'],
  ['rfc822', 'iso', '3 Jun 2008 11:05 +0200 (CEST)', '2008-06-03T11:05+02:00'],
  ['rfc822', 'iso', '3 Jun 2008 11:05 +0800 (CST)', '2008-06-03T11:05+08:00'],
  ['rfc822', 'iso', '3 Jun 2008 11:05 +0530 (India Standard Time)', '2008-06-03T11:05+05:30'],
  ['iso', 'unix', '2008-06-03 11:05:30 JST', '1212458730'],
  ['EEE MMM d HH:mm:ss xxx yyyy', 'iso', 'Tue Jun 3 11:05:30 NZST 2008', '2008-06-03T11:05:30+12:00'],
  ['yyyy/M/d (MMM) h a h', 'iso', '2008/6/3 (Jun) 4 PM 4', '2008-06-03T16:00'],
  ['iso', 'rfc822', '2008-06-03T11:05:30Z', 'Tue, 03 Jun 2008 11:05:30 +0000'],
  ['unix', 'iso', '1700000000', '2023-11-14T22:13:20Z'],
  ['unix', 'iso', '-0.25', '1969-12-31T23:59:59.75Z'],
  ['unix-ms', 'iso', '1700000000007', '2023-11-14T22:13:20.007Z'],
  ['iso', 'unix', '2023-11-14T23:13:20+01:00', '1700000000'],
  ['iso', 'unix-ms', '2023-11-14T22:13:20.5', '1700000000500'],
])('turns %s into %s: %s', (from, to, value, expected) => {
  expect(createDateConverter(from, to)(value)).toBe(expected)
})

it.each([
  ['d/M/yyyy', '29/2/2023'],
  ['d/M/yyyy', '1/13/2023'],
  ['d/M/yyyy', '1/2/23'],
  ['d/M/yyyy', '1/2/2023 10:00'],
  ['yyyyMMdd', '2023111'],
  ['iso', '0000-00-00'],
  ['iso', '1900-02-29'],
  ['iso', '2023-366'],
  ['iso', '2023-W53-1'],
  ['iso', '2023-01-01T24:01'],
  ['iso', '2023-01-01T10:00+25:00'],
  ['iso', '2023-05'],
  ['iso', '10:00'],
  ['rfc822', '3 Jun 2008 11:05 PM'],
  ['rfc822', '3 Jun 2008 11:05 IST'],
  ['rfc822', '3 Jun 2008 11:05 BST'],
  ['rfc822', '3 Jun 2008 11:05 about'],
  ['rfc822', '3 Jun 2008 11:05 (IST)'],
  ['rfc822', '3 Jun 2008 11:05 +0000 (CEST)'],
  ['rfc822', '3 Jun 2008 11:05 +0000 (or the day after)'],
  ['rfc822', 'Mon, 3 Jun 2008 11:05 GMT'],
  ['EEE d/M/yy', 'Tue 3/6/58'],
  ['d/M/yyyy - d/M/yyyy', '1/2/2023 - 5/2/2023'],
  ['unix', '1700000000007'],
])('does not take for a day, as %s, the value %s', (from, value) => {
  expect(createDateConverter(from, 'yyyy-MM-dd')(value)).toBeNull()
})

it.each([
  ['YYYY-MM-dd', '"YYYY" stands for nothing. The year is yyyy or yy.'],
  ['yyyy-MM-DD', 'The day is d or dd.'],
  ['yyyy-mm-dd', 'MM is the month, and mm is the minute.'],
  ['dd/mm/yyyy HH:mm', 'MM is the month'],
  ['yyyy-MM-dd HH:MM', 'MM is the month'],
  ['yyyy-MM-dd HH:mm:SS', 'ss is the second'],
  ['yyyy-MM-dd hh:mm', 'needs a for AM or PM'],
  ['%Y-%m-%d', 'letters alone'],
  ["yyyy 'at", 'closing quote'],
  ['', 'no year, month, day or time'],
])('refuses the pattern %j', (pattern, reason) => {
  expect(() => createDateConverter(pattern, 'iso')).toThrow(reason)
  expect(() => createDateConverter('iso', pattern)).toThrow(reason)
})

it('refuses to make up a year', () => {
  expect(() => createDateConverter('d MMM', 'yyyy-MM-dd')).toThrow('The date pattern "d MMM" has no year')
})

it('reads and writes patterns as date-fns does in UTC', () => {
  const patterns = [
    'EEEE, MMMM do yyyy h:mm:ss.SSS a',
    'yyyyMMddHHmmssSSS',
    'EEE d MMM yyyy H:m:s.SSS XXX',
    "RRRR-'W'II-i HH:mm:ss.SSS",
  ]
  const dates = fc.date({ min: new Date('0100-01-01'), max: new Date('9999-12-01'), noInvalidDate: true })
  const property = fc.property(dates, fc.constantFrom(...patterns), (date, pattern) => {
    const text = format(new UTCDate(date), pattern)
    const isWeekDate = pattern.startsWith('R')
    expect(createDateConverter(isWeekDate ? 'iso' : pattern, 'unix-ms')(text)).toBe(String(date.getTime()))
    if (!isWeekDate) expect(createDateConverter('unix-ms', pattern)(String(date.getTime()))).toBe(text)
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})
