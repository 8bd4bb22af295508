import { formulaText } from './computed-columns'
import { defaultMapping, type Mapping, type Transform } from './mapping'

/** The fields that version 1 of the stored formats has in a mapping, and in each of its two sets of options. */
const VERSION_1 = {
  mapping: [
    ...['record', 'namespaces', 'parents', 'repeats', 'repeatChoices', 'naming', 'trim', 'columns', 'otherColumns'],
    ...['transformsByName', 'filter', 'input', 'output'],
  ],
  formats: ['csv', 'tsv', 'jsonl', 'xlsx', 'sqlite'],
  input: ['encoding', 'repair'],
  output: ['format', 'delimiter', 'quoting', 'lineEnd', 'header', 'encoding', 'bom', 'formulaGuard'],
}

function withoutUnused<T extends object>(value: T, defaults: object, kept: string[]): Partial<T> {
  const isUsed = ([key, field]: [string, unknown]) =>
    kept.includes(key) || JSON.stringify(field) !== JSON.stringify(defaults[key as keyof object])
  return Object.fromEntries(Object.entries(value).filter(isUsed)) as Partial<T>
}

function isFirstTransform(transform: Transform): boolean {
  if (transform.kind === 'date') return ![transform.from, transform.to].some((pattern) => /^ofx$/i.test(pattern))
  return transform.kind !== 'fraction'
}

const hasOnly = (part: object, fields: string[]) => Object.keys(part).every((key) => fields.includes(key))

/**
 * A mapping as it is stored: later fields are left out while they have their defaults. One that uses none of them is
 * then exactly what version 1 stored, so that an older Rowan reads it and a resume list still knows it.
 */
export function storedForm(mapping: Mapping): { version: 1 | 2; mapping: object } {
  const defaults = defaultMapping()
  const input = withoutUnused(mapping.input, defaults.input, VERSION_1.input)
  const output = withoutUnused(mapping.output, defaults.output, VERSION_1.output)
  const tables = mapping.tables.map((table) => withoutUnused(table, defaults, VERSION_1.mapping))
  const stored = withoutUnused({ ...mapping, tables, input, output }, defaults, VERSION_1.mapping)
  const isFirstVersion =
    hasOnly(stored, VERSION_1.mapping) &&
    hasOnly(input, VERSION_1.input) &&
    hasOnly(output, VERSION_1.output) &&
    VERSION_1.formats.includes(mapping.output.format) &&
    mapping.filter.conditions.every(({ operator }) => !operator.endsWith('-any-case')) &&
    mapping.columns.every((column) => column.type === undefined && formulaText(column.path) === null) &&
    [...mapping.columns, ...mapping.transformsByName].every(({ transforms }) => transforms.every(isFirstTransform))
  return { version: isFirstVersion ? 1 : 2, mapping: stored }
}
