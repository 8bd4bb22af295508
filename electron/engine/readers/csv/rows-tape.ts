import { CSV_ROOT, CSV_ROW } from '../../../../shared/csv-input'
import type { Heap } from '../../kernel/heap'
import { escapeName } from '../../tape/names'
import { DOCUMENT, type PathTable } from '../../tape/path-table'
import { Tape } from '../../tape/tape'
import { CONTINUED, ENTRY, HAS_CHILDREN, NEXT, SOURCE_END, SOURCE_START, UNCLOSED } from '../../tape/tape-layout'
import { type CsvForm, numberedName } from './csv-form'

const ENTRY_BYTES = 4 * ENTRY
/** Enough for cells of two bytes each. Room that is not written costs nothing. */
const ROOM_PER_BYTE = 16
const MOST_AT_FIRST = 64 << 20

/** The tape of a block of CSV, which both lanes add rows to. */
export class RowsTape {
  private readonly root: number
  private readonly row: number
  private readonly columns: number[]
  private readonly names: Set<string>
  private room: number
  private address: number
  /** In bytes. The first two entries are the document and the root. */
  private length = 2 * ENTRY_BYTES

  constructor(
    private readonly heap: Heap,
    private readonly paths: PathTable,
    form: CsvForm,
    inputBytes: number,
  ) {
    this.root = paths.intern(DOCUMENT, CSV_ROOT)
    this.row = paths.intern(this.root, CSV_ROW)
    this.columns = form.names.map((name) => paths.intern(this.row, escapeName(name)))
    this.names = new Set(form.names)
    this.room = Math.min(ROOM_PER_BYTE * inputBytes, MOST_AT_FIRST) + this.length
    this.address = heap.reserve(this.room)
    heap.roomForValues(2 * inputBytes)

    const { kernel } = heap
    kernel.useColumns(form.delimiter, form.newline, this.row, heap.addWords(this.columns), this.columns.length)
    // The first heading may come again behind a byte-order mark, so the longest of the others stands for the header.
    const header = form.header?.slice(0, this.columns.length) ?? []
    const column = header.reduce(
      (best, text, at) => (at > 0 && text.length > (header[best]?.length ?? -1) ? at : best),
      -1,
    )
    kernel.useHeading(column, heap.addValue(header[column] ?? ''), heap.valueEnd)
  }

  get isEmpty(): boolean {
    return this.length === 2 * ENTRY_BYTES
  }

  /** The fast lane. Returns the start of the first row that it leaves. */
  scan(from: number, end: number): number {
    const { heap } = this
    for (let at = from; ; ) {
      this.ensure(this.columns.length + 1)
      heap.roomForValues(end - at)
      at = heap.kernel.scanRows(at, end, this.address, this.length, this.room)
      this.length = heap.kernel.rowsTapeLength()
      if (this.length + (this.columns.length + 1) * ENTRY_BYTES <= this.room) return at
    }
  }

  /** `start` and `end` are the addresses of the row's source. */
  addRow(cells: string[], start: number, end: number): void {
    const { heap } = this
    this.ensure(cells.length + 1)
    const rowEnd = this.length + (cells.length + 1) * ENTRY_BYTES
    this.addEntry([this.row | HAS_CHILDREN, rowEnd / 4, 0, 0, 0, 0, start, end])
    for (const [column, text] of cells.entries()) {
      const from = heap.addValue(text)
      const head = this.pathOf(column) | heap.kernel.inkFlag(from, heap.valueEnd)
      this.addEntry([head, this.length / 4 + ENTRY, from, heap.valueEnd, 0, 0, start, end])
    }
  }

  finish(edges: { continued: boolean; unclosed: boolean }, start: number, end: number): Tape {
    const tape = new Tape(this.heap, this.paths, this.address, this.length / 4, edges.unclosed ? [ENTRY] : [])
    const { words } = tape
    words.fill(0, 0, 2 * ENTRY)
    words[0] = DOCUMENT | CONTINUED | UNCLOSED | HAS_CHILDREN
    words[ENTRY] = this.root | HAS_CHILDREN | (edges.continued ? CONTINUED : 0) | (edges.unclosed ? UNCLOSED : 0)
    words[NEXT] = tape.length
    words[ENTRY + NEXT] = tape.length
    words[ENTRY + SOURCE_START] = start
    words[ENTRY + SOURCE_END] = end
    return tape
  }

  private pathOf(column: number): number {
    return this.columns[column] ?? this.paths.intern(this.row, numberedName(column, this.names))
  }

  private addEntry(words: number[]): void {
    this.heap.words.set(words, (this.address + this.length) / 4)
    this.length += ENTRY_BYTES
  }

  private ensure(entries: number): void {
    if (this.length + entries * ENTRY_BYTES <= this.room) return
    this.room = 2 * this.room + entries * ENTRY_BYTES
    const address = this.heap.reserve(this.room)
    this.heap.bytes.copyWithin(address, this.address, this.address + this.length)
    this.address = address
  }
}
