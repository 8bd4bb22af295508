import type { ColumnChoice, Transform, ValueType } from '../../shared/mapping'
import { uniqueName } from '../../shared/unique-names'
import { type ShownColumn, unresolvedColumn } from './shown-columns'

/** Returns the very same list when there is nothing to change, which keeps that step out of the undo history. */
export type ColumnEdit = (columns: ShownColumn[]) => ShownColumn[]

export function toChoices(columns: ShownColumn[]): ColumnChoice[] {
  return columns.map(({ path, chosenName, chosenType, included, transforms }) => ({
    path,
    name: chosenName,
    included,
    transforms,
    ...(chosenType && { type: chosenType }),
  }))
}

function change(id: string, changes: Partial<ShownColumn>): ColumnEdit {
  return (columns) => columns.map((column) => (column.id === id ? { ...column, ...changes } : column))
}

export function rename(id: string, name: string): ColumnEdit {
  return change(id, { chosenName: name })
}

export function setTransforms(id: string, transforms: Transform[]): ColumnEdit {
  return change(id, { transforms })
}

export function setType(id: string, chosenType: ValueType): ColumnEdit {
  return change(id, { chosenType })
}

export function include(ids: string[], included: boolean): ColumnEdit {
  const chosen = new Set(ids)
  return (columns) =>
    columns.some((column) => chosen.has(column.id) && column.included !== included)
      ? columns.map((column) => (chosen.has(column.id) ? { ...column, included } : column))
      : columns
}

export function keepOnly(ids: string[]): ColumnEdit {
  const kept = new Set(ids)
  return (columns) => {
    const others = columns.flatMap(({ id }) => (kept.has(id) ? [] : id))
    return include(others, false)(include(ids, true)(columns))
  }
}

/** Takes columns out, and puts them together at the place among the rest that `placeIn` gives; -1 is none. */
function moveTo(ids: string | string[], placeIn: (rest: ShownColumn[]) => number): ColumnEdit {
  const moving = new Set([ids].flat())
  return (columns) => {
    const rest = columns.filter(({ id }) => !moving.has(id))
    const to = placeIn(rest)
    if (to < 0) return columns
    const moved = [...rest.slice(0, to), ...columns.filter(({ id }) => moving.has(id)), ...rest.slice(to)]
    return moved.every((column, at) => column === columns[at]) ? columns : moved
  }
}

/** Puts one or more columns on the near side of `neighbourId` or the far side, counted in the list's order. */
export function move(ids: string | string[], side: 'before' | 'after', neighbourId: string): ColumnEdit {
  return moveTo(ids, (rest) => {
    const neighbour = rest.findIndex(({ id }) => id === neighbourId)
    return neighbour < 0 || side === 'before' ? neighbour : neighbour + 1
  })
}

/** Puts columns before or after all the others. */
export function moveToEnd(ids: string[], side: 'before' | 'after'): ColumnEdit {
  return moveTo(ids, (rest) => (side === 'before' ? 0 : rest.length))
}

export function append(path: string, name: string | null): ColumnEdit {
  return (columns) => [...columns, unresolvedColumn({ path, name, included: true, transforms: [] })]
}

/** Puts columns with these paths behind one, whether the list has them already or not. */
export function insertAfter(id: string, paths: string[]): ColumnEdit {
  return (columns) => move(paths, 'after', id)(includePaths(paths)(columns))
}

/** Ticks the columns with these paths, and adds those that the list lacks. */
export function includePaths(paths: string[]): ColumnEdit {
  return (columns) => {
    const present = new Set(columns.map((column) => column.path))
    const added = paths
      .filter((path) => !present.has(path))
      .map((path) => unresolvedColumn({ path, name: null, included: true, transforms: [] }))
    const ticked = include(paths, true)(columns)
    return added.length === 0 ? ticked : [...ticked, ...added]
  }
}

export function duplicate(id: string): ColumnEdit {
  return (columns) =>
    columns.flatMap((column) =>
      column.id === id ? [column, { ...column, included: true, chosenName: freeName(column.name, columns) }] : [column],
    )
}

export function remove(id: string): ColumnEdit {
  return (columns) => columns.filter((column) => column.id !== id)
}

export function freeName(wanted: string, columns: ShownColumn[]): string {
  const taken = new Set(columns.map((column) => column.name))
  return uniqueName(wanted, (name) => taken.has(name))
}
