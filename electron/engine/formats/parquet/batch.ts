import type { TableSpec } from '../../plan/table-spec'
import type { ColumnType } from '../../values/column-type'
import type { ByteBuilder } from '../byte-builder'
import { cellsInHeap, gatherOutput } from '../cells-in-heap'
import type { Encoder, HeapCells, Rows } from '../format'
import type { Needs, TypedColumn } from './column-storage'
import { dateColumn } from './dates'
import { numberColumn } from './numbers'
import { type Page, pageHeader } from './pages'

/** A batch gives each column a page, and small pages compress badly. */
const BATCH_CELLS = 1 << 17

/**
 * An encoded batch is the bytes of its columns, and then a line of JSON with one of these for each. A column of text has
 * the body and the header of its page. A typed one has its texts and what was parsed from them: its storage depends on all the rows.
 */
type Part = { size: number; headerSize: number; rawSize: number } | { size: number; parsedSize: number; needs: Needs }

export type ColumnBatch = Page | { texts: Buffer; parsed: Buffer; needs: Needs }

/** Null for a column of text. */
export function typedColumn(column: ColumnType): TypedColumn | null {
  if (column.type === 'text') return null
  return column.type === 'date' && !/^unix/i.test(column.pattern) ? dateColumn(column.pattern) : numberColumn
}

function addTextColumn({ heap, cells }: HeapCells, { count, width }: Rows, column: number, out: ByteBuilder): Part {
  const before = out.length
  const rawSize = gatherOutput(heap, out, () => heap.kernel.compressColumn(cells + 8 * column, count, 8 * width))
  const size = out.length - before
  const header = pageHeader(count, rawSize, size)
  out.addBytes(header)
  return { size, headerSize: header.length, rawSize }
}

function addTypedColumn(type: TypedColumn, raw: HeapCells, rows: Rows, column: number, out: ByteBuilder): Part {
  const { heap } = raw
  const { count, width } = rows
  const first = raw.cells + 8 * column
  // The room is used and not claimed, so the next column has it again.
  const start = heap.roomForValues(heap.kernel.columnBytes(first, count, 8 * width))
  const texts = heap.bytes.subarray(start, heap.kernel.gatherColumn(first, count, 8 * width, start))
  const { needs, parsed } = type.measure(texts, count)
  // What a transform could not read may still look like a number, as 1.5 does where the decimal mark is a comma.
  for (let row = 0; row < count; row++) if (rows.isMisfit(row, column)) needs.unfit = 1
  out.addBytes(texts)
  out.addBytes(parsed)
  return { size: texts.length, parsedSize: parsed.length, needs }
}

export function createParquetEncoder({ columns }: TableSpec): Encoder {
  const types = columns.map(typedColumn)
  const encode: Encoder = (rows, out) => {
    const raw = cellsInHeap(rows)
    const parts = types.map((type, column) =>
      type ? addTypedColumn(type, raw, rows, column, out) : addTextColumn(raw, rows, column, out),
    )
    out.addText(`\n${JSON.stringify(parts)}`)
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
      : { body: next(part.size), header: next(part.headerSize), rawSize: part.rawSize },
  )
}
