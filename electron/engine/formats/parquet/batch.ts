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
/** Each text of a typed column comes after its length. */
const LENGTH_BYTES = 4
const EXAMPLE_LENGTH = 60

const shortened = (text: string) => (text.length > EXAMPLE_LENGTH ? `${text.slice(0, EXAMPLE_LENGTH)}…` : text)

/**
 * An encoded batch is the bytes of its columns, and then a line of JSON with one of these for each. A column of text has
 * the body and the header of its page. A typed one has its texts, and unless all are plain what was
 * parsed from them: its storage depends on all the rows.
 */
type Part =
  | { size: number; headerSize: number; rawSize: number }
  | { size: number; parsedSize: number | null; needs: Needs; unfit?: string }

export type ColumnBatch = Page | { texts: Buffer; parsed: Buffer | null; needs: Needs; unfit?: string }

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
  const end = heap.kernel.gatherColumn(first, count, 8 * width, start)
  const texts = heap.bytes.subarray(start, end)
  out.addBytes(texts)
  // What a transform could not read may still look like a number, as 1.5 does where the decimal mark is a comma.
  if (heap.kernel.hasMisfit(raw.misfits + column, count, width)) {
    let row = 0
    while (row < count - 1 && !rows.isMisfit(row, column)) row++
    return { size: texts.length, parsedSize: null, needs: { unfit: 1 }, unfit: shortened(rows.text(row, column)) }
  }
  const filled = Number(texts.length > LENGTH_BYTES * count)
  const plainNeeds = type.measurePlain(heap.kernel, start, end)
  if (plainNeeds) return { size: texts.length, parsedSize: null, needs: { ...plainNeeds, filled } }
  const { needs, parsed, unfit } = type.measure(texts, count)
  out.addBytes(parsed)
  return {
    size: texts.length,
    parsedSize: parsed.length,
    needs: { ...needs, filled },
    unfit: unfit && shortened(unfit),
  }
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
      ? {
          texts: next(part.size),
          parsed: part.parsedSize === null ? null : next(part.parsedSize),
          needs: part.needs,
          unfit: part.unfit,
        }
      : { body: next(part.size), header: next(part.headerSize), rawSize: part.rawSize },
  )
}
