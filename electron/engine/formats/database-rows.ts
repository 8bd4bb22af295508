import Papa from 'papaparse'
import type { ColumnSpec, TableSpec } from '../plan/table-spec'
import type { ByteBuilder } from './byte-builder'
import { cellsInHeap } from './cells-in-heap'
import { OTHER_FORMS } from './column-forms-layout'
import { createFastCsv } from './fast-csv'
import type { Encoder, Rows } from './format'
import { holdsNumbers } from './sqlite/numbers'

// Rows travel to a database as the CSV that PostgreSQL's COPY reads: commas, line feeds, and nothing for NULL. Before
// a batch stand two bytes for each number or date column, which say what its cells are like. Where that shows that no
// cell needs a second look, the CSV goes to the server as it is.

/** Starts a cell of a number or date column that holds other text. No number or date starts with it. */
export const MISFIT_MARK = '\0'

export interface ColumnForms {
  /** The bits of `column-forms-layout.ts`. */
  forms: number
  /** The most digits that a number or a second needs after its point. */
  places: number
}

export function typedColumnsOf(columns: ColumnSpec[]): number[] {
  return [...columns.keys()].filter((at) => columns[at].type === 'number' || columns[at].type === 'date')
}

function printCellByCell(rows: Rows, typed: number[], csv: ByteBuilder): void {
  for (let row = 0; row < rows.count; row++) {
    for (let column = 0; column < rows.width; column++) {
      let text = rows.text(row, column)
      if (text !== '' && rows.isMisfit(row, column) && typed.includes(column)) text = MISFIT_MARK + text
      // A line that holds only `\.` would end a COPY.
      csv.addText(/[",\r\n\\\ufeff]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)
      csv.addText(column < rows.width - 1 ? ',' : '\n')
    }
  }
}

export function createDatabaseEncoder({ columns }: TableSpec): Encoder {
  const typed = typedColumnsOf(columns)
  const printAtOnce = createFastCsv({ quoting: 'minimal', lineEnd: 'lf', formulaGuard: false }, 0x2c)
  const encode: Encoder = (rows, out) => {
    const { count, width } = rows
    const { heap, cells, misfits } = cellsInHeap(rows)
    const hasMisfits = heap.bytes.subarray(misfits, misfits + count * width).includes(1)
    const forms = typed.map((at) =>
      hasMisfits ? OTHER_FORMS : heap.kernel.formsOfColumn(cells + 8 * at, count, 8 * width, holdsNumbers(columns[at])),
    )
    out.addBytes(Uint8Array.from(forms.flatMap((each) => [each & 0xff, each >> 8])))
    // The kernel would write a lone empty cell in quotes, which is an empty text and not NULL.
    if (hasMisfits || width === 1) printCellByCell(rows, typed, out)
    else printAtOnce(rows, out)
  }
  return Object.assign(encode, { isJoinable: typed.length === 0 })
}

/** Takes apart what the encoder wrote for a table with so many typed columns. */
export function splitBatch(bytes: Uint8Array, typed: number): { columns: ColumnForms[]; csv: Uint8Array } {
  const columns = Array.from({ length: typed }, (_, at) => ({ forms: bytes[2 * at], places: bytes[2 * at + 1] }))
  return { columns, csv: bytes.subarray(2 * typed) }
}

export function decodeRows(csv: Uint8Array): string[][] {
  const text = Buffer.from(csv.buffer, csv.byteOffset, csv.length).toString()
  // The last line feed gives one row more.
  return Papa.parse<string[]>(text, { delimiter: ',', newline: '\n' }).data.slice(0, -1)
}
