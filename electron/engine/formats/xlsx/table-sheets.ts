import type { TableSpec } from '../../plan/table-spec'
import { ByteBuilder } from '../byte-builder'
import type { Rows } from '../format'
import type { Spool } from '../zip/spool'
import { type BatchNotes, fillInRow, ROW_END_MARK, unpackBatch } from './batch'
import { NARROWEST, withRoom } from './column-width'
import { columnLetters, createSheetEncoder } from './encode-rows'
import type { Sheet } from './package'
import { HEADER_STYLE, type Styles } from './styles'

const SHEET_ROWS = 1_048_576
/** Pieces end where the rows say, not where batches do, so the bytes do not depend on how the work was shared out. */
const PIECE_BYTES = 256 * 1024
const ROW_END = ROW_END_MARK.charCodeAt(0)

export interface LongCell {
  sheet: string
  /** Such as `C17`. */
  reference: string
  /** From 1 in the table; 0 for a column name. */
  row: number
  column: string
  text: string
}

/** What the sheets of one workbook share. */
export interface Book {
  spool: Spool
  styles: Styles
  /** Gives a legal name that no sheet has yet. */
  nameSheet(name: string): string
  keepLongCell(cell: LongCell): Promise<void>
}

/** The sheet of one table, and those that it runs on to. */
export class TableSheets {
  readonly sheets: Sheet[] = []
  /** By column, the numbers and dates that stay text. */
  readonly inexact: number[]
  private readonly widths: number[]
  private rowCount = 0
  private readonly waiting = new ByteBuilder()

  constructor(
    private readonly book: Book,
    readonly table: TableSpec,
    private readonly firstName: string,
    private readonly hasHeader: boolean,
  ) {
    this.inexact = table.columns.map(() => 0)
    this.widths = table.columns.map(() => NARROWEST)
  }

  /** Takes what the table's encoder made. */
  async add(packed: Uint8Array): Promise<void> {
    if (this.sheets.length === 0) await this.startSheet()
    await this.addBatch(unpackBatch(packed), false)
  }

  async end(): Promise<void> {
    if (this.sheets.length === 0) await this.startSheet()
    await this.spoolWaitingRows()
  }

  private async addBatch({ notes, xml }: { notes: BatchNotes; xml: Buffer }, isHeader: boolean): Promise<void> {
    this.takeNotes(notes, isHeader)
    const styles = notes.formats.map((format) => String(this.book.styles.indexOf(format)))
    let nextLong = 0
    for (let row = 0, start = 0; start < xml.length; row++) {
      if (this.sheet.rowCount === SHEET_ROWS) await this.startSheet()
      if (!isHeader) this.rowCount++
      const number = String(++this.sheet.rowCount)
      const end = xml.indexOf(ROW_END, start)
      fillInRow(xml.subarray(start, end), number, styles, this.waiting)
      start = end + 1
      if (this.waiting.length >= PIECE_BYTES) await this.spoolWaitingRows()
      for (; notes.longCells[nextLong]?.row === row; nextLong++) {
        const { column, text } = notes.longCells[nextLong]
        await this.book.keepLongCell({
          sheet: this.sheet.name,
          reference: columnLetters(column) + number,
          row: isHeader ? 0 : this.rowCount,
          column: isHeader ? columnLetters(column) : this.table.columns[column].name,
          text,
        })
      }
    }
  }

  private takeNotes({ widths, inexact }: BatchNotes, isHeader: boolean): void {
    for (const [column, count] of inexact.entries()) this.inexact[column] += count
    for (const [column, width] of widths.entries())
      this.widths[column] = Math.max(this.widths[column], withRoom(width, isHeader))
  }

  private async startSheet(): Promise<void> {
    await this.spoolWaitingRows()
    const name = this.sheets.length === 0 ? this.firstName : this.book.nameSheet(this.firstName)
    this.sheets.push({ name, rowCount: 0, hasHeader: this.hasHeader, widths: this.widths, pieces: [] })
    if (!this.hasHeader) return
    const columns = this.table.columns.map(({ name }) => ({ name, type: 'text' as const }))
    const encode = createSheetEncoder({ ...this.table, columns }, HEADER_STYLE)
    await this.addBatch(unpackBatch(encode(oneRow(columns.map(({ name }) => name))).bytes), true)
  }

  private async spoolWaitingRows(): Promise<void> {
    if (this.waiting.length > 0) await this.book.spool.add(this.waiting.take(), this.sheet.pieces)
  }

  private get sheet(): Sheet {
    return this.sheets[this.sheets.length - 1]
  }
}

export function oneRow(cells: string[]): Rows {
  return { count: 1, width: cells.length, text: (_, column) => cells[column], isMisfit: () => false }
}
