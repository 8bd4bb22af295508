import type { ColumnChoice, Transform } from '../../shared/mapping'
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

export function include(ids: string[], included: boolean): ColumnEdit {
  const chosen = new Set(ids)
  return (columns) =>
    columns.some((column) => chosen.has(column.id) && column.included !== included)
      ? columns.map((column) => (chosen.has(column.id) ? { ...column, included } : column))
      : columns
}

/** Puts a column on the near side of `neighbourId` or the far side, counted in the list's order. */
export function move(id: string, side: 'before' | 'after', neighbourId: string): ColumnEdit {
  return (columns) => {
    const from = columns.findIndex((column) => column.id === id)
    const rest = columns.filter((column) => column.id !== id)
    const neighbour = rest.findIndex((column) => column.id === neighbourId)
    const to = side === 'before' ? neighbour : neighbour + 1
    if (from < 0 || neighbour < 0 || to === from) return columns
    return [...rest.slice(0, to), columns[from], ...rest.slice(to)]
  }
}

export function append(path: string, name: string | null): ColumnEdit {
  return (columns) => [...columns, unresolvedColumn({ path, name, included: true, transforms: [] })]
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
  let name = wanted
  for (let nth = 2; taken.has(name); nth++) name = `${wanted}_${nth}`
  return name
}
