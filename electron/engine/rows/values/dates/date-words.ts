export const MONTHS = 'January February March April May June July August September October November December'.split(' ')
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')

/** Hours ahead of UTC of the zones that RFC 822 names. Most other abbreviations stand for several zones. */
const ZONES: Record<string, number> = { EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 }

/** Sources of regular expressions, without groups, for matching in any letter case. */
export const MONTH_SOURCE = `${wordsSource(MONTHS)}|Sept\\.?`
export const WEEKDAY_SOURCE = `${wordsSource(WEEKDAYS)}|Tues|Thurs?`
export const OFFSET_SOURCE = `Z|(?:GMT|UTC?)(?:[+-]\\d\\d?(?::?\\d\\d)?)?|[+-]\\d\\d(?::?\\d\\d)?|[ECMP][SD]T`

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

/** Takes a match of `OFFSET_SOURCE`, and gives minutes ahead of UTC; NaN for one that no clock has. */
export function readOffset(text: string): number {
  if (text === 'Z') return 0
  const match = /([+-])(\d\d?):?(\d\d)?$/.exec(text)
  if (!match) return (ZONES[text.toUpperCase()] ?? 0) * 60
  const hours = Number(match[2])
  const minutes = Number(match[3] ?? 0)
  if (hours > 23 || minutes > 59) return Number.NaN
  return match[1] === '-' ? 0 - hours * 60 - minutes : hours * 60 + minutes
}

/** `+02:00`, or `+0200` with an empty separator. */
export function printOffset(offset: number, separator: string): string {
  const minutes = Math.abs(offset)
  return `${offset < 0 ? '-' : '+'}${padded(Math.floor(minutes / 60), 2)}${separator}${padded(minutes % 60, 2)}`
}

export function padded(number: number, width: number): string {
  return String(number).padStart(width, '0')
}
