import type { TableSpec } from '../../plan/table-spec'
import type { ColumnType } from '../../values/column-type'
import { fitsDouble, parseDecimal } from '../../values/decimal'
import { ByteBuilder } from '../byte-builder'
import type { Encoder } from '../format'

/**
 * How a cell is stored: as text, a double, a 64-bit integer, or as text because SQLite would round it.
 * It is encoded as this letter, the text's length, a colon and the text. JSON would cost memory:
 * `JSON.parse` puts short strings straight into the part of the heap that is seldom collected.
 */
export type Storage = 't' | 'd' | 'i' | 'r'

const utf8 = new TextDecoder()

export function holdsNumbers(column: ColumnType): boolean {
  return column.type === 'date' ? /^unix/i.test(column.pattern) : column.type !== 'text'
}

export function createSqliteEncoder({ columns }: TableSpec): Encoder {
  const isNumeric = columns.map(holdsNumbers)
  const cells = new ByteBuilder()
  return (rows) => {
    cells.length = 0
    for (let row = 0; row < rows.count; row++) {
      for (let column = 0; column < rows.width; column++) {
        const text = rows.text(row, column)
        const storage = isNumeric[column] && !rows.isMisfit(row, column) ? storageOfNumber(text) : 't'
        cells.addText(`${storage}${text.length}:`)
        cells.addText(text)
      }
    }
    return { bytes: cells.take(), rows: rows.count, guarded: 0 }
  }
}

/** Calls `take` for each cell that the encoder wrote, row by row. */
export function decodeCells(bytes: Uint8Array, take: (storage: Storage, text: string) => void): void {
  const cells = utf8.decode(bytes)
  for (let at = 0; at < cells.length; ) {
    const start = cells.indexOf(':', at) + 1
    const end = start + Number(cells.slice(at + 1, start - 1))
    take(cells[at] as Storage, cells.slice(start, end))
    at = end
  }
}

export function storageOfNumber(text: string): Storage {
  const number = parseDecimal(text)
  if (!number) return 't'
  if (fitsDouble(number)) return 'd'
  return /^-?\d{1,19}$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text) ? 'i' : 'r'
}
