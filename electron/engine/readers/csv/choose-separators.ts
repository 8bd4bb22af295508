import { CR, isBlank, LF, type Separators } from './csv-form'
import { RowReader } from './read-row'

/** Where two fit alike the earlier wins: commas stand in numbers and names, and tabs seldom in anything. */
const DELIMITERS = ['\t', ';', ',', '|']
const ROWS_LOOKED_AT = 100

export interface SampleRow {
  cells: string[]
  start: number
  next: number
  afterEmptyRow: boolean
}

/** CR only where lines end in nothing else, as old Macs and some exports from Excel for Mac have it. */
export function chooseNewline(text: string): number {
  const unquoted = text.replace(/"[^"]*(?:"|$)/g, '')
  const count = (pattern: RegExp) => unquoted.match(pattern)?.length ?? 0
  return count(/\r(?![\r\n])/g) > count(/\n/g) ? CR : LF
}

/** The first rows that are not empty, up to the first fault. `isSound` says that there was none. */
export function sampleRows(text: Buffer, from: number, separators: Separators, most = ROWS_LOOKED_AT) {
  const reader = new RowReader(separators)
  const rows: SampleRow[] = []
  let afterEmptyRow = false
  for (let start = from; start < text.length && rows.length < most; ) {
    const row = reader.read(text, start)
    if (!('cells' in row)) return { rows, isSound: 'openQuote' in row }
    const isEmpty = row.cells.every(isBlank)
    if (!isEmpty) rows.push({ cells: row.cells, start, next: row.next, afterEmptyRow })
    afterEmptyRow = isEmpty
    start = row.next
  }
  return { rows, isSound: true }
}

/** How many rows agree on having several cells; 0 when too few do to call the file a table. */
function agreement(rows: SampleRow[]): number {
  const counts = new Map<number, number>()
  for (const { cells } of rows) if (cells.length > 1) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1)
  const most = Math.max(0, ...counts.values())
  const divided = rows.filter(({ cells }) => cells.length > 1).length
  return rows[0]?.cells.length > 1 || (divided > 1 && 3 * divided >= rows.length) ? most + divided : 0
}

/** `rival` is another delimiter that fits as well. `preferred` is the one that the file's name speaks for. */
export function chooseDelimiter(
  text: Buffer,
  newline: number,
  preferred: string | null,
): { delimiter: string; rival: string | null } {
  const samples = DELIMITERS.map((delimiter) => sampleRows(text, 0, { delimiter: delimiter.charCodeAt(0), newline }))
  const mostRows = Math.max(...samples.map(({ rows }) => rows.length))
  const trials = DELIMITERS.map((delimiter, at) => {
    const { rows, isSound } = samples[at]
    // A wrong delimiter makes a row of each line of a quoted cell, so rows count by their share and not their number.
    // The rows that a fault keeps from being read count against it.
    const share = agreement(rows) / Math.max(isSound ? rows.length : mostRows, 1)
    // Where a bad quote stops every trial at once, the first line still shows what divides it.
    const line = rows.length === 0 ? text.toString('utf8', 0, 4096).split(/[\r\n]/)[0] : ''
    const score = 2 * ROWS_LOOKED_AT * share + (line.includes(delimiter) ? 0.5 : 0)
    const divides = rows.some(({ cells }) => cells.length > 1)
    const inHeader = rows[0]?.cells.length > 1
    return { delimiter, score, isSound, divides, inHeader }
  })
  const named = trials.find(({ delimiter, score }) => delimiter === preferred && score > 0)
  if (named) return { delimiter: named.delimiter, rival: null }
  // Ragged rows lower a score, but a delimiter that the header lacks is the less likely for all that.
  const rank = ({ score, inHeader }: (typeof trials)[number]) => score * (inHeader ? 1.5 : 1)
  const [best, second] = trials.sort((a, b) => rank(b) - rank(a))
  if (best.score > 0) return { delimiter: best.delimiter, rival: rank(second) === rank(best) ? second.delimiter : null }
  // One column. A delimiter that does not occur keeps its values whole.
  const absent = trials.filter(({ divides, isSound }) => !divides && isSound)
  return { delimiter: absent[0]?.delimiter ?? preferred ?? ',', rival: null }
}
