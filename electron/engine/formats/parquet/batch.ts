import type { TableSpec } from '../../plan/table-spec'
import type { ColumnType } from '../../values/column-type'
import { ByteBuilder } from '../byte-builder'
import type { Encoder, Rows } from '../format'
import type { Needs, TypedColumn } from './column-storage'
import { dateColumn } from './dates'
import { numberColumn } from './numbers'
import { addPage } from './pages'

/** A batch gives each column a page, and small pages compress badly. */
const BATCH_CELLS = 1 << 17

/**
 * An encoded batch is a line of JSON with one of these for each column, and then their bytes. A column of text has
 * its finished page. A typed one has its texts and what was parsed from them: its storage depends on all the rows.
 */
type Part = { size: number; rawSize: number } | { size: number; parsedSize: number; needs: Needs }

export type ColumnBatch = { bytes: Buffer; rawSize: number } | { texts: Buffer; parsed: Buffer; needs: Needs }

/** Null for a column of text. */
export function typedColumn(column: ColumnType): TypedColumn | null {
  if (column.type === 'text') return null
  return column.type === 'date' && !/^unix/i.test(column.pattern) ? dateColumn(column.pattern) : numberColumn
}

/** A column's cells in Parquet's plain encoding, valid until the next call. */
function textsOf(rows: Rows, column: number, out: ByteBuilder): Buffer {
  out.length = 0
  const { raw, count, width } = rows
  if (!raw) {
    for (let row = 0; row < count; row++) {
      out.reserve(4)
      const start = out.length
      out.length += 4
      out.addText(rows.text(row, column))
      out.bytes.writeInt32LE(out.length - start - 4, start)
    }
    return out.bytes.subarray(0, out.length)
  }
  const { heap } = raw
  const { words } = heap
  const first = raw.cells / 4 + 2 * column
  let size = 0
  for (let cell = first; cell < first + 2 * width * count; cell += 2 * width) size += 4 + words[cell + 1] - words[cell]
  // The room is used and not claimed, so the next column has it again.
  const start = heap.roomForValues(size)
  return heap.bytes.subarray(start, heap.kernel.gatherColumn(4 * first, count, 8 * width, start))
}

export function createParquetEncoder({ columns }: TableSpec): Encoder {
  const typed = columns.map(typedColumn)
  const scratch = new ByteBuilder()
  const body = new ByteBuilder()

  function encodeColumn(rows: Rows, column: number): Part {
    const texts = textsOf(rows, column, scratch)
    const measured = typed[column]?.measure(texts, rows.count)
    if (!measured) {
      const start = body.length
      const rawSize = addPage(body, texts, rows.count)
      return { size: body.length - start, rawSize }
    }
    // What a transform could not read may still look like a number, as 1.5 does where the decimal mark is a comma.
    for (let row = 0; row < rows.count; row++) if (rows.isMisfit(row, column)) measured.needs.unfit = 1
    body.addBytes(texts)
    body.addBytes(measured.parsed)
    return { size: texts.length, parsedSize: measured.parsed.length, needs: measured.needs }
  }

  const encode: Encoder = (rows) => {
    body.length = 0
    const parts = Buffer.from(`${JSON.stringify(columns.map((_, column) => encodeColumn(rows, column)))}\n`)
    return { bytes: Buffer.concat([parts, body.bytes.subarray(0, body.length)]), rows: rows.count, guarded: 0 }
  }
  return Object.assign(encode, { batchCells: BATCH_CELLS })
}

export function decodeBatch(encoded: Uint8Array): ColumnBatch[] {
  const bytes = Buffer.from(encoded.buffer, encoded.byteOffset, encoded.length)
  let at = bytes.indexOf('\n') + 1
  const next = (size: number) => {
    at += size
    return bytes.subarray(at - size, at)
  }
  return (JSON.parse(bytes.toString('utf8', 0, at)) as Part[]).map((part) =>
    'needs' in part
      ? { texts: next(part.size), parsed: next(part.parsedSize), needs: part.needs }
      : { bytes: next(part.size), rawSize: part.rawSize },
  )
}
