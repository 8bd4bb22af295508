import type { Mapping } from '../../shared/mapping'
import type { Table } from '../../shared/table'
import { toChoices } from '../mapping/column-edits'
import { resolvedColumns } from '../mapping/shown-columns'

/** A list that comes to need this many more columns moves the others further than joining it would. */
const MOST_ADDED = 20

/**
 * Suggestions go by the part of the file that has been read, and may change as that grows. So that the columns on show
 * do not jump about, they are then written into the mapping, until the user asks for those of the whole file.
 */
export interface Hold {
  /** The table that was on show. */
  table: Table
  /** Its mapping, and the same with the hold. */
  from: Mapping
  to: Mapping
}

/** `tag` becomes `tag[1]` once it repeats, and is still the same column. */
const includedIds = ({ columns }: Table) =>
  columns.flatMap(({ id, included }) => (included ? id.replaceAll('[1]', '') : []))

/** Whether a column on show would go, or change places with another. */
export function wouldJump(shown: Table, next: Table): boolean {
  const before = includedIds(shown)
  const known = new Set(before)
  const after = includedIds(next).filter((id) => known.has(id))
  return before.some((id, at) => id !== after[at])
}

/** Null if `next` can take the place of `shown` as it is. A mapping that lists its columns holds them itself. */
export function holdFor(mapping: Mapping, shown: Table, next: Table): Hold | null {
  if (mapping.columns.length > 0 || shown.record !== next.record || !wouldJump(shown, next)) return null
  const choices = new Map(next.repeats.map(({ path, choice }) => [path, JSON.stringify(choice)]))
  const changed = shown.repeats.filter(({ path, choice }) => choices.get(path) !== JSON.stringify(choice))
  const known = new Set(shown.suggestions.map(({ id }) => id))
  const reshaping = next.suggestions.filter(({ kind }) => ['every-node', 'kinds', 'like-fields'].includes(kind))
  const to = {
    ...mapping,
    record: shown.record,
    columns: toChoices(resolvedColumns(shown.columns, mapping)),
    repeatChoices: {
      ...mapping.repeatChoices,
      ...Object.fromEntries(changed.map(({ path, choice }) => [path, choice])),
    },
    declined: [...mapping.declined, ...reshaping.flatMap(({ id }) => (known.has(id) ? [] : id))],
  }
  return { table: shown, from: mapping, to }
}

/** Whether a hold has come to do more harm than good, by the table that it gives now and the file's guessed record. */
export function isOutgrown({ table, from, to }: Hold, next: Table, guess: string | undefined): boolean {
  const isHeld = (repeat: string | null) => repeat !== null && repeat in to.repeatChoices
  const width = ({ columns }: Table) => columns.filter(({ included, repeat }) => included && isHeld(repeat)).length
  return width(next) > width(table) + MOST_ADDED || (from.record === null && guess !== undefined && guess !== to.record)
}

/** Takes a hold's settings out of a mapping that may have been edited since. Edited columns stay listed. */
export function released(mapping: Mapping, { from, to }: Hold): Mapping {
  if (mapping === to) return from
  const chosen = Object.entries(mapping.repeatChoices).filter(
    ([path, choice]) => path in from.repeatChoices || choice !== to.repeatChoices[path],
  )
  return {
    ...mapping,
    columns: mapping.columns === to.columns ? [] : mapping.columns,
    repeatChoices: Object.fromEntries(chosen),
    declined: mapping.declined.filter((id) => from.declined.includes(id) || !to.declined.includes(id)),
  }
}
