import type { NameParts } from '../../../../shared/column-names'
import { constantText, KIND_PATH, ROW_NUMBER_PATH, SOURCE_FILE_PATH } from '../../../../shared/computed-columns'
import type { Column } from '../../../../shared/table'
import type { Name } from '../../tape/names'
import type { CellSource } from '../plan'
import { type RelativePath, relativePath } from '../relative-path'
import { type ResolvedField, resolveField } from './resolve-field'
import type { Surveyed } from './surveyed'

/** Where a column's values come from. Several columns can have the same. */
export interface ColumnSource {
  identity: string
  path: string
  origin: Column['origin']
  cell: CellSource
  naming: NameParts
  /** Null for a computed column. */
  resolved: ResolvedField | null
}

const COMPUTED = new Map<string, { cell: CellSource; parts: string[] }>([
  [KIND_PATH, { cell: { kind: 'kind' }, parts: ['record', 'kind'] }],
  [SOURCE_FILE_PATH, { cell: { kind: 'file' }, parts: ['source_file'] }],
  [ROW_NUMBER_PATH, { cell: { kind: 'row' }, parts: ['row_number'] }],
])

export function fieldSource(path: RelativePath, surveyed: Surveyed): ColumnSource {
  const resolved = resolveField(path, surveyed)
  const { identity, field, naming } = resolved
  return { identity, path: resolved.path, origin: path.level > 0 ? 'parent' : 'record', cell: field, naming, resolved }
}

export function sourceOf(path: string, surveyed: Surveyed): ColumnSource {
  const text = constantText(path)
  const computed =
    text === null ? COMPUTED.get(path) : { cell: { kind: 'constant', text } as const, parts: ['constant'] }
  if (!computed) return fieldSource(relativePath(path, surveyed.view, surveyed.labels), surveyed)
  const naming = { parts: computed.parts, least: 1, fallbacks: [] }
  return { identity: path, path, origin: 'computed', cell: computed.cell, naming, resolved: null }
}

/** The same for all the columns of one path of the file, whichever instances they pick. */
export function namesKey(level: number, steps: { name: Name }[]): string {
  return JSON.stringify([level, steps.map((step) => step.name)])
}

export function namesOf({ resolved, identity }: ColumnSource): string {
  return resolved ? namesKey(resolved.field.level, resolved.field.steps) : identity
}
