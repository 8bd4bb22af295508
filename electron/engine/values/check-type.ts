import type { ValueType } from '../../../shared/mapping'
import { createNumberReader } from './read-number'

const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/
/** `12,50` or `1.234,50`, but not `1,234`, whose comma may part the thousands. */
const WITH_COMMA = /^-?(?![1-9]\d{0,2},\d{3}$)(0|[1-9]\d*|[1-9]\d{0,2}(\.\d{3})+),\d+$/

/** `.5` or `1.5E3`. */
const WITH_POINT = /^[-+]?(0|[1-9]\d*)?\.\d+(e[-+]?[01]?\d)?$/i
const readNumber = createNumberReader('.')

/** A plus sign, and the zeros after either sign. */
const PADDING = /^(?:\+|(-))0*(?=\d)/

function asNumber(written: string): string | null {
  const text = written.replace(PADDING, '$1')
  if (PLAIN_NUMBER.test(text)) return text
  if (WITH_POINT.test(text)) return readNumber(text)
  return WITH_COMMA.test(text) ? text.replaceAll('.', '').replace(',', '.') : null
}

/**
 * Gives a text as it is stored with a type, or null if it cannot be. `00731` cannot: as a number it would lose its
 * zeros.
 */
export async function checkType(type: ValueType): Promise<(text: string) => string | null> {
  if (type !== 'date') return type === 'text' ? (text) => text : asNumber
  const { readIso } = await import('./dates/standard-dates')
  return (text) => (readIso(text) === null ? null : text)
}
