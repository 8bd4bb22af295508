import type { ColumnChoice } from '../../shared/mapping'
import type { Column } from '../../shared/table'
import { elementPath, liesIn } from './field-paths'
import { isTyped } from './shape-edits'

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

/** By field, whether any of its columns is ticked. `line[1]/qty`, `line[2]/qty` and `line/qty` are one field. */
function fieldTicks(choices: ColumnChoice[]): Map<string, boolean> {
  const ticks = new Map<string, boolean>()
  for (const { path, included } of choices) {
    const field = elementPath(path)
    ticks.set(field, included || ticks.get(field) === true)
  }
  return ticks
}

/** Typed columns outlast every mode, so they say nothing about the ticks of those that a mode makes. */
function withoutTyped(choices: ColumnChoice[], columns: Column[]): ColumnChoice[] {
  const typed = new Set(columns.filter(isTyped).map(({ path }) => path))
  return choices.filter(({ path }) => !typed.has(path))
}

/** The shelf, where each field that has been turned on or off among the `listed` columns since is so too. */
export function withPresentTicks(listed: ColumnChoice[], shelved: ColumnChoice[], columns: Column[]): ColumnChoice[] {
  const now = fieldTicks(withoutTyped(listed, columns))
  const before = fieldTicks(withoutTyped(shelved, columns))
  return shelved.map((choice) => {
    const field = elementPath(choice.path)
    const included = now.get(field)
    return included === undefined || included === before.get(field) ? choice : { ...choice, included }
  })
}

/** Whether the user left out a column's field. One that no earlier mode had, such as a key, follows its element. */
function leftOutTest(choices: ColumnChoice[]): (column: Column) => boolean {
  const ticks = fieldTicks(choices)
  return ({ path, repeat }) => {
    const ticked = ticks.get(elementPath(path))
    if (ticked !== undefined) return !ticked
    const others = [...ticks].filter(([field]) => liesIn(field, repeat as string))
    return others.length > 0 && others.every(([, included]) => !included)
  }
}

/** The mapping's `listed` columns, with the engine's fresh ones as the shelf has them. The same list if it has none. */
export function unshelve(listed: ColumnChoice[], shelved: ColumnChoice[], columns: Column[]): ColumnChoice[] {
  const fresh = new Set(columns.filter((column) => !column.listed && column.repeat !== null))
  if (fresh.size === 0) return listed
  let wanted = withPresentTicks(listed, shelved, columns)
  const known = new Set(wanted.map(({ path }) => path))
  const isLeftOut = leftOutTest(withoutTyped(wanted, columns))

  for (const repeat of new Set([...fresh].map((column) => column.repeat as string))) {
    const members = columns.filter((column) => column.repeat === repeat && !isTyped(column))
    const choices = members.map((column) => {
      const included = column.included && !isLeftOut(column)
      return { path: column.path, name: null, included, transforms: [] }
    })
    if (members.some((column) => column.listed || known.has(column.path))) {
      // Where some have a place, the engine puts the others next to them, and only their ticks need saying.
      if (members.some((column) => fresh.has(column) && !known.has(column.path) && isLeftOut(column)))
        wanted = weave(wanted, choices)
    } else {
      const at = wanted.findIndex(({ path }) => liesIn(path, repeat))
      if (at >= 0) wanted = [...wanted.slice(0, at), ...choices, ...wanted.slice(at)]
    }
  }

  const freshPaths = new Set([...fresh].map(({ path }) => path))
  if (!wanted.some(({ path }) => freshPaths.has(path))) return listed
  const present = new Set(listed.map(({ path }) => path))
  return weave(
    listed,
    wanted.filter(({ path }) => freshPaths.has(path) || present.has(path)),
  )
}
