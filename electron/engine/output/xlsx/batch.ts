/**
 * An encoder knows neither where its rows will stand nor the workbook's styles, so it leaves marks in their XML for
 * the writer. XML cannot hold these characters, so no cell has them.
 */
export const ROW_NUMBER_MARK = '\x01'
export const ROW_END_MARK = '\x02'
/** Followed by an index in `BatchNotes.formats`. */
export const FORMAT_MARK = '\x03'

/** Column widths come from this many rows at the top of a table. */
export const MEASURED_ROWS = 100

export interface BatchNotes {
  formats: string[]
  /** The lengths of the cells of the first `MEASURED_ROWS` rows. */
  lengths: number[][]
  /** Cells too long for Excel, in row order, with their whole text. */
  longCells: { row: number; column: number; text: string }[]
  /** By column, the numbers and dates that stay text because Excel would change them. */
  inexact: number[]
}

export function packBatch(notes: BatchNotes, xml: string): Uint8Array {
  const head = `${JSON.stringify(notes)}\n`
  const bytes = Buffer.allocUnsafeSlow(Buffer.byteLength(head) + Buffer.byteLength(xml))
  bytes.write(xml, bytes.write(head))
  return bytes
}

/** `xml` has one character for each byte of UTF-8, which spares decoding it only to encode it again. */
export function unpackBatch(packed: Uint8Array): { notes: BatchNotes; xml: string } {
  const bytes = Buffer.from(packed.buffer, packed.byteOffset, packed.length)
  const split = bytes.indexOf('\n')
  return { notes: JSON.parse(bytes.toString('utf8', 0, split)), xml: bytes.toString('latin1', split + 1) }
}
