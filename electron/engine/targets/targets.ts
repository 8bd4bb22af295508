import { usageError } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import type { Mapping } from '../../../shared/mapping'
import { findDestination } from '../../files/destination'
import type { Writer } from '../formats/format'
import { openWriter } from '../formats/formats'
import { type DatabaseTarget, type ExportRequest, type ExportTarget, isDatabase } from './export-target'

/** Rejects with what would stop `beginExport`, as far as that can be told before a long read. It changes nothing. */
export async function checkTarget(target: ExportTarget, mapping?: Mapping, signal?: AbortSignal): Promise<void> {
  if ('path' in target) findDestination(target)
  if (isDatabase(target) && mapping) await (await import('./database/preview')).checkDatabase(target, mapping, signal)
}

/**
 * Whether writing can be begun on a guess, and undone at little cost. A look at the file cannot tell: `/dev/stdout`
 * may lead to a plain one.
 */
export function canTakeBack(target: ExportTarget): boolean {
  return 'path' in target && findDestination(target).kind === 'file'
}

/** Begins an export. The writer's `finish` commits it, and its `abort` leaves the target as it was. */
export async function beginExport(target: ExportTarget, request: ExportRequest): Promise<Writer> {
  if (!isDatabase(target)) return openWriter(target, request.tables, request.options)
  if (request.options.format !== 'database')
    throw usageError(`A database cannot take the format ${request.options.format}.`)
  return (await import('./database/load')).beginLoad(target, request)
}

/** Leaves out the inputs that can be told to be loaded without reading them. Loading one of the rest may still find it so. */
export async function unloadedInputs(target: DatabaseTarget, mapping: Mapping, inputs: Input[], signal?: AbortSignal) {
  return (await import('./database/receipts')).findUnloaded(target, mapping, inputs, signal)
}

export async function previewLoad(...request: Parameters<typeof import('./database/preview').preview>) {
  return (await import('./database/preview')).preview(...request)
}
