import type { ColumnChoice } from '../../shared/mapping'
import type { Column } from '../../shared/table'
import { isTyped, liesIn } from './shape-edits'

// Only the engine knows which columns a repeat mode makes. So those of the old mode are shelved, and once the engine
// has answered, the fresh ones take their names, ticks, transforms and places from the shelf.

/** `columns`, and each of `others` whose path they lack, behind the column that it follows in `others`. */
export function weave(columns: ColumnChoice[], others: ColumnChoice[]): ColumnChoice[] {
  const lastOfPath = new Map(columns.map((column) => [column.path, column]))
  const followers = new Map<ColumnChoice | null, ColumnChoice[]>()
  let leader: ColumnChoice | null = null
  for (const other of others) {
    const present = lastOfPath.get(other.path)
    if (present) leader = present
    else if (followers.has(leader)) followers.get(leader)?.push(other)
    else followers.set(leader, [other])
  }
  return [...(followers.get(null) ?? []), ...columns.flatMap((column) => [column, ...(followers.get(column) ?? [])])]
}

/** The mapping's `listed` columns, with the engine's fresh ones as the shelf has them. The same list if it has none. */
export function unshelve(listed: ColumnChoice[], shelved: ColumnChoice[], columns: Column[]): ColumnChoice[] {
  const known = new Set(shelved.map(({ path }) => path))
  const fresh = columns.filter((column) => !column.listed && column.repeat !== null)
  let wanted = shelved

  for (const repeat of new Set(fresh.map((column) => column.repeat as string))) {
    const members = columns.filter((column) => column.repeat === repeat && !isTyped(column))
    // Where some have a place, the engine puts the others next to them.
    if (members.some((column) => column.listed || known.has(column.path))) continue
    const at = wanted.findIndex(({ path }) => liesIn(path, repeat))
    const choices = members.map(({ path, included }) => ({ path, name: null, included, transforms: [] }))
    if (at >= 0) wanted = [...wanted.slice(0, at), ...choices, ...wanted.slice(at)]
  }

  const freshByPath = new Map(fresh.map((column) => [column.path, column]))
  const returning = wanted.filter(({ path }) => freshByPath.has(path))
  if (returning.length === 0) return listed

  // Choosing a mode for a parent's list is asking for it, so it does not come back all unticked.
  const ticked = new Set(returning.filter(({ included }) => included).map(({ path }) => freshByPath.get(path)?.repeat))
  const present = new Set(listed.map(({ path }) => path))
  const revived = wanted.flatMap((choice) => {
    const column = freshByPath.get(choice.path)
    if (!column) return present.has(choice.path) ? [choice] : []
    return column.origin === 'parent' && !ticked.has(column.repeat) ? { ...choice, included: column.included } : choice
  })
  return weave(listed, revived)
}
