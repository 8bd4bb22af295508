import type { Mapping } from '../../shared/mapping'

function withSortedKeys(_key: string, value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** A mapping as text, without what makes no difference to a preset when it is compared with `other`. */
function comparable(mapping: Mapping, other: Mapping): string {
  const { columns, repeatChoices, filter } = mapping
  const otherPaths = new Set(other.columns.map(({ path }) => path))
  const choices = Object.entries(repeatChoices).map(([path, choice]) => [path, { duplicates: 'columns', ...choice }])
  const essentials = {
    ...mapping,
    // The file may have had more to show by the time that one of the two was made.
    namespaces: null,
    columns: columns.filter(({ path, included }) => included || otherPaths.has(path)),
    repeatChoices: Object.fromEntries(choices),
    filter: filter.conditions.length > 1 ? filter : filter.conditions,
  }
  return JSON.stringify(essentials, withSortedKeys)
}

/** Whether two pinned mappings (see `Table.pinned`) would make the same preset. */
export function samePreset(a: Mapping, b: Mapping): boolean {
  return comparable(a, b) === comparable(b, a)
}
