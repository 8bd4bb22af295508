export const MONTHS = 'January February March April May June July August September October November December'.split(' ')
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')

/** Sources of regular expressions, without groups, for matching in any letter case. */
export const MONTH_SOURCE = `${wordsSource(MONTHS)}|Sept\\.?`
export const WEEKDAY_SOURCE = `${wordsSource(WEEKDAYS)}|Tues|Thurs?`

const MONTH_NUMBERS = new Map(MONTHS.map((name, index) => [name.slice(0, 3).toLowerCase(), index + 1]))

function wordsSource(words: string[]): string {
  return words.map((word) => `${word}|${word.slice(0, 3)}\\.?`).join('|')
}

export function readMonthName(text: string): number {
  return MONTH_NUMBERS.get(text.slice(0, 3).toLowerCase()) ?? 0
}

/** As POSIX has it: 69 to 99 are 19xx, and 00 to 68 are 20xx. The result never depends on today's date. */
export function readShortYear(text: string): number {
  return Number(text) + (Number(text) < 69 ? 2000 : 1900)
}

/** From 0 for Sunday. */
export function readWeekdayName(text: string): number {
  const start = text.slice(0, 3).toLowerCase()
  return WEEKDAYS.findIndex((name) => name.toLowerCase().startsWith(start))
}

/** `+02:00`, or `+0200` with an empty separator. */
export function printOffset(offset: number, separator: string): string {
  const minutes = Math.abs(offset)
  return `${offset < 0 ? '-' : '+'}${padded(Math.floor(minutes / 60), 2)}${separator}${padded(minutes % 60, 2)}`
}

export function padded(number: number, width: number): string {
  return String(number).padStart(width, '0')
}
