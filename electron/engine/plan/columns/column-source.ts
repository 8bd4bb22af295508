import type { NameParts } from '../../../../shared/column-names'
import * as computed from '../../../../shared/computed-columns'
import { usageError } from '../../../../shared/errors'
import { parseColumnPath, splitPaths } from '../../../../shared/paths'
import type { Column } from '../../../../shared/table'
import { type Name, wordsOfName } from '../../tape/names'
import { type ColumnStatistics, emptyStatistics } from '../column-statistics'
import type { CellSource } from '../plan'
import { type RelativePath, relativePath } from '../relative-path'
import type { TableContext } from '../table-context'
import { type FieldName, nameField } from './field-name'
import { type ResolvedField, resolveField } from './resolve-field'

/** Where a column's values come from. Several columns can have the same. */
export interface ColumnSource extends FieldName {
  identity: string
  path: string
  origin: Column['origin']
  cell: CellSource
  /** What it reads of the file: one field, its alternatives, or for a computed column nothing. */
  fields: ResolvedField[]
  /** Of all its fields together: see `ResolvedField.found`. Undefined for a computed column. */
  found: ColumnStatistics | null | undefined
  /** Its field is an id, and its cell holds what that stands for. */
  lookUp?: computed.LookUp
}

/** What the `kind` cell says: the record's name, or where all have the same, the nearest step that differs. */
function kindsOf({ view }: TableContext): string[] {
  const chains = view.nodes.map((node) => node.chain.reverse().map((step) => wordsOfName(step.name)))
  const step = chains[0].findIndex((name, i) => chains.some((chain) => chain[i] !== name))
  return chains.map((chain) => chain[Math.max(step, 0)] ?? '')
}

function depthsOf({ view }: TableContext): string[] {
  const records = new Set(view.nodes)
  return view.nodes.map((node) => String(node.chain.filter((step) => records.has(step)).length))
}

const COMPUTED = new Map<string, (context: TableContext) => [CellSource, ...string[]]>([
  [computed.KIND_PATH, (context) => [{ kind: 'by-record', texts: kindsOf(context) }, 'record', 'kind']],
  [computed.DEPTH_PATH, (context) => [{ kind: 'by-record', texts: depthsOf(context) }, 'record', 'depth']],
  [computed.SOURCE_FILE_PATH, () => [{ kind: 'file' }, 'source_file']],
  [computed.ROW_NUMBER_PATH, () => [{ kind: 'row' }, 'row_number']],
])

function togetherOf(fields: ResolvedField[]): ColumnSource['found'] {
  const counted = fields.map(({ found }) => found).filter((found) => found !== null)
  if (counted.length <= 1) return counted.length === 0 ? null : counted[0]
  const sum = emptyStatistics()
  for (const found of counted) {
    if (!found) return undefined
    sum.present += found.present
    sum.filled += found.filled
    sum.forms |= found.forms
    sum.sample ||= found.sample
  }
  return sum
}

/** What must be the same for alternatives to fill one cell. */
export function rowOf({ field, steps }: ResolvedField): string {
  const last = steps.findLastIndex(({ repeat }) => repeat?.choice.mode === 'rows' || repeat?.choice.mode === 'tables')
  return JSON.stringify([field.level, field.steps.slice(0, last + 1)])
}

export function fieldsSource(fields: ResolvedField[], context: TableContext): ColumnSource {
  const path = fields.map((field) => field.path).join('|')
  if (fields.slice(1).some((field) => rowOf(field) !== rowOf(fields[0])))
    throw usageError(
      `The alternatives in ${path} must all lie in the record, or all in the same parent or list of rows.`,
    )
  // A spread that other properties follow is slow in V8, and this runs for every column of every file.
  return {
    identity: fields.map((field) => field.identity).join('|'),
    path,
    origin: fields[0].field.level > 0 ? 'parent' : 'record',
    cell: { kind: 'fields', fields: fields.map(({ field }) => field) },
    fields,
    found: togetherOf(fields),
    ...nameField(fields[0], context),
  }
}

export function fieldSource(path: RelativePath, context: TableContext): ColumnSource {
  return fieldsSource([resolveField(path, context)], context)
}

/** The column that looks up the ids of another. */
export function lookUpSource(id: ColumnSource, { list, key, field }: computed.LookUp): ColumnSource {
  const lookUp = { id: id.path, list, key, field }
  const words = wordsOfName(
    parseColumnPath(field)
      .steps.at(-1)
      ?.label.replace(/^@?([^:]+:)?/, '') ?? 'text',
  )
  const naming: NameParts = { parts: [...id.naming.parts, words], least: id.naming.least + 1, fallbacks: [] }
  const identity = JSON.stringify([id.identity, list, key, field])
  const found = id.found && { ...id.found, sample: '', forms: 0 }
  return { ...id, identity, path: computed.lookUpPath(lookUp), naming, keyAlone: null, found, lookUp }
}

/** Its cell and the parts of its automatic name. Undefined for a path into the file. */
function computedCell(path: string, context: TableContext): [CellSource, ...string[]] | undefined {
  const formula = computed.formulaText(path)
  if (formula !== null) return [{ kind: 'formula', text: formula }, 'formula']
  const text = computed.constantText(path)
  return text === null ? COMPUTED.get(path)?.(context) : [{ kind: 'constant', text }, 'constant']
}

export function sourceOf(path: string, context: TableContext): ColumnSource {
  const lookUp = computed.parseLookUp(path)
  if (lookUp) return lookUpSource(sourceOf(lookUp.id, context), lookUp)
  const made = computedCell(path, context)
  if (!made) {
    const paths = splitPaths(path, '|').map((each) => relativePath(each, context.view, context.labels))
    return fieldsSource(
      paths.map((each) => resolveField(each, context)),
      context,
    )
  }
  const [cell, ...parts] = made
  const naming = { parts, least: 1, fallbacks: [] }
  return { identity: path, path, origin: 'computed', cell, naming, keyAlone: null, fields: [], found: undefined }
}

/** The same for all the columns of one path of the file, whichever instances they pick. */
export function namesKey(level: number, steps: { name: Name }[]): string {
  return steps.reduce((key, step) => `${key}\0${step.name}`, String(level))
}
