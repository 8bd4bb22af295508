import Papa from 'papaparse'
import { RowanError, usageError } from '../../../shared/errors'
import { cellAsExported } from '../../../shared/formula-guard'
import type { OutputOptions } from '../../../shared/mapping'
import type { TableSpec } from '../plan/table-spec'
import type { ByteBuilder } from './byte-builder'
import { type Charset, loadCharset } from './charset'
import { CellError, type Rows } from './format'
import { bytesNeedGuard, longCell, slicesOf } from './long-cell'
import type { TextFormat } from './text-format'

const SPACE = 0x20

export async function loadCsvFormat(options: OutputOptions): Promise<TextFormat> {
  const delimiter = delimiterOf(options)
  const charset = await loadCharset(options.encoding, options.bom)
  if (!charset.encode(delimiter)) {
    throw usageError(`The delimiter is ${lacking(delimiter, charset, options)}`, { action: 'choose-output-encoding' })
  }

  function add(text: string, out: ByteBuilder, row: number, column: number): void {
    const bytes = charset.encode(text)
    if (!bytes) throw new CellError(`The cell holds ${lacking(text, charset, options)}`, row, column)
    out.addBytes(bytes)
  }

  /** Returns whether the guard changed the cell. */
  function addCell(rows: Rows, row: number, column: number, out: ByteBuilder): boolean {
    const long = longCell(rows, row, column)
    if (!long) {
      const text = rows.text(row, column)
      const exported = cellAsExported(text, options)
      add(Papa.unparse([[exported]], { delimiter, quotes: options.quoting === 'all' }), out, row, column)
      return exported !== text
    }
    const isGuarded = options.formulaGuard && bytesNeedGuard(long)
    const quote = options.quoting === 'all' || needsQuotes(long, delimiter) ? '"' : ''
    out.reserve(long.length)
    add(isGuarded ? `${quote}'` : quote, out, row, column)
    for (const text of slicesOf(long)) add(text.replaceAll('"', '""'), out, row, column)
    add(quote, out, row, column)
    return isGuarded
  }

  /** Returns how many cells were guarded. */
  function addLongRow(rows: Rows, row: number, out: ByteBuilder): number {
    let guarded = 0
    for (let column = 0; column < rows.width; column++) {
      guarded += Number(addCell(rows, row, column, out))
      add(column + 1 < rows.width ? delimiter : lineEndOf(options), out, row, column)
    }
    return guarded
  }

  /** Adds the rows from `from` to `to`, and returns how many cells were guarded. */
  function addShortRows(rows: Rows, from: number, to: number, out: ByteBuilder): number {
    let guarded = 0
    const cells: string[][] = []
    for (let row = from; row < to; row++) {
      const line: string[] = []
      for (let column = 0; column < rows.width; column++) {
        const text = rows.text(row, column)
        const exported = cellAsExported(text, options)
        if (exported.length !== text.length) guarded++
        line.push(exported)
      }
      cells.push(line)
    }
    const bytes = charset.encode(printLines(cells, options))
    if (bytes) {
      out.addBytes(bytes)
      return guarded
    }

    const row = cells.findIndex((line) => !charset.encode(line.join(delimiter)))
    const column = cells[row].findIndex((text) => !charset.encode(text))
    throw new CellError(`The cell holds ${lacking(cells[row][column], charset, options)}`, from + row, column)
  }

  function encode(rows: Rows, out: ByteBuilder) {
    let guarded = 0
    let from = 0
    for (let row = 0; row < rows.count; row++) {
      if (!hasLongCell(rows, row)) continue
      guarded += addShortRows(rows, from, row, out) + addLongRow(rows, row, out)
      from = row + 1
    }
    return { guarded: guarded + addShortRows(rows, from, rows.count, out) }
  }

  function start(table: TableSpec) {
    const names = options.header ? table.columns.map((column) => column.name) : []
    const header = charset.encode(csvHeader(table, options))
    if (!header) {
      const name = names.find((text) => !charset.encode(text)) ?? ''
      const message = `The column name "${name}" holds ${lacking(name, charset, options)}`
      throw new RowanError({ kind: 'output', message, remedy: { action: 'choose-output-encoding' } })
    }
    const guarded = names.filter((name) => cellAsExported(name, options) !== name).length
    return { bytes: Buffer.concat([charset.byteOrderMark, header]), guarded }
  }

  return { encoder: () => encode, start }
}

/** The header with its line end, or nothing when the options leave it out. */
function csvHeader(table: TableSpec, options: OutputOptions): string {
  if (!options.header || table.columns.length === 0) return ''
  return printLines([table.columns.map((column) => cellAsExported(column.name, options))], options)
}

/**
 * The quoting rule is papaparse's, and any other CSV encoder must match it. With `quoting: 'all'` every cell is
 * quoted, empty ones too. Otherwise a cell is quoted when it holds the delimiter, `"`, CR, LF or U+FEFF, or starts
 * or ends with a space (U+0020). A `"` is doubled. The rule sees the cell with the guard's apostrophe, which by
 * itself causes no quotes.
 *
 * Rowan adds two things: every line ends with the line end, and the only cell of a row is written `""` when it
 * is empty, because readers skip a blank line.
 */
function printLines(cells: string[][], options: OutputOptions): string {
  if (cells.length === 0) return ''
  const newline = lineEndOf(options)
  const quotes = options.quoting === 'all' || (cells[0].length === 1 && ((text: string) => text === ''))
  return Papa.unparse(cells, { delimiter: delimiterOf(options), newline, quotes }) + newline
}

/** The same rule, for a cell's UTF-8. */
function needsQuotes(cell: Buffer, delimiter: string): boolean {
  return cell[0] === SPACE || cell.at(-1) === SPACE || [delimiter, ...'"\r\n\ufeff'].some((mark) => cell.includes(mark))
}

function hasLongCell(rows: Rows, row: number): boolean {
  for (let column = 0; column < rows.width; column++) if (longCell(rows, row, column)) return true
  return false
}

function lineEndOf({ lineEnd }: OutputOptions): string {
  return lineEnd === 'lf' ? '\n' : '\r\n'
}

/** papaparse puts a comma in place of a delimiter it cannot use, and does not quote a cell that ends in half of one. */
function delimiterOf({ format, delimiter }: OutputOptions): string {
  if (format === 'tsv') return '\t'
  if (/^[^"\r\n\ufeff]$/u.test(delimiter)) return delimiter
  throw usageError(
    `The delimiter must be one character other than a double quote or a line end, not ${JSON.stringify(delimiter)}.`,
  )
}

function lacking(text: string, charset: Charset, options: OutputOptions): string {
  const character = [...new Set(text)].find((each) => !charset.encode(each)) ?? text
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')
  return `the character "${character}" (U+${code}), which the encoding ${options.encoding} does not have.`
}
