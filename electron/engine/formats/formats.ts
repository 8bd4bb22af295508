import type { OutputOptions } from '../../../shared/mapping'
import { findDestination } from '../../files/destination'
import type { Target } from '../../files/target'
import type { TableSpec } from '../plan/table-spec'
import type { Encoder, Writer } from './format'
import type { TextFormat } from './text-format'
import { openTextWriter } from './text-writer'

// Each format is loaded when it is first used, so that a run pays only for its own.

export async function createEncoder(table: TableSpec, options: OutputOptions): Promise<Encoder> {
  if (options.format === 'xlsx') return (await import('./xlsx/encode-rows')).createSheetEncoder(table)
  if (options.format === 'sqlite') return (await import('./sqlite/encode-rows')).createSqliteEncoder(table)
  return (await loadTextFormat(options)).encoder(table)
}

/** The writer puts out the header and any byte-order mark itself. */
export async function openWriter(target: Target, tables: TableSpec[], options: OutputOptions): Promise<Writer> {
  if (options.format === 'xlsx') return (await import('./xlsx/workbook')).openWorkbook(target, tables, options)
  if (options.format === 'sqlite') return (await import('./sqlite/database')).openDatabase(target, tables)
  return openTextWriter(target, tables, await loadTextFormat(options))
}

/** Rejects with what would stop `openWriter`, as far as that can be told before a long read. It changes nothing. */
export async function checkTarget(target: Target): Promise<void> {
  if ('path' in target) findDestination(target)
}

/** Whether an abort undoes what was written. A look at the file cannot tell: `/dev/stdout` may lead to a plain one. */
export function canTakeBack(target: Target): boolean {
  return 'path' in target && findDestination(target).kind === 'file'
}

/** The text before the first row, with its line end and no byte-order mark. It is CSV for a format that is not text. */
export async function headerText(table: TableSpec, options: OutputOptions): Promise<string> {
  if (options.format === 'jsonl') return ''
  return (await import('./csv')).csvHeader(table, options)
}

async function loadTextFormat(options: OutputOptions): Promise<TextFormat> {
  if (options.format === 'jsonl') return (await import('./jsonl')).jsonlFormat
  return (await import('./csv')).loadCsvFormat(options)
}
