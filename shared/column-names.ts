import { uniqueNames } from './unique-names'

/** The pieces that a column's name can be made of. */
export interface NameParts {
  /** One for each step of the path, outermost first. */
  parts: string[]
  /** How many of them, from the end, the name has at least. */
  least: number
  /** Tried when all the parts do not tell it from another: the name with namespace prefixes, say. */
  fallbacks: string[]
}

interface Naming {
  source: NameParts
  used: number
  name: string
}

/** Takes a longer end of the path. */
function lengthen(naming: Naming): boolean {
  const { parts } = naming.source
  if (naming.used >= parts.length) return false
  naming.name = `${parts[parts.length - ++naming.used]}_${naming.name}`
  return true
}

function fallBack(naming: Naming): boolean {
  const { parts, fallbacks } = naming.source
  const next = fallbacks[naming.used - parts.length]
  if (next === undefined) return false
  naming.used++
  naming.name = next
  return true
}

/**
 * Gives each column the shortest end of its path that no other has. Names in `taken` are avoided, and all that were
 * used or fought over are added to it, so that a later call cannot change or mimic what an earlier one gave.
 */
export function shortestNames(columns: NameParts[], taken: Set<string>): string[] {
  const namings = columns.map((source): Naming => {
    const used = Math.min(source.least, source.parts.length)
    return { source, used, name: source.parts.slice(source.parts.length - used).join('_') }
  })
  const holders = new Map<string, Naming[]>()
  const contested = new Set<string>()
  for (let moving = namings; moving.length > 0; ) {
    const touched = new Set<string>()
    for (const naming of moving) {
      const same = holders.get(naming.name) ?? []
      holders.set(naming.name, same)
      same.push(naming)
      touched.add(naming.name)
    }
    moving = []
    for (const name of touched) {
      const same = holders.get(name) as Naming[]
      if (same.length === 1 && !taken.has(name) && name !== '') continue
      contested.add(name)
      let moved = same.filter(lengthen)
      if (moved.length === 0) moved = same.filter(fallBack)
      const left = new Set(moved)
      const staying = same.filter((naming) => !left.has(naming))
      holders.delete(name)
      // Those that stay are looked at again, in case they still clash with each other.
      moving.push(...moved, ...(moved.length > 0 ? staying : []))
    }
  }

  const names = uniqueNames(
    namings.map(({ name }) => name || 'column'),
    taken,
  )
  for (const name of contested) taken.add(name)
  return names
}
