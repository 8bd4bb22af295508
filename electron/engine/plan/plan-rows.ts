import { LIMITS } from '../../../shared/limits'
import { OUTPUT_FORMATS } from '../../../shared/output-formats'
import type { ColumnType } from '../values/column-type'
import { columnType } from '../values/transforms'
import type { ResolvedColumn } from './columns/list-columns'
import { isKnownToBe, madeType, valueTypeOf } from './columns/value-type'
import type { Link } from './forest'
import type { CellPlan, LookUpList, RowPlan, TablePlan } from './plan'
import { type OutputDraft, type PlannedTable, tooManyColumns } from './plan-tables'
import type { Shape } from './shape'

/** One of `RowPlan.tables`, as the user knows it. */
export interface PlannedOutput {
  /** The index of the mapping's table that it comes from. */
  table: number
  /** For each cell, its column; null for `_id` and the link columns. */
  columns: (ResolvedColumn | null)[]
  unfilteredRows: number
}

/** `_id`, then a name for each link: `_parent_id`, and for any other the name of the table that it points to. */
export function linkNamesOf(linkedTables: string[]): string[] {
  return ['_id', ...linkedTables.map((name, index) => (index === 0 ? '_parent_id' : `_${name}_id`))]
}

function widestRepeat(columns: ResolvedColumn[]): string | undefined {
  const widths = new Map<string | undefined, number>()
  for (const { source } of columns) {
    const path = source.fields[0]?.repeat?.path
    widths.set(path, (widths.get(path) ?? 0) + 1)
  }
  return [...widths].sort((a, b) => b[1] - a[1])[0][0]
}

/** Where a look-up's field is among the lists, which gain it if it is new. */
function placeLookUp({ list, key, field }: NonNullable<ResolvedColumn['source']['lookUp']>, lists: LookUpList[]) {
  let at = lists.findIndex((each) => each.list === list && each.key === key)
  if (at < 0) at = lists.push({ list, key, fields: [] }) - 1
  if (!lists[at].fields.includes(field)) lists[at].fields.push(field)
  return { list: at, field: lists[at].fields.indexOf(field) }
}

/** A column's type for the writer. A chosen or detected one changes no text, so formats of text go without it. */
function typeOf(
  column: ResolvedColumn,
  { context }: PlannedTable,
): { type: ColumnType; checkedAs?: 'number' | 'date' } {
  const made = madeType(column)
  const type = valueTypeOf(column.source, column, context)
  if (made.type !== 'text' || type === 'text' || OUTPUT_FORMATS[context.mapping.output.format].isText)
    return { type: made }
  const isSure = column.transforms.length === 0 && isKnownToBe(type, column.source)
  return { type: type === 'date' ? { type, pattern: 'iso' } : { type }, checkedAs: isSure ? undefined : type }
}

function inputTypeOf(column: ResolvedColumn, { context }: PlannedTable): ColumnType {
  const made = madeType(column)
  return made.type === 'text' ? columnType([], valueTypeOf(column.source, column, context)) : made
}

