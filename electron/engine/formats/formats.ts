import { usageError } from '../../../shared/errors'
import type { OutputFormat, OutputOptions } from '../../../shared/mapping'
import type { Target } from '../../files/target'
import type { TableSpec } from '../plan/table-spec'
import { encodeCellList } from './cell-list'
import { type Encoder, encodeAlone, type Rows, type Writer } from './format'
import { joinerOf, type TextFormat } from './text-format'
import { openTextWriter } from './text-writer'

/** The two halves of a format: see `format.ts`. Threads ask only for the encoder. */
interface Format {
  encoder(table: TableSpec, options: OutputOptions): Promise<Encoder>
  writer(target: Target, tables: TableSpec[], options: OutputOptions): Promise<Writer>
  /** For a format that is text. */
  text?(options: OutputOptions): Promise<TextFormat>
  /** Its encoder makes cell lists. */
  takesCellLists?: true
}

function textFormat(load: (options: OutputOptions) => Promise<TextFormat>): Format {
  return {
    encoder: async (table, options) => (await load(options)).encoder(table),
    writer: async (target, tables, options) => openTextWriter(target, tables, await load(options)),
    text: load,
  }
}

const loadCsv = async (options: OutputOptions) => (await import('./csv')).loadCsvFormat(options)
const delimited = textFormat(loadCsv)

/** The compiler asks for an entry for every format. Each is loaded when first used, so a run pays only for its own. */
const FORMATS: Record<OutputFormat, Format> = {
  csv: delimited,
  tsv: delimited,
  jsonl: { ...textFormat(async () => (await import('./jsonl')).jsonlFormat), takesCellLists: true },
  xml: textFormat(async (options) => (await import('./xml/xml')).xmlFormat(options)),
  xlsx: {
    encoder: async () => encodeCellList,
    writer: async (target, tables, options) => (await import('./xlsx/workbook')).openWorkbook(target, tables, options),
    takesCellLists: true,
  },
  database: {
    encoder: async (table) => (await import('./database-rows')).createDatabaseEncoder(table),
    // Its rows go to a connection, which `targets/` opens.
    writer: () => Promise.reject(usageError('The tables are to be loaded into a database, and none is named.')),
  },
  parquet: {
    encoder: async (table) => (await import('./parquet/batch')).createParquetEncoder(table),
    writer: async (target, tables) => (await import('./parquet/parquet')).openParquet(target, tables),
  },
  sqlite: {
    encoder: async () => encodeCellList,
    writer: async (target, tables) => (await import('./sqlite/database')).openDatabase(target, tables),
    takesCellLists: true,
  },
}

function formatOf({ format }: OutputOptions): Format {
  if (!Object.hasOwn(FORMATS, format)) throw usageError(`Rowan cannot write a format called "${format}".`)
  return FORMATS[format]
}

export function takesCellLists(options: OutputOptions): boolean {
  return formatOf(options).takesCellLists === true
}

export async function createEncoder(table: TableSpec, options: OutputOptions): Promise<Encoder> {
  return formatOf(options).encoder(table, options)
}

/** The writer puts out the header and any byte-order mark itself. */
export async function openWriter(target: Target, tables: TableSpec[], options: OutputOptions): Promise<Writer> {
  return formatOf(options).writer(target, tables, options)
}

/** Some rows as a whole file would have them, with no byte-order mark. A format that is not text is shown as CSV. */
export async function textOfRows(table: TableSpec, rows: Rows, options: OutputOptions): Promise<string> {
  const load = formatOf(options).text
  const shown: OutputOptions = { ...options, format: load ? options.format : 'csv', encoding: 'utf-8', bom: false }
  const format = await (load ?? loadCsv)(shown)
  const joiner = joinerOf(format, table)
  const body = Array.from(joiner.next(encodeAlone(format.encoder(table), rows)), (piece) => Buffer.from(piece))
  return Buffer.concat([format.start(table).bytes, ...body, joiner.end().bytes]).toString()
}
