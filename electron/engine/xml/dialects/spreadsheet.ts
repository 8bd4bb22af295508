// Excel 2003 workbooks (SpreadsheetML). They become `/Workbook/<sheet>/Row/<heading>`.
import { escapeName, localOf, type Name } from '../names'
import { trimXml } from '../tape'
import { ATTRIBUTE, CONTINUED } from '../tape-layout'
import type { Dialect } from './dialect'
import type { TapeBuilder } from './tape-builder'

const SS = '{urn:schemas-microsoft-com:office:spreadsheet}'
const MOST_COLUMNS = 16_384

/** The sheet at hand. */
interface State {
  name: Name
  /** The table says that it has more than one column. */
  wide: boolean
  headings: Name[] | null
  /** The text of a first row with a single cell: the heading of the only column, or a title above the real ones. */
  lone: string | null
  hasRows: boolean
}

interface Cell {
  entry: number
  column: number
  text: string
  isString: boolean
  extras: [string, string][]
}

function letters(column: number): string {
  return (column >= 26 ? letters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
}

/** Some writers leave the `ss:` off attributes, so parts are looked up by local name. */
function part(builder: TapeBuilder, entry: number, local: string): number | undefined {
  return builder.source.children(entry).find((child) => localOf(builder.nameOf(child)) === local)
}

function textOf(builder: TapeBuilder, entry: number | undefined, local: string): string {
  const found = entry === undefined ? undefined : part(builder, entry, local)
  return found === undefined ? '' : builder.source.wholeText(found)
}

function cellsOf(builder: TapeBuilder, row: number): Cell[] {
  const cells: Cell[] = []
  let column = 0
  for (const entry of builder.source.children(row)) {
    if (builder.nameOf(entry) !== `${SS}Cell`) continue
    const count = (local: string) => Math.min(Math.floor(Number(textOf(builder, entry, local))) || 0, MOST_COLUMNS)
    column = Math.max(column, count('Index') - 1)
    const text = textOf(builder, entry, 'Data')
    const extras = Object.entries({
      link: textOf(builder, entry, 'HRef'),
      comment: textOf(builder, part(builder, entry, 'Comment'), 'Data'),
    }).filter(([, value]) => value !== '')
    const isString = ['String', ''].includes(textOf(builder, part(builder, entry, 'Data'), 'Type'))
    if (trimXml(text) !== '' || extras.length > 0) cells.push({ entry, column, text, isString, extras })
    column += 1 + Math.max(0, count('MergeAcross'))
  }
  return cells
}

function headingsOf(cells: Cell[]): Name[] {
  const headings: Name[] = []
  const taken = new Set<Name>()
  for (const { column, text } of cells) {
    const wanted = escapeName(trimXml(text)) || letters(column)
    let heading = wanted
    for (let n = 2; taken.has(heading); n++) heading = `${wanted}_${n}`
    taken.add(heading)
    headings[column] = heading
  }
  return Array.from(headings, (heading) => heading ?? '')
}

function writeTitle(builder: TapeBuilder, row: number, text: string): void {
  builder.start('Title', row)
  builder.end(text)
}

/** Returns false for a row that holds headings or a title. */
function isData(builder: TapeBuilder, row: number, cells: Cell[], sheet: State): boolean {
  const couldHead = cells.some((cell) => cell.isString)
  const replacesLone = sheet.lone !== null && cells.length > 1 && cells.every((cell) => cell.isString)
  if (replacesLone) writeTitle(builder, row, sheet.lone as string)
  sheet.lone = null
  if (sheet.headings !== null && !replacesLone) return true
  if (couldHead && cells.length === 1 && sheet.wide) writeTitle(builder, row, cells[0].text)
  else sheet.headings = couldHead ? headingsOf(cells) : []
  if (couldHead && cells.length === 1 && !sheet.wide) sheet.lone = cells[0].text
  return !couldHead
}

function writeRow(builder: TapeBuilder, row: number, sheet: State): void {
  const cells = cellsOf(builder, row)
  if (cells.length === 0 || !isData(builder, row, cells, sheet)) return
  const headings = sheet.headings as Name[]
  if (!sheet.hasRows) {
    // Columns stand in order of first appearance, so the first row has them all.
    const filled = new Set(cells.map((cell) => cell.column))
    for (const [column, heading] of headings.entries()) {
      if (heading !== '' && !filled.has(column))
        cells.push({ entry: row, column, text: '', isString: true, extras: [] })
    }
    cells.sort((a, b) => a.column - b.column)
  }
  sheet.hasRows = true
  builder.start('Row', row)
  for (const { entry, column, text, extras } of cells) {
    const name = headings[column] || `Column_${letters(column)}`
    for (const [suffix, value] of [['', text], ...extras]) {
      builder.start(suffix === '' ? name : `${name}_${suffix}`, entry)
      builder.end(value)
    }
  }
  builder.end()
}

function writeSheet(builder: TapeBuilder, worksheet: number, sheet: State): void {
  builder.start(sheet.name, worksheet)
  for (const table of builder.source.children(worksheet)) {
    if (builder.nameOf(table) !== `${SS}Table`) continue
    sheet.wide ||= Number(textOf(builder, table, 'ExpandedColumnCount')) > 1
    for (const row of builder.source.children(table))
      if (builder.nameOf(row) === `${SS}Row`) writeRow(builder, row, sheet)
  }
  builder.end()
}

export const spreadsheet: Dialect<State | null> = {
  root: `${SS}Workbook`,
  notice: {
    code: 'workbook',
    message:
      'Read as an Excel 2003 workbook. Cells give their values; formulas, formatting and file properties are not converted.',
  },
  bindsNext: (name) => name !== `${SS}Row` && name !== `${SS}Workbook`,
  rewrite(builder, root, state) {
    let sheet = state && { ...state }
    builder.start('Workbook', root)
    for (const child of builder.source.children(root)) {
      if (builder.has(child, ATTRIBUTE) || builder.nameOf(child) !== `${SS}Worksheet`) continue
      if (!sheet || !builder.has(child, CONTINUED)) {
        const name = escapeName(textOf(builder, child, 'Name')) || 'Sheet'
        sheet = { name, wide: false, headings: null, lone: null, hasRows: false }
      }
      writeSheet(builder, child, sheet)
    }
    builder.end()
    return sheet
  },
}
