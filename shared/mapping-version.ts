import { defaultMapping, type Mapping } from './mapping'

/** The fields of a mapping in version 1 of the stored formats, with those of its two sets of options. */
const VERSION_1 = new Set([
  ...['record', 'namespaces', 'parents', 'repeats', 'repeatChoices', 'naming', 'trim', 'columns', 'otherColumns'],
  ...['transformsByName', 'filter', 'input', 'output', 'encoding', 'repair', 'format', 'delimiter', 'quoting'],
  ...['lineEnd', 'header', 'bom', 'formulaGuard'],
])

function withoutUnused<T extends object>(value: T, defaults: object): Partial<T> {
  const isUsed = ([key, field]: [string, unknown]) =>
    VERSION_1.has(key) || JSON.stringify(field) !== JSON.stringify(defaults[key as keyof object])
  return Object.fromEntries(Object.entries(value).filter(isUsed)) as Partial<T>
}

/**
 * A mapping as it is stored: later fields are left out while they have their defaults. One that uses none of them is
 * then exactly what version 1 stored, so that an older Rowan reads it and a resume list still knows it.
 */
export function storedForm(mapping: Mapping): { version: 1 | 2; mapping: object } {
  const defaults = defaultMapping()
  const input = withoutUnused(mapping.input, defaults.input)
  const output = withoutUnused(mapping.output, defaults.output)
  const tables = mapping.tables.map((table) => withoutUnused(table, defaults))
  const stored = withoutUnused({ ...mapping, tables, input, output }, defaults)
  const isFirstVersion =
    [stored, input, output].every((part) => Object.keys(part).every((key) => VERSION_1.has(key))) &&
    mapping.columns.every((column) => column.type === undefined)
  return { version: isFirstVersion ? 1 : 2, mapping: stored }
}
