import { fieldPathsOf } from '../../../../shared/computed-columns'
import { usageError } from '../../../../shared/errors'
import type { ColumnChoice, Transform, ValueType } from '../../../../shared/mapping'
import { uniqueName } from '../../../../shared/unique-names'
import { leadsIntoOtherTable, relativePath } from '../relative-path'
import type { TableContext } from '../table-context'
import { type ColumnSource, sourceOf } from './column-source'
import { isWanted } from './found-columns'
import { nameColumns } from './name-columns'

/** A column of the table, included or not. */
export interface ResolvedColumn {
  source: ColumnSource
  name: string
  included: boolean
  transforms: Transform[]
  /** As the mapping chooses it. */
  type?: ValueType
  /** By the mapping. */
  listed: boolean
  /** Unasked it would be included. */
  wanted: boolean
  /** See `resolveFormulas`. `fields` are the columns of the file that it reads, also through other formulas. */
  formula?: { inputs: ResolvedColumn[]; fields: ResolvedColumn[]; type: ValueType }
}

/** Puts each unlisted column after the one that it follows in the file. */
function interleave(listed: ResolvedColumn[], natural: (ResolvedColumn | undefined)[]): ResolvedColumn[] {
  const after = new Map<ResolvedColumn | null, ResolvedColumn[]>([[null, []]])
  let anchor: ResolvedColumn | null = null
  for (const column of natural) {
    if (column && !column.listed) after.get(anchor)?.push(column)
    else if (column?.included) {
      anchor = column
      after.set(anchor, [])
    }
  }
  return [
    ...(after.get(null) as ResolvedColumn[]),
    ...listed.flatMap((column) => [column, ...(after.get(column) ?? [])]),
  ]
}

export function noSuchColumn(name: string, columns: ResolvedColumn[]): Error {
  const names = columns.filter((column) => column.included).map((column) => column.name)
  const close = names.filter((other) => other.toLowerCase().includes(name.toLowerCase()))
  const shown = (close.length > 0 ? close : names).slice(0, 12)
  return usageError(
    `There is no column called "${name}". There ${shown.length === 1 ? 'is' : 'are'}: ${shown.join(', ')}${close.length === 0 && names.length > 12 ? ', …' : ''}.`,
  )
}

/** A column whose element has become a table of its own went with it. */
function isInOtherTable(path: string, { view, labels }: TableContext): boolean {
  const paths = view.holdsTables && !/\s/.test(path.replace(/\[.*]/s, '')) ? fieldPathsOf(path) : []
  return paths.length > 0 && paths.every((each) => leadsIntoOtherTable(relativePath(each, view, labels), view, labels))
}

/** A marker's column says whether its element is there. One that has values is no marker. */
function transformsOf({ fields, found }: ColumnSource, { overrides }: TableContext): Transform[] {
  const isNamed = fields.some(({ steps }) => steps.some(({ element }) => overrides.markers.has(element)))
  return isNamed && found?.filled === 0 ? [{ kind: 'present' }] : []
}

/** Finds the source of each column that a mapping lists. Those that the file does not offer are added to `others`. */
function sourceFinder(found: ColumnSource[], others: ColumnSource[], context: TableContext) {
  const byIdentity = new Map(found.map((source) => [source.identity, source]))
  const byPath = new Map(found.map((source) => [source.path, source]))
  const needsNames = context.mapping.columns.some((choice) => choice.name === null && !byPath.has(choice.path))
  const byName = new Map(
    [...(needsNames ? nameColumns(found, [], context) : [])].map(([source, name]) => [name, source]),
  )
  if (context.mapping.otherColumns === 'add') {
    // More alternatives may have turned up since a column was listed.
    for (const source of found)
      if (!source.lookUp) for (const { identity } of source.fields) byIdentity.set(identity, source)
  }

  function sourceFor({ path, included, name }: ColumnChoice): ColumnSource {
    const known = byPath.get(path)
    if (known) return known
    // A column that is not being named may be given by its name, unless it is wanted and the file has such a path.
    const named = name === null ? byName.get(path) : undefined
    if (named && (!included || /\s/.test(path))) return named
    const source = sourceOf(path, context)
    if (named && source.found === null) return named
    const whole = source.lookUp ? undefined : byIdentity.get(source.fields[0]?.identity)
    if (whole && source.fields.every(({ identity }) => byIdentity.get(identity) === whole)) return whole
    if (!byIdentity.has(source.identity)) others.push(source)
    if (!byIdentity.has(source.identity)) byIdentity.set(source.identity, source)
    return byIdentity.get(source.identity) as ColumnSource
  }
  return { sourceFor, isColumn: (path: string) => byPath.has(path) || byName.has(path) }
}

/** All the columns: those that the mapping lists, and the others that the file has. */
export function listColumns(found: ColumnSource[], context: TableContext): ResolvedColumn[] {
  const { mapping } = context
  const choices = mapping.columns.filter(({ path }) => !isInOtherTable(path, context))
  const others: ColumnSource[] = []
  const { sourceFor, isColumn } = sourceFinder(choices.length > 0 ? found : [], others, context)
  const sources = choices.map(sourceFor)
  const names = nameColumns(found, others, context)
  const listed = choices.map(({ name, included, transforms, type }, index): ResolvedColumn => {
    const source = sources[index]
    const chosen = { name: name ?? (names.get(source) as string), included, transforms, type }
    return { source, ...chosen, listed: true, wanted: true }
  })

  const firstListed = new Map([...listed].reverse().map((column) => [column.source, column]))
  const taken = new Set(listed.filter((column) => column.included).map((column) => column.name))
  const shared = sources.filter(({ fields, lookUp }) => fields.length > 1 && !lookUp)
  const covered = new Set(shared.flatMap(({ fields }) => fields.map(({ identity }) => identity)))
  const isCovered = ({ fields, lookUp }: ColumnSource) =>
    !lookUp && fields.length > 0 && fields.every(({ identity }) => covered.has(identity))
  const natural = found.map((source): ResolvedColumn => {
    const known = firstListed.get(source)
    if (known) return known
    const wanted = isWanted(source, context) && !isCovered(source)
    const name = uniqueName(names.get(source) as string, (each) => taken.has(each))
    const included = wanted && mapping.otherColumns === 'add'
    return { source, name, included, transforms: transformsOf(source, context), listed: false, wanted }
  })
  const columns =
    mapping.otherColumns === 'add'
      ? interleave(listed, natural)
      : [...listed, ...natural.filter((column) => !column.listed)]

  for (const [index, { path, name, included }] of choices.entries()) {
    if (included || name !== null || isColumn(path)) continue
    // What is left out is no column, so it is an element, which goes with all that is in it.
    const element = path.endsWith(']') ? sources[index].path : sources[index].path.replace(/\[1]$/, '')
    const isInside = ({ source }: ResolvedColumn) => ['/', '['].some((next) => source.path.startsWith(element + next))
    for (const column of columns.filter(isInside)) column.included = false
  }
  for (const { name, transforms } of mapping.transformsByName) {
    const column = columnNamed(name, columns)
    if (!column) throw noSuchColumn(name, columns)
    column.transforms = [...column.transforms, ...transforms]
  }
  return columns
}

export function columnNamed(name: string, columns: ResolvedColumn[]): ResolvedColumn | undefined {
  const named = columns.filter((column) => column.name === name)
  return named.find((column) => column.included) ?? named[0] ?? columns.find((column) => column.source.path === name)
}
