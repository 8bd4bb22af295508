import type { Notice } from '../../../../shared/notices'
import { startOf } from '../../../../shared/unique-names'
import { count } from '../../../../shared/wording'
import type { TableSpec } from '../../plan/table-spec'
import { CELL_LIMIT, createSheetEncoder, LONG_CELLS_SHEET } from './encode-rows'
import { type Book, type LongCell, oneRow, TableSheets } from './table-sheets'

const TABLE: TableSpec = {
  name: LONG_CELLS_SHEET,
  columns: [
    { name: 'sheet', type: 'text' },
    { name: 'cell', type: 'text' },
    { name: 'part', type: 'number' },
    { name: 'text', type: 'text' },
  ],
}
const MOST_NAMED = 5

/** Keeps the whole text of cells that are too long for Excel, in parts. It is in the workbook, and so travels with it. */
export class LongCells {
  readonly sheets: TableSheets
  private count = 0
  private readonly places: string[] = []
  private readonly encode = createSheetEncoder(TABLE)

  constructor(book: Book) {
    this.sheets = new TableSheets(book, TABLE, LONG_CELLS_SHEET, true)
  }

  async keep({ sheet, reference, row, column, text }: LongCell): Promise<void> {
    if (++this.count <= MOST_NAMED) {
      const place = row === 0 ? 'the name of' : `row ${row.toLocaleString('en')},`
      this.places.push(`${place} column ${column} (${sheet}!${reference})`)
    }
    for (let part = 1, at = 0; at < text.length; part++) {
      const stretch = startOf(text.slice(at, at + CELL_LIMIT + 1), CELL_LIMIT)
      await this.sheets.add(this.encode(oneRow([sheet, reference, String(part), stretch])).bytes)
      at += stretch.length
    }
  }

  notice(): Notice {
    const cells = count(this.count, 'cell is', 'cells are')
    const more = this.count > MOST_NAMED ? '; and more' : ''
    return {
      code: 'long-cells',
      message:
        `${cells} longer than the 32,767 characters that Excel allows: ${this.places.join('; ')}${more}. ` +
        `Such a cell holds the start of its text, and the sheet "${LONG_CELLS_SHEET}" holds all of it, in parts.`,
    }
  }
}
