export interface DateReading {
  pattern: string
  /** Where there is a choice: one of the values, and the day that it then stands for. */
  example?: { value: string; day: string }
}

/** Shapes that can be read in only one way. */
const PLAIN_SHAPES: [shape: RegExp, pattern: string][] = [
  [/^\d{4}-\d\d-\d\d/, 'iso'],
  [/^([A-Z][a-z]{2}, )?\d\d? [A-Z][a-z]{2} \d{4} \d\d:\d\d/, 'rfc822'],
  [/^\d{10}$/, 'unix'],
  [/^\d{13}$/, 'unix-ms'],
  [/^\d{14}(\.\d+)?$|^\d{8,14}(\.\d+)? ?\[[+-]?\d/, 'ofx'],
  [/^\d{8}$/, 'yyyyMMdd'],
  [/^\d{4}\/\d\d?\/\d\d?$/, 'yyyy/M/d'],
  [/^\d\d? [A-Z][a-z]{2} \d{4}$/, 'd MMM yyyy'],
]

const YEAR_LAST = /^(\d\d?)([/.-])(\d\d?)\2(\d{4}|\d\d)( \d\d?:\d\d(:\d\d)?( [AP]M)?)?$/i
const MONTHS = 'January February March April May June July August September October November December'.split(' ')

function dayAndMonthReadings(dates: RegExpExecArray[]): DateReading[] {
  // A date such as 1/1/2025 would show the same day for both readings.
  const [value, first, mark, second, year, time, seconds, half] =
    dates.find((date) => +date[1] !== +date[3]) ?? dates[0]
  const clock = time ? ` ${half ? 'h' : 'H'}:mm${seconds ? ':ss' : ''}${half ? ' a' : ''}` : ''
  const rest = `${mark}${'y'.repeat(year.length)}${clock}`
  const [dayFirst, monthFirst] = [`d${mark}M${rest}`, `M${mark}d${rest}`]
  const [needsDayFirst, needsMonthFirst] = [1, 3].map((part) => dates.some((date) => +date[part] > 12))

  if (needsDayFirst !== needsMonthFirst) return [{ pattern: needsDayFirst ? dayFirst : monthFirst }]
  // By custom, a date with points has its day first.
  if (mark === '.' && !needsMonthFirst) return [{ pattern: dayFirst }]
  const reading = (pattern: string, day: string, month: string): DateReading =>
    MONTHS[+month - 1] ? { pattern, example: { value, day: `${+day} ${MONTHS[+month - 1]}` } } : { pattern }
  return [reading(dayFirst, first, second), reading(monthFirst, second, first)]
}

/** The ways to read a column's dates: one where its values settle it, and none where they are of no known shape. */
export function dateReadings(values: string[]): DateReading[] {
  for (const value of values) {
    const plain = PLAIN_SHAPES.find(([shape]) => shape.test(value))
    if (plain) return [{ pattern: plain[1] }]
    if (YEAR_LAST.test(value)) break
  }
  const dates = values.map((value) => YEAR_LAST.exec(value)).filter((date) => date !== null)
  return dates.length === 0 ? [] : dayAndMonthReadings(dates)
}
