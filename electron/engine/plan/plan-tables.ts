import { shortestNames } from '../../../shared/column-names'
import { RowanError } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import type { Condition } from '../../../shared/mapping'
import { wordsOfName } from '../tape/names'
import { columnType } from '../values/transforms'
import { sourceOf } from './columns/column-source'
import { columnNamed, noSuchColumn, type ResolvedColumn } from './columns/list-columns'
import { resolveField, type TableStop } from './columns/resolve-field'
import type { Surveyed } from './columns/surveyed'
import type { CellPlan, RowPlan, TablePlan } from './plan'
import type { RelativePath } from './relative-path'

export interface PlannedTable {
  plan: TablePlan
  /** For each of `plan.spec.columns`; null for `_id` and `_parent_id`. */
  columns: (ResolvedColumn | null)[]
  unfilteredRows: number
}

export interface Planned {
  plan: RowPlan
  tables: PlannedTable[]
  /** The column that each condition of the filter reads. */
  filtered: ResolvedColumn[]
  /** The same, by the cell's number among those of all tables. */
  filteredIn: Map<number, ResolvedColumn>
  /** The index of the table that a column goes to, or would go to if it were included and that table exists. */
  tableOf(column: ResolvedColumn): number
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

function widestRepeat(columns: (ResolvedColumn | null)[]): string | undefined {
  const widths = new Map<string | undefined, number>()
  for (const column of columns) {
    const path = column?.source.resolved?.repeat?.path
    widths.set(path, (widths.get(path) ?? 0) + 1)
  }
  return [...widths].sort((a, b) => b[1] - a[1])[0][0]
}

function filteredColumn({ column }: Condition, columns: ResolvedColumn[], surveyed: Surveyed): ResolvedColumn {
  const named = 'name' in column ? columnNamed(column.name, columns) : undefined
  if (named) return named
  const path = 'name' in column ? column.name : column.path
  // As among fixed columns, a path without a position takes every instance, and not the first of the numbered ones.
  const fixed: Surveyed = { ...surveyed, mapping: { ...surveyed.mapping, otherColumns: 'leave-out' } }
  const source = 'name' in column && /\s/.test(path) && !path.includes('[') ? null : sourceOf(path, fixed)
  if (!source || ('name' in column && source.resolved?.found === null)) throw noSuchColumn(path, columns)
  const same = columns.find((other) => other.source.identity === source.identity)
  return same ?? { source, name: path, included: false, transforms: [], listed: false, wanted: false }
}

/** What the `kind` cell says: the record's name, or where all have the same, the nearest step that differs. */
function kindsOf({ view }: Surveyed): string[] {
  const chains = view.nodes.map((node) => node.chain.reverse().map((step) => wordsOfName(step.name)))
  const step = chains[0].findIndex((name, i) => chains.some((chain) => chain[i] !== name))
  return chains.map((chain) => chain[Math.max(step, 0)] ?? '')
}

const keyOf = (stop: TableStop | undefined) => JSON.stringify(stop?.steps ?? [])

/** Sorts the columns into the main table and the linked ones, and writes the plan that makes their rows. */
export function planTables(columns: ResolvedColumn[], expansions: RelativePath[], surveyed: Surveyed): Planned {
  const { mapping } = surveyed
  const filtered = mapping.filter.conditions.map((condition) => filteredColumn(condition, columns, surveyed))
  const included = columns.filter((column) => column.included)
  const stopsOf = (column: ResolvedColumn) => column.source.resolved?.tables ?? []

  const chains = new Map<string, TableStop[]>([[keyOf(undefined), []]])
  for (const stops of [...included, ...filtered].map(stopsOf)) {
    for (const [depth, stop] of stops.entries())
      if (!chains.has(keyOf(stop))) chains.set(keyOf(stop), stops.slice(0, depth + 1))
  }
  const indexes = new Map([...chains.keys()].map((key, index) => [key, index]))
  const tableOf = (column: ResolvedColumn) => indexes.get(keyOf(stopsOf(column).at(-1))) ?? 0
  const linkedChains = [...chains.values()].slice(1)
  const nameParts = linkedChains.map((chain) => ({
    parts: chain[chain.length - 1].steps.map((step) => wordsOfName(step.name)),
    least: 1,
    fallbacks: [],
  }))
  const names = ['', ...shortestNames(nameParts, new Set())]

  const tables = [...chains.values()].map((chain, index): PlannedTable => {
    const parent = index === 0 ? null : (indexes.get(keyOf(chain.at(-2))) as number)
    const plan: TablePlan = {
      spec: { name: names[index], parent, columns: [] },
      steps: chain.at(-1)?.steps ?? [],
      cells: [],
      conditions: [],
    }
    const table = { plan, columns: [], unfilteredRows: chain.at(-1)?.rows ?? surveyed.rows }
    if (chains.size > 1) addCell(table, null, { name: '_id', type: 'id' }, { source: { kind: 'row' }, transforms: [] })
    if (index > 0)
      addCell(
        table,
        null,
        { name: '_parent_id', type: 'parent-id' },
        { source: { kind: 'parent-row' }, transforms: [] },
      )
    return table
  })
  const cellOf = ({ source, transforms }: ResolvedColumn): CellPlan => ({ source: source.cell, transforms })
  for (const column of included)
    addCell(tables[tableOf(column)], column, { name: column.name, ...columnType(column.transforms) }, cellOf(column))
  for (const table of tables)
    if (table.columns.length > LIMITS.columns) throw tooManyColumns(widestRepeat(table.columns))
  for (const [index, { operator, value }] of mapping.filter.conditions.entries()) {
    const { plan, columns: exported } = tables[tableOf(filtered[index])]
    const cell = exported.includes(filtered[index])
      ? exported.indexOf(filtered[index])
      : plan.cells.push(cellOf(filtered[index])) - 1
    plan.conditions.push({ cell, operator, value })
  }
  const filteredIn = new Map<number, ResolvedColumn>()
  let offset = 0
  for (const [index, { plan }] of tables.entries()) {
    const read = filtered.filter((column) => tableOf(column) === index)
    for (const [at, { cell }] of plan.conditions.entries()) filteredIn.set(offset + cell, read[at])
    offset += plan.cells.length
  }

  const lists = expansions
    .map((path) => resolveField(path, surveyed))
    .filter((list) => indexes.has(keyOf(list.tables.at(-1))))
  const plan: RowPlan = {
    shape: surveyed.shape,
    kinds: kindsOf(surveyed),
    tables: tables.map((table) => table.plan),
    expansions: lists.map((list) => list.field.steps),
    match: mapping.filter.match,
    trim: mapping.trim,
    output: mapping.output,
  }
  return { plan, tables, filtered, filteredIn, tableOf }
}

function addCell(
  table: PlannedTable,
  column: ResolvedColumn | null,
  spec: TablePlan['spec']['columns'][number],
  cell: CellPlan,
): void {
  table.columns.push(column)
  table.plan.spec.columns.push(spec)
  table.plan.cells.push(cell)
}
