import type { Heap } from '../../kernel/heap'
import type { ColumnSpec, TableSpec } from '../../plan/table-spec'
import type { CellListRoom } from '../cell-list-room'
import * as layout from '../writer-layout'
import type { Spool } from '../zip/spool'
import { addSheetMarkup, columnLetters, textCell, valueCell } from './cells'
import type { Sheet } from './package'
import { HEADER_STYLE, type Styles, TEXT_STYLE } from './styles'
import { createTypedReader } from './typed-cells'

/** Pieces end where the cells say, not where batches do, so the bytes do not depend on how the work was shared out. */
const PIECE_BYTES = 256 * 1024
/** A piece may run over by one cell. */
export const MOST_PIECE_BYTES = PIECE_BYTES + layout.ESCAPE_BYTES * layout.MOST_CELL_CHARACTERS
/** In Excel's unit, the width of a digit. */
const NARROWEST = 8

export interface LongCell {
  sheet: string
  /** Such as `C17`. */
  reference: string
  /** From 1 in the table; 0 for a column name. */
  row: number
  column: string
  /** The addresses of its text. */
  start: number
  end: number
}

/** What the sheets of one workbook share. */
export interface Book {
  heap: Heap
  /** For the tables' cell lists. */
  room: CellListRoom
  spool: Spool
  styles: Styles
  /** Gives a legal name that no sheet has yet. */
  nameSheet(name: string): string
  /** Returns the text that stands for it in its own sheet. */
  keepLongCell(cell: LongCell): string
}

/** The text between two addresses; of one that is too long for a cell, a start that is still too long. */
export function cellText({ room }: Book, start: number, end: number): string {
  return room.bytesAt(start, Math.min(end, start + 3 * layout.MOST_CELL_CHARACTERS + 8)).toString()
}

function kindOf(column: ColumnSpec): number {
  if (column.type === 'text') return layout.TEXT_COLUMN
  if (column.type !== 'date' || /^unix/i.test(column.pattern)) return layout.NUMBER_COLUMN
  return column.pattern === 'iso' ? layout.DATE_COLUMN : layout.PATTERN_COLUMN
}

/** The sheet of one table, and those that it runs on to. */
export class TableSheets {
  readonly sheets: Sheet[] = []
  /** By column, the numbers and dates that stay text. */
  readonly inexact: number[]
  private readonly widths: number[]
  private readonly readers: ReturnType<typeof createTypedReader>[]
  // Addresses, of what `writer-layout.ts` describes and of the piece at hand.
  private readonly state: number
  private readonly columns: number
  private readonly markup: number
  private readonly piece: number

  constructor(
    private readonly book: Book,
    readonly table: TableSpec,
    private readonly firstName: string,
    private readonly hasHeader: boolean,
  ) {
    const { heap } = book
    this.inexact = table.columns.map(() => 0)
    this.widths = table.columns.map(() => NARROWEST)
    this.readers = table.columns.map(createTypedReader)
    this.state = heap.reserveWords(layout.SHEET_WORDS)
    this.columns = heap.addWords(table.columns.flatMap((column) => [kindOf(column), 0]))
    this.markup = addSheetMarkup(heap, table.columns.length)
    this.piece = heap.reserve(MOST_PIECE_BYTES)
    this.setWord(layout.SHEET_OUT, this.piece)
  }

  /** Adds the rows of the cell list that the kernel has been given. */
  addRows(): void {
    const { heap, styles } = this.book
    heap.host.sheetCell = (column, start, end, isMisfit, out) => {
      const xml = this.cell(column, start, end, isMisfit === 1)
      return out + heap.bytes.write(xml, out)
    }
    heap.host.sheetStyle = (column, start, end) => {
      // The kernel has read this value, so it is of the column's type.
      const typed = this.readers[column]?.(heap.text(start, end)) as { format: string }
      return styles.indexOf(typed.format)
    }
    while (heap.kernel.hasCellsLeft()) {
      const isFull = this.word(layout.SHEET_ROW) === layout.MOST_SHEET_ROWS && !this.word(layout.SHEET_ROW_IS_OPEN)
      if (this.sheets.length === 0 || isFull) this.startSheet()
      heap.kernel.writeSheetRows(this.state, this.columns, this.markup, this.piece + PIECE_BYTES)
      this.spool(PIECE_BYTES)
    }
  }

