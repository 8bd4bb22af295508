import { usageError } from '../../../../shared/errors'
import type { OutputOptions } from '../../../../shared/mapping'
import type { Notice } from '../../../../shared/notices'
import { createNamer, startOf } from '../../../../shared/unique-names'
import { outputFault } from '../../../files/faults'
import { openOutputFiles } from '../../../files/output-files'
import type { Target } from '../../../files/target'
import type { TableSpec } from '../../plan/table-spec'
import { CellListRoom } from '../cell-list-room'
import type { Writer } from '../format'
import { keptAsTextNotices } from '../kept-as-text'
import { Escapes } from '../markup'
import { ScratchFile } from '../scratch-file'
import { borrowHeap, giveBack } from '../spare-heap'
import { STYLE_KEYS } from '../writer-layout'
import { Spool } from '../zip/spool'
import { writeZip } from '../zip/write-zip'
import { escapeText } from './escape-text'
import { LONG_CELLS_SHEET, LongCells } from './long-cells'
import { workbookEntries } from './package'
import { Styles } from './styles'
import { type Book, MOST_PIECE_BYTES, TableSheets } from './table-sheets'

const MOST_COLUMNS = 16_384
const NAME_LENGTH = 31
const MAIN_SHEET = 'Records'
const ESCAPES = new Escapes(escapeText)
const TEXT_REASONS = {
  number: 'Excel keeps only 15 digits of a number.',
  date: 'a date in Excel needs a month and a four-digit year, from March 1900 on, and is no finer than a millisecond.',
}

export async function openWorkbook(target: Target, tables: TableSpec[], options: OutputOptions): Promise<Writer> {
  const widest = Math.max(...tables.map((table) => table.columns.length))
  if (widest > MOST_COLUMNS) {
    throw usageError(`A sheet holds 16,384 columns, and this table has ${widest.toLocaleString('en')}. Leave some out.`)
  }
  const files = await openOutputFiles(target)
  let scratch: ScratchFile | undefined
  let shownPath: string | null = null

  async function abort(): Promise<void> {
    scratch?.close()
    await files.abort()
  }

  async function fail(error: unknown): Promise<never> {
    await abort()
    throw outputFault(error, shownPath)
  }

  try {
    const work = await files.workFiles()
    shownPath = work.shownPath
    scratch = new ScratchFile(work.scratch)
  } catch (error) {
    return fail(error)
  }

  const heap = borrowHeap()
  ESCAPES.useIn(heap)
  heap.kernel.useSheetStyles(heap.reserveWords(STYLE_KEYS))
  let longCells: LongCells | undefined
  const book: Book = {
    heap,
    room: new CellListRoom(heap),
    spool: new Spool(scratch, heap, MOST_PIECE_BYTES),
    styles: new Styles(),
    nameSheet: createSheetNamer(),
    keepLongCell(cell) {
      longCells ??= new LongCells(book)
      return longCells.keep(cell)
    },
  }
  const written = tables.map(
    (table) => new TableSheets(book, table, book.nameSheet(table.name || MAIN_SHEET), options.header),
  )

  async function write(table: number, list: Uint8Array, bases?: number[]): Promise<void> {
    book.room.load(list, bases)
    written[table].addRows()
    longCells?.writeParts()
  }

  async function finish() {
    for (const table of written) table.end()
    longCells?.writeParts()
    longCells?.sheets.end()
    const sheets = [...written, ...(longCells ? [longCells.sheets] : [])].flatMap((table) => table.sheets)
    await writeZip(workbookEntries(sheets, book.styles), files.main)
    scratch?.close()
    giveBack(heap)
    const notices = [...written.flatMap(noticesOf), ...(longCells ? [longCells.notice()] : [])]
    return { files: await files.finish(), guarded: 0, notices }
  }

  return {
    write: (table, { bytes }, bases) => write(table, bytes, bases).catch(fail),
    finish: () => finish().catch(fail),
    attach: files.attach,
    abort,
  }
}

function createSheetNamer(): (name: string) => string {
  const unique = createNamer((name, count) => `${startOf(name, NAME_LENGTH - ` (${count})`.length)} (${count})`)
  // Excel keeps "History" for itself.
  for (const reserved of ['History', LONG_CELLS_SHEET]) unique(reserved)
  return (name) => unique(startOf(name, NAME_LENGTH).replace(/[[\]:*?/\\\p{Cc}]|^'|'$/gu, '_'))
}

function noticesOf({ table, sheets, inexact }: TableSheets): Notice[] {
  const notices = keptAsTextNotices(table, inexact, TEXT_REASONS)
  if (sheets.length === 1) return notices
  const [first, ...further] = sheets.map((sheet) => `"${sheet.name}"`)
  const message = `A sheet holds 1,048,576 rows, so those of ${first} go on in ${further.join(', ')}.`
  return [{ code: 'further-sheets', message }, ...notices]
}
