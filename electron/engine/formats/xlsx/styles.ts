import { escapeText } from './escape-text'

export const HEADER_STYLE = 1
export const TEXT_STYLE = 2

/** Excel's own "Text" format. With it `00731` and `=1+1` stay text even after someone edits the cell. */
const TEXT_FORMAT_ID = 49
const FIRST_CUSTOM_FORMAT_ID = 164

// Aligned at the top, so that a cell of several lines shows its first.
const cellStyle = (formatId: number, fontId: number) =>
  `<xf numFmtId="${formatId}" fontId="${fontId}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1"><alignment vertical="top"/></xf>`
const FIXED_STYLES = [cellStyle(0, 0), cellStyle(TEXT_FORMAT_ID, 1), cellStyle(TEXT_FORMAT_ID, 0)]

/** The cell styles of a workbook: the fixed ones, and one for each number format that turns up. */
export class Styles {
  private readonly formats: string[] = []

  indexOf(format: string): number {
    if (!this.formats.includes(format)) this.formats.push(format)
    return FIXED_STYLES.length + this.formats.indexOf(format)
  }

  /** What goes inside `<styleSheet>`. */
  toXml(): string {
    const formats = this.formats.map(
      (format, index) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT_ID + index}" formatCode="${escapeText(format)}"/>`,
    )
    const font = '<sz val="11"/><name val="Calibri"/><family val="2"/>'
    const fills = ['none', 'gray125'].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`)
    return [
      list('numFmts', formats),
      list('fonts', [`<font>${font}</font>`, `<font><b/>${font}</font>`]),
      list('fills', fills),
      list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', [...FIXED_STYLES, ...formats.map((_, index) => cellStyle(FIRST_CUSTOM_FORMAT_ID + index, 0))]),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join('')
  }
}

function list(name: string, items: string[]): string {
  return items.length === 0 ? '' : `<${name} count="${items.length}">${items.join('')}</${name}>`
}
