import Papa from 'papaparse'
import type { TableSpec } from '../plan/table-spec'
import type { Encoder } from './format'

// Rows travel to a database as the CSV that PostgreSQL's COPY reads: commas, line feeds, and nothing for NULL. The
// fast lane can write that, and where no cell needs a second look it goes to the server as it is.

/** Starts a cell of a number or date column that holds other text. No number or date starts with it. */
export const MISFIT_MARK = '\0'

export function createDatabaseEncoder({ columns }: TableSpec): Encoder {
  const isTyped = columns.map(({ type }) => type === 'number' || type === 'date')
  return (rows, csv) => {
    for (let row = 0; row < rows.count; row++) {
      for (let column = 0; column < rows.width; column++) {
        let text = rows.text(row, column)
        if (text !== '' && isTyped[column] && rows.isMisfit(row, column)) text = MISFIT_MARK + text
        // A line that holds only `\.` would end a COPY.
        csv.addText(/[",\r\n\\\ufeff]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)
        csv.addText(column < rows.width - 1 ? ',' : '\n')
      }
    }
  }
}

export function decodeRows(csv: Uint8Array): string[][] {
  const text = Buffer.from(csv.buffer, csv.byteOffset, csv.length).toString()
  // The last line feed gives one row more.
  return Papa.parse<string[]>(text, { delimiter: ',', newline: '\n' }).data.slice(0, -1)
}
