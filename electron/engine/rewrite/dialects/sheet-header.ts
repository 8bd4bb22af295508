import { trimXml } from '../../tape/tape'
import type { Cell } from './sheet-cells'

/** How many of a sheet's rows, not counting blank ones, are looked at to find its header. */
export const ROWS_LOOKED_AT = 12

export interface Header {
  /** How many rows stand above the header or, where there is none, above the data. */
  titles: number
  /** How many rows the header takes: 0, 1, or 2 when merged cells group the headings below them. */
  height: number
  /** By column; empty where there is none. */
  headings: string[]
}

/** Numbers, amounts, dates and times. Many writers type every cell as a string, so the text is what counts. */
const FIGURE = /^[-+(]?[$€£¥]?\d[\d\s.,:/TZEe+-]*[%)$€£]?$/
const YEAR = /^(19|20)\d\d$/
const DATE = /^\d{4}-\d\d|^\d\d?[./]\d\d?[./]\d{2,4}$/

const textOf = (cell: Cell) => trimXml(cell.text)
const isFigure = (cell: Cell) => FIGURE.test(textOf(cell))
const isAllText = (row: Cell[]) => !row.some(isFigure)
const mostly = (cells: Cell[], test: (cell: Cell) => boolean) => cells.filter(test).length > cells.length / 2

/** For a cell in the header's place: 1 if it is unlike the column below it, -1 if it is one of them, or else 0. */
function vote(cell: Cell, row: Cell[], below: Cell[][]): number {
  const column = below.flatMap((other) => other.find((each) => each.column === cell.column) ?? [])
  if (column.length === 0) return isFigure(cell) ? -1 : 0
  if (!isFigure(cell)) {
    if (mostly(column, isFigure)) return 1
    return column.some((each) => textOf(each) === textOf(cell)) ? -1 : 0
  }
  // A run of years or dates heads columns of other figures.
  const isPeriod = [YEAR, DATE].some((pattern) => {
    const fits = (each: Cell) => pattern.test(textOf(each))
    return fits(cell) && row.filter(fits).length > 1 && !mostly(column, fits)
  })
  return isPeriod || !mostly(column, isFigure) ? 1 : -1
}

export const hasFigures = (row: Cell[]): boolean => !isAllText(row)

/** Whether some cell of a row is unlike the column below it. */
export const standsOut = (row: Cell[], below: Cell[][]): boolean => row.some((cell) => vote(cell, row, below) > 0)

export function isHeader(row: Cell[], rest: Cell[][]): boolean {
  // A report may print its header again on each page.
  const below = rest.filter((other) => other.length !== row.length || other.some((c, i) => c.text !== row[i].text))
  const votes = row.map((cell) => vote(cell, row, below))
  return rest.length > 0 && (votes.includes(-1) ? votes.reduce((sum, each) => sum + each) > 0 : true)
}

/** Whether a row's merged cells each stand over several headings of the next. */
function groups(upper: Cell[], lower: Cell[], below: Cell[][]): boolean {
  const merged = upper.filter((cell) => cell.span > 1)
  const under = (cell: Cell) => lower.filter(({ column }) => column >= cell.column && column < cell.column + cell.span)
  if (upper.length < 2 || merged.length === 0 || !merged.every((cell) => under(cell).length > 1)) return false
  const fillsGaps = upper.some((cell) => under(cell).length === 0)
  const votes = lower.map((cell) => vote(cell, lower, below))
  return isAllText(upper) && isHeader(lower, below) && (fillsGaps || votes.includes(1))
}

function headingsOf(rows: Cell[][]): string[] {
  const headings: string[] = []
  for (const [tier, row] of rows.entries()) {
    for (const cell of row) {
      const span = tier < rows.length - 1 ? cell.span : 1
      for (let column = cell.column; column < cell.column + span; column++)
        headings[column] = `${headings[column] ?? ''} ${textOf(cell).replace(/\s*\n\s*/g, ' ')}`.trim()
    }
  }
  return Array.from(headings, (heading) => heading ?? '')
}

/** Tells titles, header and data apart in a sheet's first rows. */
export function findHeader(rows: Cell[][]): Header {
  const widest = Math.max(...rows.map((row) => row.length))
  const reach = (row: Cell[]) => row[row.length - 1].column
  const usualReach = rows.map(reach).sort((a, b) => a - b)[rows.length >> 1]
  const isFull = (row: Cell[]) => row.length > widest / 2 && (row.length > 0.7 * widest || reach(row) >= usualReach)
  const first = rows.findIndex(isFull)
  const header = (titles: number, height: number) => ({
    titles,
    height,
    headings: headingsOf(rows.slice(titles, titles + height)),
  })

  for (const upper of [first - 1, first]) {
    if (upper >= 0 && rows[upper + 1] && groups(rows[upper], rows[upper + 1], rows.slice(upper + 2)))
      return header(upper, 2)
  }
  // A short header over rows that are wider than it: what follows it is then data, however sparse.
  const short = rows.findIndex(
    (row, at) =>
      at < first && isAllText(row) && row.some((cell) => vote(cell, row, rows.slice(at + 1)) > 0) && row.length > 1,
  )
  if (isHeader(rows[first], rows.slice(first + 1))) {
    const isSurely = standsOut(rows[first], rows.slice(first + 1))
    return header(isSurely || short < 0 ? first : short, 1)
  }
  if (short >= 0) return header(short, 1)
  const firstData = rows.findIndex((row) => row.length > 1 || !isAllText(row))
  return header(Math.min(first, Math.max(firstData, 0)), 0)
}
