import { shortestNames } from '../../../shared/column-names'
import { RowanError, usageError } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import type { Condition } from '../../../shared/mapping'
import { wordsOfName } from '../tape/names'
import { sourceOf } from './columns/column-source'
import { foundColumns } from './columns/found-columns'
import { foundPaths } from './columns/found-paths'
import { columnNamed, listColumns, noSuchColumn, type ResolvedColumn } from './columns/list-columns'
import { resolveField, type TableStop } from './columns/resolve-field'
import { fieldColumnsOf, resolveFormulas } from './columns/resolve-formulas'
import type { ListSource } from './forest-shape'
import type { Step } from './plan'
import type { TableContext } from './table-context'

/** One table that is written: a table of the mapping, or a list in it that has the mode `tables`. */
export interface OutputDraft {
  name: string
  /** Before filters. */
  rows: number
  /** From the record to its rows; none for the record's own. */
  steps: Step[]
  /** Among its table's outputs, the one that it lies in. */
  parent: number | null
  /** The innermost list at or above it that is walked by its path; null where that is the record. */
  list: ListSource | null
  expansions: Step[][]
  included: ResolvedColumn[]
  /** The filter's conditions that read its columns. */
  conditions: (Omit<Condition, 'column'> & { column: ResolvedColumn })[]
  /** The sort's keys that read its columns. */
  sort: { column: ResolvedColumn; descending: boolean }[]
}

/** One table of the mapping with its columns, sorted into what is written. */
export interface PlannedTable {
  context: TableContext
  columns: ResolvedColumn[]
  /** The column that each condition of the filter reads. */
  filtered: ResolvedColumn[]
  /** The column that each key of the sort reads. */
  sorted: ResolvedColumn[]
  outputs: OutputDraft[]
  /** Among `outputs`, the one that a column goes to, or would go to if it were included and that one exists. */
  outputOf(column: ResolvedColumn): number
}

export function tooManyColumns(repeat: string | undefined): RowanError {
  const cause = repeat ? ` Most come from the repeated element ${repeat}, which could be joined into one cell.` : ''
  const message = `The table would have more than ${LIMITS.columns.toLocaleString('en')} columns, which is the limit.${cause}`
  return new RowanError({
    kind: 'limit',
    message,
    remedy: repeat ? { action: 'join-repeat', path: repeat } : { action: 'choose-record' },
  })
}

function columnReadBy(
  { column }: Pick<Condition, 'column'>,
  columns: ResolvedColumn[],
  context: TableContext,
): ResolvedColumn {
  const named = 'name' in column ? columnNamed(column.name, columns) : undefined
  if (named) return named
  const path = 'name' in column ? column.name : column.path
  // As among fixed columns, a path without a position takes every instance, and not the first of the numbered ones.
  const fixed: TableContext = { ...context, mapping: { ...context.mapping, otherColumns: 'leave-out' } }
  const source = 'name' in column && /\s/.test(path) && !path.includes('[') ? null : sourceOf(path, fixed)
  if (!source || ('name' in column && source.found === null)) throw noSuchColumn(path, columns)
  const same = columns.find((other) => other.source.identity === source.identity)
  return same ?? { source, name: path, included: false, transforms: [], listed: false, wanted: false }
}

const keyOf = (stop: TableStop | undefined) => (stop ? JSON.stringify(stop.steps) : '')

/** The linked tables that a column lies in. A formula goes where the columns that it reads do. */
function stopsOf(column: ResolvedColumn): TableStop[] {
  const [first = [], ...others] = fieldColumnsOf(column).map(({ source }) => source.fields[0].tables)
  if (others.some((stops) => keyOf(stops.at(-1)) !== keyOf(first.at(-1))))
    throw usageError(
      `The formula of ${column.name} reads columns of different linked tables. It can read only one table.`,
    )
  return first
}

/** Lists a table's columns, and sorts them into its own output and those of its linked lists. */
export function planTable(context: TableContext, takenNames: Set<string>): PlannedTable {
  const { mapping } = context
  const paths = foundPaths(context)
  const columns = listColumns(foundColumns(paths.columns, context), context)
  const filtered = mapping.filter.conditions.map((condition) => columnReadBy(condition, columns, context))
  const sorted = mapping.sort.map((key) => columnReadBy(key, columns, context))
  resolveFormulas([...columns, ...filtered, ...sorted], columns, context)
  const included = columns.filter((column) => column.included)

  const chains = new Map<string, TableStop[]>([[keyOf(undefined), []]])
  for (const stops of [...included, ...filtered, ...sorted].map(stopsOf)) {
    for (const [depth, stop] of stops.entries())
      if (!chains.has(keyOf(stop))) chains.set(keyOf(stop), stops.slice(0, depth + 1))
  }
  const indexes = new Map([...chains.keys()].map((key, index) => [key, index]))
  const outputOf = (column: ResolvedColumn) => indexes.get(keyOf(stopsOf(column).at(-1))) ?? 0
  const nameParts = [...chains.values()].slice(1).map((chain) => ({
    parts: chain[chain.length - 1].steps.map((step) => wordsOfName(step.name)),
    least: 1,
    fallbacks: [],
  }))
  const names = [mapping.name ?? '', ...shortestNames(nameParts, takenNames)]

  const outputs = [...chains.values()].map((chain, index): OutputDraft => {
    const steps = chain.at(-1)?.steps ?? []
    return {
      name: names[index],
      rows: chain.at(-1)?.rows ?? context.rows,
      steps,
      parent: index === 0 ? null : (indexes.get(keyOf(chain.at(-2))) as number),
      list: context.lists.findLast((list) => list.names.every((name, at) => steps[at]?.name === name)) ?? null,
      expansions: [],
      included: [],
      conditions: [],
      sort: [],
    }
  })
  for (const column of included) outputs[outputOf(column)].included.push(column)
  for (const [index, { operator, value }] of mapping.filter.conditions.entries())
    outputs[outputOf(filtered[index])].conditions.push({ column: filtered[index], operator, value })
  for (const [index, { descending }] of mapping.sort.entries())
    outputs[outputOf(sorted[index])].sort.push({ column: sorted[index], descending })
  for (const { field, tables } of paths.expansions.map((path) => resolveField(path, context)))
    outputs[indexes.get(keyOf(tables.at(-1))) ?? -1]?.expansions.push(field.steps)
  return { context, columns, filtered, sorted, outputs, outputOf }
}
