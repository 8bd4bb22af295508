import type { ByteBuilder } from '../byte-builder'

/**
 * An encoder knows neither where its rows will stand nor the workbook's styles, so it leaves marks in their XML for
 * the writer. XML cannot hold these characters, so no cell has them.
 */
export const ROW_NUMBER_MARK = '\x01'
export const ROW_END_MARK = '\x02'
/** Followed by an index in `BatchNotes.formats`, and a quote. */
export const FORMAT_MARK = '\x03'

const FORMAT_CODE = FORMAT_MARK.charCodeAt(0)
const QUOTE = 0x22
const ZERO = 0x30

export interface BatchNotes {
  formats: string[]
  /** By column, the width of its widest cell. */
  widths: number[]
  /** Cells too long for Excel, in row order, with their whole text. */
  longCells: { row: number; column: number; text: string }[]
  /** By column, the numbers and dates that stay text because Excel would change them. */
  inexact: number[]
}

/** `xml` holds the rows, and is empty afterwards. */
export function packBatch(notes: BatchNotes, xml: ByteBuilder): Uint8Array {
  xml.addText(`\n${JSON.stringify(notes)}`)
  return xml.take()
}

export function unpackBatch(packed: Uint8Array): { notes: BatchNotes; xml: Buffer } {
  const bytes = Buffer.from(packed.buffer, packed.byteOffset, packed.length)
  const split = bytes.lastIndexOf('\n')
  return { notes: JSON.parse(bytes.toString('utf8', split)), xml: bytes.subarray(0, split) }
}

/** Copies the XML of one row, with its number and the style of each format in place of the marks. */
export function fillInRow(row: Uint8Array, number: string, styles: string[], into: ByteBuilder): void {
  into.addText(`<row r="${number}">`)
  // A cell has two marks at most, and more bytes than they can grow by.
  into.reserve(2 * row.length)
  const { bytes } = into
  let { length } = into
  for (let at = 0; at < row.length; at++) {
    if (row[at] > FORMAT_CODE) {
      bytes[length++] = row[at]
      continue
    }
    let text = number
    if (row[at] === FORMAT_CODE) {
      let format = 0
      while (row[at + 1] !== QUOTE) format = format * 10 + row[++at] - ZERO
      text = styles[format]
    }
    for (let index = 0; index < text.length; index++) bytes[length++] = text.charCodeAt(index)
  }
  into.length = length
  into.addText('</row>')
}
