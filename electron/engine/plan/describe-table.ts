import { usageError } from '../../../shared/errors'
import type { Mapping } from '../../../shared/mapping'
import type { Column, Suggestion, Table } from '../../../shared/table'
import type { ResolvedColumn } from './columns/list-columns'
import { valueTypeOf } from './columns/value-type'
import type { RowPlan } from './plan'
import type { PlannedOutput } from './plan-rows'
import type { PlannedTable } from './plan-tables'

function describeColumns({ columns, context, outputOf }: PlannedTable): Map<ResolvedColumn | null, Column> {
  const uses = new Map<string, number>()
  const described = new Map<ResolvedColumn | null, Column>()
  for (const column of columns) {
    const { path, origin, fields, found, cell } = column.source
    const { name, included, transforms, listed } = column
    const use = (uses.get(path) ?? 0) + 1
    uses.set(path, use)
    described.set(column, {
      id: use === 1 ? path : `${path}#${use}`,
      path,
      name,
      included,
      transforms,
      type: valueTypeOf(column.source, column, context),
      origin,
      output: outputOf(column),
      repeat: fields[0]?.repeat?.path ?? null,
      filled: column.formula
        ? null
        : fields.length === 0
          ? context.rows
          : found === undefined
            ? null
            : (found?.filled ?? 0),
      sample: found?.sample ?? (cell.kind === 'constant' ? cell.text : cell.kind === 'by-record' ? cell.texts[0] : ''),
      listed,
      missing: found === null,
    })
  }
  return described
}

/** What the window and the command are told of a mapping's first table, and of all that is written with it. */
export function describeTable(
  first: PlannedTable,
  { plan, outputs }: { plan: RowPlan; outputs: PlannedOutput[] },
  suggestions: Suggestion[],
  pinned: Mapping,
): Table {
  const { view, records, repeats } = first.context
  const described = describeColumns(first)
  return {
    record: view.path,
    records,
    columns: [...described.values()],
    repeats: [...repeats.values()],
    suggestions,
    outputs: outputs.map(({ table, columns, unfilteredRows }, index) => {
      const { name, columns: written } = plan.tables[index].spec
      const columnIds = written.map((_, at) => described.get(columns[at])?.id ?? null)
      return { name, table, header: written.map((column) => column.name), columnIds, unfilteredRows }
    }),
    pinned,
  }
}

/** What the preview can show but an export must refuse. */
export function checkExportable(table: Table): void {
  for (const { header } of table.outputs) {
    if (header.length === 0) throw usageError('There are no columns to write.')
    if (header.some((name) => name.trim() === '')) throw usageError('A column has no name.')
    const seen = new Set<string>()
    const twice = header.find((name) => seen.size === seen.add(name).size)
    if (twice !== undefined) throw usageError(`Two columns are called "${twice}". Give one another name.`)
  }
}
