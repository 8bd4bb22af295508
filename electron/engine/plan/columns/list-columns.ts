import { KIND_PATH, SOURCE_FILE_PATH } from '../../../../shared/computed-columns'
import { usageError } from '../../../../shared/errors'
import type { ColumnChoice, Transform } from '../../../../shared/mapping'
import type { RelativePath } from '../relative-path'
import { type ColumnSource, fieldSource, sourceOf } from './column-source'
import { nameColumns } from './name-columns'
import type { Surveyed } from './surveyed'

/** A column of the table, included or not. */
export interface ResolvedColumn {
  source: ColumnSource
  name: string
  included: boolean
  transforms: Transform[]
  /** By the mapping. */
  listed: boolean
  /** Unasked it would be included. */
  wanted: boolean
}

function wantedUnasked({ resolved }: ColumnSource, { mapping, view }: Surveyed): boolean {
  const level = resolved?.field.level ?? 0
  // Choosing a mode for a parent's list is asking for it.
  const chosen = resolved?.repeat?.automatic === false && mapping.otherColumns === 'add'
  return (
    level === 0 ||
    chosen ||
    mapping.parents === 'all' ||
    (mapping.parents === 'repeating' && view.levels[level].count > 1)
  )
}

function foundSources(paths: RelativePath[], surveyed: Surveyed): ColumnSource[] {
  const { view, merged } = surveyed
  const hasKinds = view.nodes.length > 1 && /[*|]/.test(view.path)
  const computed = [...(merged ? [SOURCE_FILE_PATH] : []), ...(hasKinds ? [KIND_PATH] : [])]
  return [...computed.map((path) => sourceOf(path, surveyed)), ...paths.map((path) => fieldSource(path, surveyed))]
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

/** All the columns: those that the mapping lists, and the others that the file has. */
export function listColumns(paths: RelativePath[], surveyed: Surveyed): ResolvedColumn[] {
  const { mapping } = surveyed
  const found = foundSources(paths, surveyed)
  const byIdentity = new Map(found.map((source) => [source.identity, source]))
  const byPath = new Map(found.map((source) => [source.path, source]))
  const foundNames =
    mapping.columns.some((choice) => choice.name === null && !byPath.has(choice.path)) &&
    nameColumns(found, [], surveyed)
  const byName = new Map([...(foundNames || [])].map(([source, name]) => [name, source]))

  const others: ColumnSource[] = []
  function sourceFor({ path, included, name }: ColumnChoice): ColumnSource {
    const known = byPath.get(path)
    if (known) return known
    // A column that is not being named may be given by its name, unless it is wanted and the file has such a path.
    const named = name === null ? byName.get(path) : undefined
    if (named && (!included || /\s/.test(path))) return named
    const source = sourceOf(path, surveyed)
    if (named && source.resolved?.found === null) return named
    if (!byIdentity.has(source.identity)) others.push(source)
    if (!byIdentity.has(source.identity)) byIdentity.set(source.identity, source)
    return byIdentity.get(source.identity) as ColumnSource
  }
  const sources = mapping.columns.map(sourceFor)
  const names = nameColumns(found, others, surveyed)
  const listed = mapping.columns.map(({ name, included, transforms }, index): ResolvedColumn => {
    const source = sources[index]
    return { source, name: name ?? (names.get(source) as string), included, transforms, listed: true, wanted: true }
  })

  const firstListed = new Map([...listed].reverse().map((column) => [column.source, column]))
  const taken = new Set(listed.filter((column) => column.included).map((column) => column.name))
  const natural = found.map((source): ResolvedColumn => {
    const wanted = wantedUnasked(source, surveyed)
    let name = names.get(source) as string
    for (let n = 2; taken.has(name) && !firstListed.has(source); n++) name = `${names.get(source)}_${n}`
    const included = wanted && mapping.otherColumns === 'add'
    return firstListed.get(source) ?? { source, name, included, transforms: [], listed: false, wanted }
  })
  const columns =
    mapping.otherColumns === 'add'
      ? interleave(listed, natural)
      : [...listed, ...natural.filter((column) => !column.listed)]

  for (const [index, { path, name, included }] of mapping.columns.entries()) {
    if (included || name !== null || byPath.has(path) || byName.has(path)) continue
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
