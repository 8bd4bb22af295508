import { usageError } from './errors'
import { printWord } from './filter-syntax'
import { isQuote, readQuoted } from './quoted-text'

const DIRECTION = /\s+(?:(desc)|asc)(?:ending)?$/i

/** Reads `Score desc`, `Unit price` or `"Item desc" asc`. Throws a usage error. */
export function parseSortKey(text: string): { name: string; descending: boolean } {
  const source = text.trim()
  const quoted = isQuote(source[0]) ? readQuoted(source, 0) : null
  const rest = source.slice(quoted?.end ?? 0)
  const direction = DIRECTION.exec(rest)
  const unquoted = rest.slice(0, direction?.index)
  if (quoted ? unquoted !== '' : unquoted === '')
    throw usageError('Write one column, and after it asc or desc if you like, as in Score desc.')
  return { name: quoted?.text ?? unquoted, descending: Boolean(direction?.[1]) }
}

export function printSortKey(columnName: string, descending: boolean): string {
  return printWord(columnName) + (descending ? ' desc' : '')
}

/** Reads a number of rows, or `all` for no limit. */
export function parseLimit(text: string): number | null {
  if (text === 'all') return null
  if (!/^[1-9]\d{0,14}$/.test(text)) throw usageError('Write a whole number from 1 up, or all.')
  return Number(text)
}