function planOutput(table: PlannedTable, draft: OutputDraft, links: Link[], hasId: boolean, lookUps: LookUpList[]) {
  const { context } = table
  const skipped = draft.list?.names.length ?? 0
  const plan: TablePlan = {
    spec: { name: draft.name, columns: [] },
    source: draft.list?.source ?? context.source,
    steps: draft.steps.slice(skipped),
    expansions: draft.expansions.map((steps) => steps.slice(skipped)),
    cells: [],
    conditions: [],
    match: context.mapping.filter.match,
    sort: [],
    limit: draft.parent === null ? context.mapping.limit : null,
  }
  const columns: (ResolvedColumn | null)[] = []

  function addCell(column: ResolvedColumn, checkedAs?: CellPlan['checkedAs']): number {
    const { cell, lookUp } = column.source
    const fields =
      cell.kind === 'fields' && cell.fields.map((field) => ({ ...field, steps: field.steps.slice(skipped) }))
    plan.cells.push({
      source: fields ? { kind: 'fields', fields } : cell,
      lookUp: lookUp && placeLookUp(lookUp, lookUps),
      transforms: column.transforms,
      checkedAs,
    })
    return columns.push(column) - 1
  }

  const names = draft.parent === null ? context.linkNames : linkNamesOf([''])
  if (hasId) {
    plan.spec.columns.push({ name: '_id', type: 'id' })
    plan.cells.push({ source: { kind: 'row' }, transforms: [] })
    columns.push(null)
  }
  for (const [index, link] of links.entries()) {
    const optional = link.depths.includes(0)
    plan.spec.columns.push({ name: names[index + 1], type: 'parent-id', table: link.table, optional })
    plan.cells.push({ source: { kind: 'link', ...link }, transforms: [] })
    columns.push(null)
  }
  for (const column of draft.included) {
    const { type, checkedAs } = typeOf(column, table)
    plan.spec.columns.push({ name: column.name, ...type })
    addCell(column, checkedAs)
  }
  if (columns.length > LIMITS.columns) throw tooManyColumns(widestRepeat(draft.included))
  function cellOf(column: ResolvedColumn): number {
    const exported = columns.slice(0, plan.spec.columns.length).indexOf(column)
    // The writer's cell has a point for a decimal comma, and the rows must not depend on the format.
    return exported >= 0 && plan.cells[exported].checkedAs !== 'number' ? exported : addCell(column)
  }
  for (const { column, operator, value } of draft.conditions)
    plan.conditions.push({ cell: cellOf(column), operator, value })
  for (const { column, descending } of draft.sort) plan.sort.push({ cell: cellOf(column), descending })
  if (plan.sort.length > 0) plan.spec.isSorted = true
  // The list grows as it is gone through, since a formula may read another that is not exported.
  for (const [cell, column] of columns.entries()) {
    if (!column?.formula) continue
    plan.cells[cell].inputs = column.formula.inputs.map((input) => {
      // A cell that is checked for the writer's sake would make the result depend on the format.
      const known = columns.findIndex((other, at) => other === input && !plan.cells[at].checkedAs)
      return { cell: known >= 0 ? known : addCell(input), type: inputTypeOf(input, table) }
    })
  }
  return { plan, columns }
}

/** Writes the plan that makes the rows of all the tables, with the links between them. */
export function planRows(tables: PlannedTable[], shape: Shape): { plan: RowPlan; outputs: PlannedOutput[] } {
  const drafts = tables.flatMap(({ outputs }, table) => outputs.map((draft) => ({ draft, table })))
  const firsts = tables.map((_, table) => drafts.findIndex((each) => each.table === table))
  const links = drafts.map(({ draft, table }): Link[] => {
    if (draft.parent === null)
      return tables[table].context.links.map((link) => ({ ...link, table: firsts[link.table] }))
    const isWalked = draft.list?.names.length === draft.steps.length
    return [{ table: firsts[table] + draft.parent, depths: isWalked ? (draft.list?.parentDepths ?? []) : [] }]
  })
  const pointedAt = new Set(links.flat().map((link) => link.table))
  const lookUps: LookUpList[] = []
  const planned = drafts.map(({ draft, table }, index) => {
    const hasId = links[index].length > 0 || pointedAt.has(index)
    return { ...planOutput(tables[table], draft, links[index], hasId, lookUps), table, unfilteredRows: draft.rows }
  })
  const { trim, joinWith, dropEmptyPlaces, output } = tables[0].context.mapping
  return {
    plan: {
      shape,
      tables: planned.map(({ plan }) => plan),
      lookUps,
      trim,
      joining: { joinWith, dropEmptyPlaces },
      output,
    },
    outputs: planned.map(({ table, columns, unfilteredRows }) => ({ table, columns, unfilteredRows })),
  }
}
