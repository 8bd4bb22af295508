import { hasFigures, isHeader, standsOut } from '../../rewrite/dialects/sheet-header'
import type { SampleRow } from './choose-separators'
import { isBlank, reachOf } from './csv-form'

const MOST_TITLES = 40

const filledOf = ({ cells }: SampleRow) => cells.filter((cell) => !isBlank(cell)).length

/** In the form that the tests for a spreadsheet's header take. */
const sheetCells = ({ cells }: SampleRow) =>
  cells.flatMap((text, column) => (isBlank(text) ? [] : [{ column, span: 1, text, link: '', comment: '' }]))

/**
 * Tells titles, header and data apart in a file's first rows. The first row is the header unless something speaks
 * against it: it is much narrower than the table, or has figures where the rows below have them too.
 */
export function findHeader(rows: SampleRow[]): { titles: number; hasHeader: boolean } {
  const sheet = rows.map(sheetCells)
  const below = (at: number) => sheet.slice(at + 1, at + 21)
  const mayBeHeader = (at: number) => !hasFigures(sheet[at]) || isHeader(sheet[at], below(at))
  const reaches = rows.slice(rows.length >> 1).map(({ cells }) => reachOf(cells))
  const width = reaches.sort((a, b) => a - b)[reaches.length >> 1]

  // A table of figures may leave the corner of its header empty.
  const isFull = (row: SampleRow) => reachOf(row.cells) >= width && (filledOf(row) > width / 2 || row.cells[0] === '')
  const isLone = (row: SampleRow) => filledOf(row) === 1 && !isFull(row)
  const firstFull = rows.slice(0, MOST_TITLES).findIndex(isFull)
  if (firstFull > 0 && mayBeHeader(firstFull)) {
    const above = rows.slice(0, firstFull)
    const isNarrow = (row: SampleRow) => isLone(row) || reachOf(row.cells) <= width / 2
    const isApart = rows[firstFull].afterEmptyRow || standsOut(sheet[firstFull], below(firstFull))
    if (isApart || above.every(isNarrow)) return { titles: firstFull, hasHeader: true }
  }
  // A header may also be shorter than its rows.
  const first = Math.max(
    0,
    rows.slice(0, MOST_TITLES).findIndex((row) => !isLone(row)),
  )
  if (mayBeHeader(first)) return { titles: first, hasHeader: true }
  // Over rows with no header of their own, a lone cell may be a header, a title or data. None is left out.
  return { titles: 0, hasHeader: first > 0 && mayBeHeader(0) }
}

/** In a file of one column: whether the first row is marked as a comment, or set off from rows that are not. */
export function mayBeTitle(rows: SampleRow[]): boolean {
  const gaps = rows.flatMap(({ afterEmptyRow }, at) => (at > 0 && afterEmptyRow ? [at] : []))
  return /^(#|\/\/|```)/.test(rows[0].cells[0]) || (gaps.length === 1 && gaps[0] <= 5)
}
