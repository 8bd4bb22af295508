import { type Mapping, type TableMapping, tablesOf } from '../../shared/mapping'

function withSortedKeys(_key: string, value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** A table without what makes no difference to a preset when it is compared with `other`. */
function essentials(table: TableMapping, other: TableMapping | undefined) {
  const { columns, repeatChoices, filter } = table
  const otherPaths = new Set(other?.columns.map(({ path }) => path))
  const choices = Object.entries(repeatChoices).map(([path, choice]) => [path, { duplicates: 'columns', ...choice }])
  const isPinned = table.otherColumns === 'leave-out'
  return {
    ...table,
    columns: columns.filter(({ path, included }) => included || !isPinned || otherPaths.has(path)),
    repeatChoices: Object.fromEntries(choices),
    filter: filter.conditions.length > 1 ? filter : filter.conditions,
  }
}

function comparable(mapping: Mapping, other: Mapping): string {
  const others = tablesOf(other)
  const [first, ...tables] = tablesOf(mapping).map((table, index) => essentials(table, others[index]))
  // The file may have had more namespaces to show by the time that one of the two was made.
  return JSON.stringify({ ...mapping, ...first, tables, namespaces: null }, withSortedKeys)
}

/** Whether two mappings say the same. Pin them first (see `Table.pinned`) to compare what they make of a file. */
export function samePreset(a: Mapping, b: Mapping): boolean {
  return comparable(a, b) === comparable(b, a)
}
