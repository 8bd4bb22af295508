import { type Mapping, type TableMapping, tablesOf, withTables } from '../../../shared/mapping'
import { columnType } from '../values/transforms'
import type { ResolvedColumn } from './columns/list-columns'
import { valueTypeOf } from './columns/value-type'
import type { PlannedTable } from './plan-tables'

function pinTable({ columns, filtered, sorted, context }: PlannedTable, names: (string | null)[]): TableMapping {
  const { mapping, view, repeats, links } = context
  const choices = [...repeats.values()].map((repeat) => [repeat.path, repeat.choice])
  const conditions = mapping.filter.conditions.map((condition, index) => ({
    ...condition,
    column: { path: filtered[index].source.path },
  }))
  const typeOf = (column: ResolvedColumn) => {
    if (column.formula) return column.type ? { type: column.type } : {}
    const type = valueTypeOf(column.source, column, context)
    return type === 'text' || columnType(column.transforms).type !== 'text' ? {} : { type }
  }
  return {
    ...tablesOf(mapping)[0],
    record: view.path,
    links: links.flatMap(({ table }) => names[table] ?? []),
    repeatChoices: {
      ...(mapping.otherColumns === 'leave-out' ? mapping.repeatChoices : {}),
      ...Object.fromEntries(choices),
    },
    columns: columns.map((column) => {
      const { source, name, included, transforms } = column
      return { path: source.path, name, included, transforms, ...typeOf(column) }
    }),
    otherColumns: 'leave-out',
    transformsByName: [],
    filter: { match: mapping.filter.match, conditions },
    sort: mapping.sort.map((key, index) => ({ ...key, column: { path: sorted[index].source.path } })),
    markers: [],
    detectTypes: false,
    declined: [],
  }
}

/** The mapping with every automatic choice written out: see `Table.pinned`. */
export function pinMapping(tables: PlannedTable[]): Mapping {
  const { mapping, labels } = tables[0].context
  const names = tables.map(({ context }) => context.mapping.name)
  const pinned = tables.map((table) => pinTable(table, names))
  return withTables({ ...mapping, allTables: false, tidy: false, namespaces: labels.namespaces }, pinned)
}
