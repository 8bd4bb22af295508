import { fitsDouble, parseDecimal } from '../../rows/values/decimal'
import type { ColumnType, Encoder, TableSpec } from '../format'

/** JSON has no 64-bit integers, so the digits of one come in an array of their own. */
export type PackedValue = string | number | null | [digits: string]

/** What `Encoded.bytes` holds, as JSON. */
export interface Batch {
  rows: PackedValue[][]
  /** By column, the numbers that stay text because SQLite would round them. */
  inexact: number[]
}

const utf8 = new TextEncoder()

export function holdsNumbers(column: ColumnType): boolean {
  return column.type === 'date' ? /^unix/i.test(column.pattern) : column.type !== 'text'
}

export function createSqliteEncoder({ columns }: TableSpec): Encoder {
  const isNumeric = columns.map(holdsNumbers)
  return (rows) => {
    const batch: Batch = { rows: [], inexact: columns.map(() => 0) }
    for (let row = 0; row < rows.count; row++) {
      const values: PackedValue[] = []
      for (let column = 0; column < rows.width; column++) {
        const text = rows.text(row, column)
        const number = isNumeric[column] && !rows.isMisfit(row, column) && parseDecimal(text)
        if (!number) values.push(text === '' ? null : text)
        else if (fitsDouble(number)) values.push(Number(text))
        else if (/^-?\d{1,19}$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text)) values.push([text])
        else {
          batch.inexact[column]++
          values.push(text)
        }
      }
      batch.rows.push(values)
    }
    return { bytes: utf8.encode(JSON.stringify(batch)), rows: rows.count, guarded: 0 }
  }
}
