import { isComputedPath, parseLookUp } from '../../shared/computed-columns'
import type { ColumnChoice, Mapping, ValueType } from '../../shared/mapping'
import type { Column } from '../../shared/table'
import { elementPath } from './field-paths'

export interface ShownColumn extends Column {
  /** The name that the mapping sets; null while the name is automatic. */
  chosenName: string | null
  /** The type that the mapping sets. One that was only detected must not be written into it. */
  chosenType?: ValueType
}

/** Gives each path its `Column.id`, when called for the paths of a list in order. */
function idCounter(): (path: string) => string {
  const seen = new Map<string, number>()
  return (path) => {
    const nth = (seen.get(path) ?? 0) + 1
    seen.set(path, nth)
    return nth === 1 ? path : `${path}#${nth}`
  }
}

/**
 * The choice that each listed column comes from. They come back in the mapping's order, but maybe spelled otherwise
 * (`tag` as `tag[1]` once it repeats), and without those that lie in another exported table.
 */
function choicesOf(columns: Column[], { columns: choices }: Mapping): Map<Column, ColumnChoice> {
  const listed = columns.filter((column) => column.listed)
  const fields = new Set(listed.map(({ path }) => elementPath(path)))
  let spare = choices.length - listed.length
  const answered = choices.filter(({ path }) => fields.has(elementPath(path)) || spare-- <= 0)
  return new Map(listed.map((column, index) => [column, answered[index]]))
}

/** The paths of the listed columns that the engine has moved to another table. They return when that is unticked. */
export function movedPaths(columns: Column[], mapping: Mapping): Set<string> {
  const answered = new Set(choicesOf(columns, mapping).values())
  return new Set(mapping.columns.filter((choice) => !answered.has(choice)).map(({ path }) => path))
}

/** The engine's columns as they stand, for the mapping that it made them from. */
export function resolvedColumns(columns: Column[], mapping: Mapping): ShownColumn[] {
  const choices = choicesOf(columns, mapping)
  return columns.map((column) => {
    const choice = choices.get(column)
    // The mapping may hold a transform that is still being filled in, which the engine is not sent.
    const transforms = choice && mapping.transformsByName.length === 0 ? choice.transforms : column.transforms
    return {
      ...column,
      name: choice?.name ?? column.name,
      chosenName: choice?.name ?? null,
      chosenType: choice?.type,
      transforms,
    }
  })
}

/** What the engine will make of `mapping`, foreseen from its answer to an earlier one, so that edits show at once. */
export function foreseenColumns(columns: Column[], mapping: Mapping): ShownColumn[] {
  if (mapping.columns.length === 0) return resolvedColumns(columns, mapping)
  const known = new Map(columns.map((column) => [column.id, column]))
  const nextId = idCounter()
  const listed = mapping.columns.map((choice): ShownColumn => {
    const id = nextId(choice.path)
    const column = known.get(id) ?? known.get(choice.path) ?? unresolvedColumn(choice)
    const { included, transforms } = choice
    return {
      ...column,
      id,
      included,
      transforms,
      name: choice.name ?? column.name,
      chosenName: choice.name,
      chosenType: choice.type,
    }
  })

  const listedIds = new Set(listed.map((column) => column.id))
  const unlistedAfter = new Map<string | null, ShownColumn[]>()
  let neighbour: string | null = null
  for (const column of columns) {
    if (listedIds.has(column.id)) neighbour = column.id
    else if (!column.listed) {
      const followers = unlistedAfter.get(neighbour) ?? []
      followers.push({ ...column, chosenName: null })
      unlistedAfter.set(neighbour, followers)
    }
  }
  return [
    ...(unlistedAfter.get(null) ?? []),
    ...listed.flatMap((column) => [column, ...(unlistedAfter.get(column.id) ?? [])]),
  ]
}

export function unresolvedColumn(choice: ColumnChoice): ShownColumn {
  const { path } = choice
  return {
    ...choice,
    id: path,
    name: choice.name ?? parseLookUp(path)?.field ?? path,
    chosenName: choice.name,
    chosenType: choice.type,
    type: choice.type ?? 'text',
    origin: isComputedPath(path) ? 'computed' : 'record',
    output: 0,
    repeat: null,
    filled: null,
    sample: '',
    listed: true,
    missing: false,
  }
}
