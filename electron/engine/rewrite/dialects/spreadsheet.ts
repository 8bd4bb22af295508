// Excel 2003 workbooks (SpreadsheetML). They become `/Workbook/<sheet>/Row/<heading>`.
import { uniqueNames } from '../../../../shared/unique-names'
import { escapeName, type Name } from '../../tape/names'
import type { TapeBuilder } from '../../tape/tape-builder'
import { CONTINUED, UNCLOSED } from '../../tape/tape-layout'
import type { Dialect } from './dialect'
import { type Cell, cellsOf, SS, textOfPart } from './sheet-cells'
import { findHeader, ROWS_LOOKED_AT } from './sheet-header'

const WORKBOOK = 'Workbook'
const SHEET_ROW = 'Row'

/** The sheet at hand. */
interface Sheet {
  name: Name
  /** By column; null until the header has been found. */
  columns: Name[] | null
  /** The rows that are held back until then. */
  waiting: Cell[][]
}

function letters(column: number): string {
  return (column >= 26 ? letters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
}

const unheaded = (column: number): Name => `Column_${letters(column)}`

function columnNames(headings: string[]): Name[] {
  const named = uniqueNames(headings.filter((heading) => heading !== '').map(escapeName)).reverse()
  return headings.map((heading) => (heading === '' ? '' : (named.pop() as Name)))
}

function writeRow(builder: TapeBuilder, like: number, cells: Cell[], columns: Name[]): void {
  // A row that waited has only its sheet to stand for it. An unclosed one stays so, for repair to drop it.
  if (builder.nameOf(like) === `${SS}Row`) builder.start(SHEET_ROW, like)
  else builder.startWhole(SHEET_ROW, like)
  for (const { column, text, link, comment } of cells) {
    builder.startWhole(columns[column] || unheaded(column), like)
    if (link !== '') builder.attribute('@link', link)
    if (comment !== '') builder.attribute('@comment', comment)
    builder.end(text)
  }
  builder.end()
}

/** Columns stand in order of first appearance, so the first row is given an empty cell for each that it lacks. */
function withAllColumns(rows: Cell[][], columns: Name[]): Cell[] {
  const headed = columns.flatMap((name, column) => (name === '' ? [] : column))
  const own = new Map(rows[0].map((cell) => [cell.column, cell]))
  return [...new Set([...headed, ...rows.flat().map((cell) => cell.column)])]
    .sort((a, b) => a - b)
    .map((column) => own.get(column) ?? { column, span: 1, text: '', link: '', comment: '' })
}

/** Finds the header, and writes the rows that waited for it. `entryOf` gives each its place in the file. */
function release(builder: TapeBuilder, sheet: Sheet, entryOf: (row: Cell[]) => number): void {
  const rows = sheet.waiting
  const { titles, height, headings } = findHeader(rows)
  const columns = columnNames(headings)
  // What is neither a heading nor data becomes a field of the sheet, so that the account lists it.
  for (const [index, row] of rows.slice(0, titles + height).entries()) {
    for (const { text, link, comment } of row) {
      if (index < titles && text !== '') builder.leaf('Title', text, entryOf(row))
      for (const note of [link, comment]) if (note !== '') builder.leaf('Note', note, entryOf(row))
    }
  }
  const data = rows.slice(titles + height)
  for (const [index, row] of data.entries())
    writeRow(builder, entryOf(row), index === 0 ? withAllColumns(data, columns) : row, columns)
  sheet.columns = columns
  sheet.waiting = []
}

function writeSheet(builder: TapeBuilder, worksheet: number, sheet: Sheet): void {
  const entries = new Map<Cell[], number>()
  const entryOf = (row: Cell[]) => entries.get(row) ?? worksheet
  builder.start(sheet.name, worksheet)
  const rows = builder
    .childrenNamed(worksheet, `${SS}Table`)
    .flatMap((table) => builder.childrenNamed(table, `${SS}Row`))
  for (const row of rows) {
    const cells = cellsOf(builder, row)
    if (cells.length === 0) continue
    const isCut = builder.has(row, UNCLOSED)
    if (isCut && sheet.waiting.length > 0) release(builder, sheet, entryOf)
    if (sheet.columns || isCut) writeRow(builder, row, cells, sheet.columns ?? [])
    else {
      entries.set(cells, row)
      if (sheet.waiting.push(cells) === ROWS_LOOKED_AT) release(builder, sheet, entryOf)
    }
  }
  const goesOn = builder.has(worksheet, UNCLOSED) && !builder.isFinal
  if (!goesOn && sheet.waiting.length > 0) release(builder, sheet, entryOf)
  builder.end()
}

export const spreadsheet: Dialect<Sheet | null> = {
  root: `${SS}Workbook`,
  rows: { root: WORKBOOK, name: SHEET_ROW },
  notice: {
    code: 'workbook',
    message:
      'Read as an Excel 2003 workbook. Cells give their values, links and comments; formulas, formatting and file properties are not converted.',
  },
  bindsNext: (name) => ![`${SS}Row`, `${SS}Worksheet`, `${SS}Workbook`].includes(name),
  rewrite(builder, root, state) {
    let sheet = state && { ...state, waiting: [...state.waiting] }
    builder.start(WORKBOOK, root)
    for (const worksheet of builder.childrenNamed(root, `${SS}Worksheet`)) {
      if (!sheet || !builder.has(worksheet, CONTINUED))
        sheet = { name: escapeName(textOfPart(builder, worksheet, 'Name')) || 'Sheet', columns: null, waiting: [] }
      writeSheet(builder, worksheet, sheet)
    }
    builder.end()
    return sheet
  },
}
