import { startOf } from '../../../../shared/unique-names'
import type { TableSpec } from '../../plan/table-spec'
import { ByteBuilder } from '../byte-builder'
import type { Encoder } from '../format'
import { type BatchNotes, FORMAT_MARK, packBatch, ROW_END_MARK, ROW_NUMBER_MARK } from './batch'
import { widened } from './column-width'
import { escapeText } from './escape-text'
import { TEXT_STYLE } from './styles'
import { createTypedReader } from './typed-cells'

export const CELL_LIMIT = 32_767
export const LONG_CELLS_SHEET = 'Long cells'
const CUT_NOTE = `… [the whole text is in the sheet "${LONG_CELLS_SHEET}"]`
const SPACE_AT_RISK = /^ | $| {2}|[\t\n\r]/
const TEXT_END = Buffer.from('</t></is></c>')

/** Text is stored in its cell. A table of shared strings would grow in memory with the file. */
export function createSheetEncoder({ columns }: TableSpec, textStyle = TEXT_STYLE): Encoder {
  const readers = columns.map(createTypedReader)
  const starts = columns.map((_, index) => `<c r="${columnLetters(index)}${ROW_NUMBER_MARK}" s="`)
  const textStarts = starts.map((start) => Buffer.from(`${start}${textStyle}" t="inlineStr"><is><t`))
  const xml = new ByteBuilder()

  return (rows) => {
    const notes: BatchNotes = {
      formats: [],
      widths: columns.map(() => 0),
      longCells: [],
      inexact: columns.map(() => 0),
    }
    xml.length = 0
    for (let row = 0; row < rows.count; row++) {
      for (let column = 0; column < rows.width; column++) {
        let text = rows.text(row, column)
        if (text === '') continue
        notes.widths[column] = widened(notes.widths[column], text)
        const read = readers[column]
        const typed = read && !rows.isMisfit(row, column) ? read(text) : null
        if (typed === 'inexact') notes.inexact[column]++
        else if (typed) {
          if (!notes.formats.includes(typed.format)) notes.formats.push(typed.format)
          xml.addText(
            `${starts[column]}${FORMAT_MARK}${notes.formats.indexOf(typed.format)}"><v>${typed.value}</v></c>`,
          )
          continue
        }
        if (text.length > CELL_LIMIT) {
          notes.longCells.push({ row, column, text })
          text = startOf(text, CELL_LIMIT - CUT_NOTE.length) + CUT_NOTE
        }
        xml.addBytes(textStarts[column])
        xml.addText(SPACE_AT_RISK.test(text) ? ' xml:space="preserve">' : '>')
        xml.addText(escapeText(text))
        xml.addBytes(TEXT_END)
      }
      xml.addText(ROW_END_MARK)
    }
    return { bytes: packBatch(notes, xml), rows: rows.count, guarded: 0 }
  }
}

/** 0 gives A, and 26 gives AA. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26))
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last
}
