import type { Repeat } from '../../shared/table'
import { elementPath } from '../mapping/field-paths'
import type { ShownColumn } from '../mapping/shown-columns'

export type ListEntry =
  { key: string; column: ShownColumn; inRepeat: boolean } | { key: string; repeat: Repeat; members: ShownColumn[] }

/** `a/b/@c` gives `a`, `a/b` and `a/b/@c`. */
function pathsDownTo(path: string): string[] {
  const steps = elementPath(path).split('/')
  return steps.map((_, at) => steps.slice(0, at + 1).join('/'))
}

export function matcher(search: string): (column: { name: string; path: string; sample?: string }) => boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean)
  return ({ name, path, sample = '' }) =>
    words.every((word) => `${name} ${path} ${sample}`.toLowerCase().includes(word))
}

/** The columns that match the search, with each repeated element ahead of the first column that lies in it. */
export function listEntries(
  columns: ShownColumn[],
  repeats: Repeat[],
  search: string,
  hidden: Set<string>,
): ListEntry[] {
  const matches = matcher(search)
  const headings = new Map(
    repeats.map((repeat) => [repeat.path, { key: `repeat:${repeat.path}`, repeat, members: [] as ShownColumn[] }]),
  )
  const entries: ListEntry[] = []
  const unused = new Set(headings.values())
  for (const column of columns.filter(matches)) {
    const around = headings.size === 0 ? [] : pathsDownTo(column.path).flatMap((path) => headings.get(path) ?? [])
    for (const heading of around) unused.delete(heading)
    if (hidden.has(column.id)) continue
    for (const heading of around) if (heading.members.push(column) === 1) entries.push(heading)
    entries.push({ key: column.id, column, inRepeat: around.length > 0 })
  }
  for (const heading of unused) if (matches({ name: '', path: heading.repeat.path })) entries.push(heading)
  return entries
}
