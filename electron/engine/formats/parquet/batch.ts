import type { TableSpec } from '../../plan/table-spec'
import type { ColumnType } from '../../values/column-type'
import type { ByteBuilder } from '../byte-builder'
import { cellsInHeap } from '../cells-in-heap'
import type { Encoder, HeapCells, Rows } from '../format'
import type { Needs, TypedColumn } from './column-storage'
import { dateColumn } from './dates'
import { numberColumn } from './numbers'
import { addPage } from './pages'

/** A batch gives each column a page, and small pages compress badly. */
const BATCH_CELLS = 1 << 17

/**
 * An encoded batch is the bytes of its columns, and then a line of JSON with one of these for each. A column of text has
 * its finished page. A typed one has its texts and what was parsed from them: its storage depends on all the rows.
 */
type Part = { size: number; rawSize: number } | { size: number; parsedSize: number; needs: Needs }

export type ColumnBatch = { bytes: Buffer; rawSize: number } | { texts: Buffer; parsed: Buffer; needs: Needs }

/** Null for a column of text. */
export function typedColumn(column: ColumnType): TypedColumn | null {
  if (column.type === 'text') return null
  return column.type === 'date' && !/^unix/i.test(column.pattern) ? dateColumn(column.pattern) : numberColumn
}

/** Returns the addresses of a column's cells in Parquet's plain encoding, which are valid until the next call. */
function gatherTexts({ heap, cells }: HeapCells, { count, width }: Rows, column: number): [start: number, end: number] {
  const first = cells + 8 * column
  // The room is used and not claimed, so the next column has it again.
  const start = heap.roomForValues(heap.kernel.columnBytes(first, count, 8 * width))
  return [start, heap.kernel.gatherColumn(first, count, 8 * width, start)]
}

export function createParquetEncoder({ columns }: TableSpec): Encoder {
  const typed = columns.map(typedColumn)

  function encodeColumn(rows: Rows, cells: HeapCells, column: number, out: ByteBuilder): Part {
    const { heap } = cells
    const [start, end] = gatherTexts(cells, rows, column)
    const texts = heap.bytes.subarray(start, end)
    const measured = typed[column]?.measure(texts, rows.count)
    if (!measured) {
      const before = out.length
      const rawSize = addPage(out, texts, rows.count)
      return { size: out.length - before, rawSize }
    }
    // What a transform could not read may still look like a number, as 1.5 does where the decimal mark is a comma.
    for (let row = 0; row < rows.count; row++) if (rows.isMisfit(row, column)) measured.needs.unfit = 1
    out.addBytes(texts)
    out.addBytes(measured.parsed)
    return { size: texts.length, parsedSize: measured.parsed.length, needs: measured.needs }
  }

  const encode: Encoder = (rows, out) => {
    const cells = cellsInHeap(rows)
    out.addText(`\n${JSON.stringify(columns.map((_, column) => encodeColumn(rows, cells, column, out)))}`)
  }
  return Object.assign(encode, { batchCells: BATCH_CELLS })
}

export function decodeBatch(encoded: Uint8Array): ColumnBatch[] {
  const bytes = Buffer.from(encoded.buffer, encoded.byteOffset, encoded.length)
  let at = 0
  const next = (size: number) => {
    at += size
    return bytes.subarray(at - size, at)
  }
  return (JSON.parse(bytes.toString('utf8', bytes.lastIndexOf('\n'))) as Part[]).map((part) =>
    'needs' in part
      ? { texts: next(part.size), parsed: next(part.parsedSize), needs: part.needs }
      : { bytes: next(part.size), rawSize: part.rawSize },
  )
}
