// How one list bears on another, as far as the sampled values show it.

import type { PathNode } from '../survey/path-node'
import { spreadOf, valuesOf } from '../survey/value-sample'
import { distinctShare } from './identifier'
import { lettersOf } from './name-words'
import type { Profile } from './profiles'
import { isDate } from './value-forms'
import { remembered } from './weigh'
import { LINKS } from './weights'

/** The fields of a list's entries, those in its inner lists too. */
function fieldsBelow(list: Profile): PathNode[] {
  const queue = [list]
  const fields = new Set<PathNode>()
  for (const profile of queue) {
    for (const leaf of profile.leaves) fields.add(leaf)
    if (fields.size >= LINKS.mostFields || queue.length >= LINKS.mostFields) break
    // Bare references are what an element is made of, as a way is of nodes, and say nothing about those.
    queue.push(...profile.children.filter((child) => child.allFields > LINKS.widestBareReference))
  }
  return [...fields].slice(0, LINKS.mostFields)
}

/** The lists in which another list looks things up, such as accounts and categories, and the lists that do so. */
export function findLookUps(lists: Profile[]): { lookedUp: Set<Profile>; lookingUp: Set<Profile> } {
  const valuesIn = remembered((field) => new Set(valuesOf(field.samples)))
  const identifies = remembered((field) => field.filled === field.count && distinctShare(field) === 1)
  const holds = (outer: Profile, inner: Profile | null): boolean =>
    inner !== null && (inner === outer || holds(outer, inner.parent))
  const found = { lookedUp: new Set<Profile>(), lookingUp: new Set<Profile>() }
  const fields = new Map(lists.map((list) => [list, fieldsBelow(list)]))
  const liesInList = ({ parent }: Profile): boolean =>
    parent !== null && (parent.form !== 'single' || liesInList(parent))
  for (const table of lists.filter((list) => list.fields <= LINKS.widestLookedUp && !liesInList(list))) {
    const ids = table.leaves
      .filter((id) => id.count === table.main.count && identifies(id) && spreadOf(id.samples).fit === 1 && !isDate(id))
      .slice(0, LINKS.mostIds)
    const name = lettersOf(table.main)
    const refers = (field: PathNode, id: PathNode) => {
      const values = [...valuesIn(field)]
      if (values.length === 0 || !values.every((value) => valuesIn(id).has(value))) return false
      // Small numbers are among any list's ids by chance, so the field must then be named for the list.
      const isVaried = values.length >= LINKS.leastEntries || spreadOf(field.samples).letterShare === 1
      const isTelling = isVaried && id.bytes >= LINKS.shortestTellingId * id.filled
      return isTelling || [field, field.parent as PathNode].some((node) => lettersOf(node).includes(name))
    }
    for (const user of lists) {
      if (table.count < LINKS.leastEntries * table.files || holds(table, user) || holds(user, table)) continue
      // Two lists with the same ids describe the same things, and neither serves the other.
      const isTwin = (field: PathNode) =>
        identifies(field) &&
        (field.count === table.count ||
          (table.leaves.some(({ name }) => name === field.name) && field.count > table.files))
      if (!fields.get(user)?.some((field) => !isTwin(field) && ids.some((id) => refers(field, id)))) continue
      if (user.allFields < LINKS.leastRichness * table.allFields) continue
      found.lookedUp.add(table)
      found.lookingUp.add(user)
    }
  }
  return found
}
