import type { Notice } from '../../../../shared/notices'
import { startOf } from '../../../../shared/unique-names'
import { count } from '../../../../shared/wording'
import type { TableSpec } from '../../plan/table-spec'
import { ByteBuilder } from '../byte-builder'
import { cellListOf } from '../cell-list'
import { CellListRoom } from '../cell-list-room'
import { MOST_CELL_CHARACTERS } from '../writer-layout'
import { type Book, cellText, type LongCell, TableSheets } from './table-sheets'

export const LONG_CELLS_SHEET = 'Long cells'
const CUT_NOTE = `… [the whole text is in the sheet "${LONG_CELLS_SHEET}"]`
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

/** As many whole characters as a cell holds. Excel counts one of four bytes as two. */
function firstPart(text: Buffer): Buffer {
  let end = 0
  for (let characters = 0; end < text.length; end++) {
    if ((text[end] & 0xc0) !== 0x80) characters += text[end] < 0xf0 ? 1 : 2
    if (characters > MOST_CELL_CHARACTERS) break
  }
  return text.subarray(0, end)
}

/** Keeps the whole text of cells that are too long for Excel, in parts. It is in the workbook, and so travels with it. */
export class LongCells {
  readonly sheets: TableSheets
  private count = 0
  private readonly places: string[] = []
  private readonly list = new ByteBuilder()
  private readonly waiting: LongCell[] = []
  /** Its own, since the long cells still lie in that of the tables. */
  private readonly room: CellListRoom

  constructor(private readonly book: Book) {
    this.sheets = new TableSheets(book, TABLE, LONG_CELLS_SHEET, true)
    this.room = new CellListRoom(book.heap)
  }

  /** Returns the text that stands for it in its own sheet. */
  keep(cell: LongCell): string {
    const { sheet, reference, row, column, start, end } = cell
    if (++this.count <= MOST_NAMED) {
      const place = row === 0 ? 'the name of' : `row ${row.toLocaleString('en')},`
      this.places.push(`${place} column ${column} (${sheet}!${reference})`)
    }
    this.waiting.push(cell)
    return startOf(cellText(this.book, start, end), MOST_CELL_CHARACTERS - CUT_NOTE.length) + CUT_NOTE
  }

  /** To be called after each cell list, before another takes its place. */
  writeParts(): void {
    for (const { sheet, reference, start, end } of this.waiting.splice(0)) {
      for (let part = 1, at = start; at < end; part++) {
        const text = firstPart(this.book.room.bytesAt(at, end))
        this.room.load(cellListOf([sheet, reference, String(part), text], this.list))
        this.sheets.addRows()
        at += text.length
      }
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
