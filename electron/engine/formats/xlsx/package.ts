import { type Piece, pieceOf } from '../zip/spool'
import type { ZipEntry } from '../zip/write-zip'
import { columnLetters } from './cells'
import { escapeText } from './escape-text'
import type { Styles } from './styles'

export interface Sheet {
  name: string
  /** The header counts. */
  rowCount: number
  hasHeader: boolean
  /** In characters. */
  widths: number[]
  /** The XML of its rows. */
  pieces: Piece[]
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
const SCHEMAS = 'http://schemas.openxmlformats.org'
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`
const FROZEN_HEADER =
  '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/><selection pane="bottomLeft"/>'

/** The files inside a workbook. */
export function workbookEntries(sheets: Sheet[], styles: Styles): ZipEntry[] {
  const sheetPaths = sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`)
  const parts = [...sheetPaths.map((path) => ({ path, kind: 'worksheet' })), { path: 'styles.xml', kind: 'styles' }]
  const sheetList = sheets.map(
    ({ name }, index) => `<sheet name="${escapeText(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  )
  const workbook = `<bookViews><workbookView/></bookViews><sheets>${sheetList.join('')}</sheets>${filterNames(sheets)}`
  const entry = (name: string, xml: string) => ({ name, pieces: [pieceOf(DECLARATION + xml)] })
  return [
    entry('[Content_Types].xml', contentTypes([{ path: 'workbook.xml', kind: 'sheet.main' }, ...parts])),
    entry('_rels/.rels', relationships([{ path: 'xl/workbook.xml', kind: 'officeDocument' }])),
    entry('xl/workbook.xml', `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}">${workbook}</workbook>`),
    entry('xl/_rels/workbook.xml.rels', relationships(parts)),
    entry('xl/styles.xml', `<styleSheet ${MAIN}>${styles.toXml()}</styleSheet>`),
    ...sheets.map((sheet, index) => ({ name: `xl/${sheetPaths[index]}`, pieces: sheetPieces(sheet, index === 0) })),
  ]
}

/** `fixed` is `$` for a reference that a formula can hold. */
function rangeOf({ widths, rowCount }: Sheet, fixed = ''): string {
  const cell = (column: number, row: number) => `${fixed}${columnLetters(column)}${fixed}${row}`
  return `${cell(0, 1)}:${cell(Math.max(widths.length, 1) - 1, Math.max(rowCount, 1))}`
}

/** Excel keeps the range of each AutoFilter under a hidden name too, and LibreOffice goes by that. */
function filterNames(sheets: Sheet[]): string {
  const names = sheets.flatMap((sheet, index) => {
    const reference = escapeText(`'${sheet.name.replaceAll("'", "''")}'!${rangeOf(sheet, '$')}`)
    const name = `<definedName name="_xlnm._FilterDatabase" localSheetId="${index}" hidden="1">${reference}</definedName>`
    return sheet.hasHeader ? [name] : []
  })
  return names.length > 0 ? `<definedNames>${names.join('')}</definedNames>` : ''
}

function sheetPieces(sheet: Sheet, isFirst: boolean): Piece[] {
  const { hasHeader, widths, pieces } = sheet
  const range = rangeOf(sheet)
  const view = `<sheetView${isFirst ? ' tabSelected="1"' : ''} workbookViewId="0">${hasHeader ? FROZEN_HEADER : ''}</sheetView>`
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`)
  const head = `<worksheet ${MAIN}><dimension ref="${range}"/><sheetViews>${view}</sheetViews>`
  // Digits are text on purpose, so Excel need not put a warning on each such cell.
  const tail = `<ignoredErrors><ignoredError sqref="${range}" numberStoredAsText="1"/></ignoredErrors></worksheet>`
  return [
    pieceOf(`${DECLARATION}${head}${columns.length > 0 ? `<cols>${columns.join('')}</cols>` : ''}<sheetData>`),
    ...pieces,
    pieceOf(`</sheetData>${hasHeader ? `<autoFilter ref="${range}"/>` : ''}${tail}`),
  ]
}

function contentTypes(parts: { path: string; kind: string }[]): string {
  const overrides = parts.map(
    ({ path, kind }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  )
  const defaults =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    '<Default Extension="xml" ContentType="application/xml"/>'
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">${defaults}${overrides.join('')}</Types>`
}

function relationships(parts: { path: string; kind: string }[]): string {
  const items = parts.map(
    ({ path, kind }, index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`,
  )
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`
}
