import { formulaPath, formulaText } from '../../shared/computed-columns'
import { formulaAt, referencedColumn } from '../../shared/formula/references'
import { printReference } from '../../shared/formula/tokens'
import type { Condition, Mapping } from '../../shared/mapping'
import type { ShownColumn } from '../mapping/shown-columns'

const besides = (id: string, columns: ShownColumn[]) => columns.filter((other) => other.id !== id)

/** The columns that a column's formula names. */
export function columnsReadBy({ id, path }: Pick<ShownColumn, 'id' | 'path'>, columns: ShownColumn[]): ShownColumn[] {
  return formulaAt(path)?.names.flatMap((name) => referencedColumn(name, besides(id, columns)) ?? []) ?? []
}

/** The ids of the columns that some formula needs. */
export function idsInFormulas(columns: ShownColumn[]): Set<string> {
  return new Set(columns.flatMap((column) => columnsReadBy(column, columns).map(({ id }) => id)))
}

/** Rewrites the formulas that an edit has left alone, so that each still reads the columns that it read before. */
export function withReferencesKept(before: ShownColumn[], after: ShownColumn[]): ShownColumn[] {
  if (!after.some(({ path }) => formulaText(path) !== null)) return after
  const named = after.map((column) => ({ ...column, name: column.chosenName ?? column.name }))
  const pathsBefore = new Map(before.map(({ id, path }) => [id, path]))
  const paths = new Map<ShownColumn, string>()

  function pathOf(column: ShownColumn): string {
    const known = paths.get(column)
    if (known !== undefined) return known
    paths.set(column, column.path)
    const formula = pathsBefore.get(column.id) === column.path ? formulaAt(column.path) : null
    if (!formula) return column.path
    const others = besides(column.id, named)
    let text = formulaText(column.path) as string
    for (const { name, from, to } of [...formula.references].reverse()) {
      const meant = referencedColumn(name, besides(column.id, before))?.id
      const target = others.find(({ id }) => id === meant)
      if (!target) continue
      // While its name is empty or another column's too, only its path tells it from the rest.
      const isClear = target.name.trim() !== '' && referencedColumn(target.name, others) === target
      const wanted = isClear ? target.name : pathOf(target)
      if (wanted !== name) text = text.slice(0, from) + printReference(wanted) + text.slice(to)
    }
    paths.set(column, formulaPath(text))
    return formulaPath(text)
  }
  return after.map((column, at) => ({ ...column, path: pathOf(named[at]) }))
}

/** A formula is its column's path, so the filter and the sort must follow when it changes, and go when it does. */
export function withFormulasFollowed(mapping: Mapping, before: ShownColumn[], after: ShownColumn[]): Mapping {
  function follow<T extends Pick<Condition, 'column'>>(reader: T): T[] {
    const path = 'path' in reader.column ? reader.column.path : ''
    const old = formulaText(path) === null ? undefined : before.find((column) => column.path === path)
    if (!old) return [reader]
    const now = after.find(({ id }) => id === old.id) ?? after.find((column) => column.path === path)
    return now ? [{ ...reader, column: { path: now.path } }] : []
  }
  const { filter, sort } = mapping
  return {
    ...mapping,
    filter: { ...filter, conditions: filter.conditions.flatMap(follow) },
    sort: sort.flatMap(follow),
  }
}
