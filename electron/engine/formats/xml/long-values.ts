import type { ByteBuilder } from '../byte-builder'
import { CellError, type Rows } from '../format'
import { longCell, slicesOf } from '../long-cell'
import type { ElementTree } from './element-tree'
import { escapeAttribute, escapeText, forbiddenIn } from './escape-xml'

const APOSTROPHE = 0x27
/** No text has half a surrogate pair. The quote shows whether the marker was escaped as an attribute's value. */
const MARKER = /(?<![\ud800-\udbff])\udc00(\d+)("|&quot;)/

/**
 * Keeps long values, such as attachments, out of the strings that a row is put together from, where each would be
 * copied several times. A marker stands for the value, which is then written a slice at a time.
 */
export class LongValues {
  /** The rows, with markers. */
  readonly marked: Rows
  private hasMarker = false

  constructor(
    private readonly rows: Rows,
    private readonly columns: Set<number>,
  ) {
    this.marked = { ...rows, text: (row, column) => this.markerFor(row, column) ?? rows.text(row, column) }
  }

  /** The columns whose values are only ever copied: the record's own, unless they are joined or name an element. */
  static columnsOf({ levels, named }: ElementTree): Set<number> {
    const { values } = levels[levels.length - 1]
    return new Set(values.flatMap(({ column, lists }) => (lists === 0 && column !== named?.column ? [column] : [])))
  }

  /** Adds the XML of the row that was read last. */
  write(xml: string, row: number, out: ByteBuilder): void {
    const parts = this.hasMarker ? xml.split(MARKER) : [xml]
    this.hasMarker = false
    for (let at = 0; at < parts.length; at += 3) {
      out.addText(parts[at])
      if (at + 1 < parts.length)
        this.writeValue(row, Number(parts[at + 1]), parts[at + 2] === '"' ? escapeText : escapeAttribute, out)
    }
  }

  private markerFor(row: number, column: number): string | null {
    const bytes = longCell(this.rows, row, column)
    // The formula guard's apostrophe may have to be taken off.
    if (!bytes || bytes[0] === APOSTROPHE || !this.columns.has(column)) return null
    this.hasMarker = true
    return `\udc00${column}"`
  }

  private writeValue(row: number, column: number, escaped: (text: string) => string, out: ByteBuilder): void {
    const bytes = longCell(this.rows, row, column) as Buffer
    out.reserve(bytes.length)
    for (const text of slicesOf(bytes)) {
      const forbidden = forbiddenIn(text)
      if (forbidden) throw new CellError(`The cell has ${forbidden}.`, row, column)
      out.addText(escaped(text))
    }
  }
}
