import type { ColumnType } from '../../values/column-type'
import { fitsDouble, parseDecimal } from '../../values/decimal'

/** How a number is stored: as text, a double, a 64-bit integer, or as text because SQLite would round it. */
export type Storage = 't' | 'd' | 'i' | 'r'

export function holdsNumbers(column: ColumnType): boolean {
  return column.type === 'date' ? /^unix/i.test(column.pattern) : column.type !== 'text'
}

export function storageOfNumber(text: string): Storage {
  const number = parseDecimal(text)
  if (!number) return 't'
  if (fitsDouble(number)) return 'd'
  return /^-?\d{1,19}$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text) ? 'i' : 'r'
}