  end(): void {
    if (this.sheets.length === 0) this.startSheet()
    this.endSheet()
    const { words } = this.book.heap
    for (const column of this.widths.keys())
      this.widen(column, words[this.columns / 4 + layout.COLUMN_WORDS * column + layout.COLUMN_WIDTH] + 2)
  }

  /** A cell that the kernel has left to JavaScript, from after its reference. */
  private cell(column: number, start: number, end: number, isMisfit: boolean): string {
    const text = cellText(this.book, start, end)
    if (text.length > layout.MOST_CELL_CHARACTERS) return textCell(this.keepLongCell(column, start, end), TEXT_STYLE)
    const typed = isMisfit ? null : this.readers[column]?.(text)
    if (typed === 'inexact') this.inexact[column]++
    else if (typed) return valueCell(typed.value, this.book.styles.indexOf(typed.format))
    return textCell(text, TEXT_STYLE)
  }

  private keepLongCell(column: number, start: number, end: number): string {
    const number = this.word(layout.SHEET_ROW)
    const headers = Number(this.hasHeader)
    const isHeader = number === headers
    return this.book.keepLongCell({
      sheet: this.sheet.name,
      reference: columnLetters(column) + number,
      row: isHeader ? 0 : (this.sheets.length - 1) * (layout.MOST_SHEET_ROWS - headers) + number - headers,
      column: isHeader ? columnLetters(column) : this.table.columns[column].name,
      start,
      end,
    })
  }

  private startSheet(): void {
    if (this.sheets.length > 0) this.endSheet()
    const name = this.sheets.length === 0 ? this.firstName : this.book.nameSheet(this.firstName)
    this.sheets.push({ name, rowCount: 0, hasHeader: this.hasHeader, widths: this.widths, pieces: [] })
    this.setWord(layout.SHEET_ROW, Number(this.hasHeader))
    if (this.hasHeader) this.addHeader()
  }

  private endSheet(): void {
    this.spool(1)
    this.sheet.rowCount = this.word(layout.SHEET_ROW)
  }

  private addHeader(): void {
    const { heap } = this.book
    this.addXml('<row r="1">')
    for (const [column, { name }] of this.table.columns.entries()) {
      if (name === '') continue
      const [start, end] = [heap.addValue(name), heap.valueEnd]
      // A header is bold, and has the filter's button beside it.
      this.widen(column, heap.kernel.widthOf(start, end) + 4)
      const text = name.length > layout.MOST_CELL_CHARACTERS ? this.keepLongCell(column, start, end) : name
      this.addXml(`<c r="${columnLetters(column)}1${textCell(text, HEADER_STYLE)}`)
    }
    this.addXml('</row>')
  }

  private addXml(xml: string): void {
    const out = this.word(layout.SHEET_OUT)
    this.setWord(layout.SHEET_OUT, out + this.book.heap.bytes.write(xml, out))
    this.spool(PIECE_BYTES)
  }

  private widen(column: number, width: number): void {
    this.widths[column] = Math.max(this.widths[column], Math.min(width, layout.WIDEST_COLUMN))
  }

  /** Ends the piece at hand if it has so many bytes. */
  private spool(leastBytes: number): void {
    const end = this.word(layout.SHEET_OUT)
    if (end - this.piece < leastBytes) return
    this.sheet.pieces.push(this.book.spool.add(this.piece, end))
    this.setWord(layout.SHEET_OUT, this.piece)
  }

  private word(index: number): number {
    return this.book.heap.words[this.state / 4 + index]
  }

  private setWord(index: number, value: number): void {
    this.book.heap.words[this.state / 4 + index] = value
  }

  private get sheet(): Sheet {
    return this.sheets[this.sheets.length - 1]
  }
}
