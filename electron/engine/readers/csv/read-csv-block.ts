import { CSV_ROOT } from '../../../../shared/csv-input'
import { RowanError } from '../../../../shared/errors'
import { LIMITS } from '../../../../shared/limits'
import type { Codec } from '../../input/source'
import type { Heap } from '../../kernel/heap'
import { chainOf } from '../../rewrite/rewrite-chain'
import type { PathTable } from '../../tape/path-table'
import { trimXml } from '../../tape/tape'
import { loadStretch } from '../load-stretch'
import { measure, placeOf } from '../xml/position'
import type { BlockEnd, BlockReading, Stretch } from '../xml/read-block'
import { rewriteBlock } from '../xml/rewrite-block'
import { type CsvForm, QUOTE, reachOf } from './csv-form'
import { MOST_LINES_NAMED, type Oddity, type OddRows } from './odd-rows'
import { tooWide } from './read-head'
import { RowReader } from './read-row'
import { RowsTape } from './rows-tape'

const OPEN_QUOTE = 'The quote that opens this cell is never closed. The file may have been cut short.'
const BAD_QUOTE =
  'The quote that opens this cell is not closed at the end of the cell. A quote inside it must be written twice.'

/** Files that were joined end to end each bring their header, and perhaps their byte-order mark. */
function isHeaderAgain(cells: string[], { header, names }: CsvForm): boolean {
  if (header === null || names.length < 2 || reachOf(cells) !== reachOf(header)) return false
  const first = cells[0].replace(/^\ufeff(?:"(.*)"$)?/s, '$1')
  return header.every((heading, column) => heading === (column === 0 ? first : (cells[column] ?? '')))
}

/** `blank` is a line with nothing on it, which is no row at all. In a file of one column, `""` is an empty value. */
function judge(cells: string[], isQuoted: boolean, form: CsvForm): Oddity | 'blank' | null {
  if (form.types) return null
  if (cells.every((cell) => trimXml(cell) === '')) {
    if (cells.length > 1) return 'empty'
    return isQuoted && form.names.length === 1 ? null : 'blank'
  }
  if (isHeaderAgain(cells, form)) return 'header'
  return cells.length < form.names.length ? 'short' : reachOf(cells) > form.longest ? 'long' : null
}

/** Clears the heap and reads a stretch of CSV into it, as `readBlock` does for XML. */
export function readCsvBlock(
  heap: Heap,
  paths: PathTable,
  codec: Codec,
  stretch: Stretch,
  form: CsvForm,
  fastLane: boolean,
): BlockReading {
  heap.clear()
  const loaded = loadStretch(heap, codec, stretch, form.newline)
  const { start, sound } = loaded
  const placeAt = (address: number) => placeOf(heap, start, loaded.end, stretch.place, address)
  // A fault in the whole lines before bad bytes is the one to report.
  const end = sound === null ? loaded.end : start + heap.bytes.subarray(start, loaded.end).lastIndexOf(form.newline) + 1
  const badBytes = sound === null ? null : { badBytes: stretch.from + sound, place: placeAt(loaded.end) }
  const final = stretch.final && !badBytes
  const continued = stretch.entry.open.length > 0
  heap.bytes.set([form.newline, QUOTE, 0], end)

  const rows = new RowsTape(heap, paths, form, end - start)
  const reader = new RowReader(form)
  const oddRows: OddRows = {}
  let slowBytes = 0
  let at = start
  while (at < end) {
    if (fastLane) at = rows.scan(at, end)
    if (at === end) break
    const row = reader.read(heap.bytes.subarray(0, end), at)
    if ('openQuote' in row && !final) {
      if (at === start && !badBytes) return { stuck: placeAt(row.openQuote) }
      break
    }
    if (!('cells' in row)) {
      const [message, quote] = 'openQuote' in row ? [OPEN_QUOTE, row.openQuote] : [BAD_QUOTE, row.badQuote]
      throw new RowanError({ kind: 'malformed', message, place: placeAt(quote), remedy: { action: 'repair' } })
    }
    const verdict = judge(row.cells, heap.bytes[at] === QUOTE, form)
    if (verdict !== null && verdict !== 'blank') {
      oddRows[verdict] ??= { count: 0, lines: [] }
      if (oddRows[verdict].count++ < MOST_LINES_NAMED) oddRows[verdict].lines.push(measure(heap, start, at).lines)
    }
    if (verdict === null || verdict === 'short' || verdict === 'long') {
      const { cells } = row
      const width = form.names.length
      // The file's first row has every column, so that they all exist, and in the header's order.
      const kept = Math.max(reachOf(cells), !continued && rows.isEmpty ? width : Math.min(cells.length, width))
      if (kept > LIMITS.columns) throw new RowanError({ ...tooWide().problem, place: placeAt(at) })
      const padded = Array.from({ length: kept }, (_, column) => cells[column] ?? '')
      rows.addRow(padded, at, row.end)
    }
    slowBytes += row.next - at
    at = row.next
  }
  if (badBytes) return badBytes
  if (at === start && !final) return { stuck: stretch.place }

  const read = rows.finish({ continued, unclosed: !final }, start, at)
  // A cell may hold XML, which is read as in a file of XML.
  const options = { ...stretch, fastLane, final, rewrites: chainOf(stretch.rewrites) }
  const { tape, exit, notices, htmlNames, outcomes } = rewriteBlock(read, start, stretch.entry, options)
  const open = final ? [] : [CSV_ROOT]
  const blockEnd: BlockEnd = {
    to: stretch.from + loaded.bytesBefore(at),
    final,
    length: at - start,
    exit: { ...stretch.entry, ...exit, open },
    openNames: open,
    minDepth: continued ? open.length : 0,
    advance: measure(heap, start, at),
    notices: [...notices],
    htmlNames: [...htmlNames],
    declarations: [],
    slowBytes,
    outcomes,
    oddRows,
  }
  return { tape, start, end: blockEnd }
}
