import type { RewritePath } from '../../../shared/rewrites'
import { isAttribute, localOf, type Name } from '../tape/names'
import { DOCUMENT, type PathTable } from '../tape/path-table'

function fitsStep(name: Name, step: string): boolean {
  const attribute = isAttribute(name)
  if (attribute !== step.startsWith('@')) return false
  const local = attribute ? step.slice(1) : step
  return local === '*' || (name.endsWith(local) && localOf(name) === local)
}

/** `names` lead from the root element down. */
export function matchesNames(names: Name[], { fromRoot, steps }: RewritePath): boolean {
  const above = names.length - steps.length
  return (fromRoot ? above === 0 : above >= 0) && steps.every((step, index) => fitsStep(names[above + index], step))
}

export function matches(paths: PathTable, path: number, { fromRoot, steps }: RewritePath): boolean {
  let at = path
  for (let index = steps.length - 1; index >= 0; index--, at = paths.parents[at]) {
    if (at === DOCUMENT || !fitsStep(paths.names[at], steps[index])) return false
  }
  return !fromRoot || at === DOCUMENT
}

/** Of those that the thread has met so far. */
export function matchingPaths(paths: PathTable, pattern: RewritePath): number[] {
  const found: number[] = []
  for (let path = 1; path < paths.size; path++) if (matches(paths, path, pattern)) found.push(path)
  return found
}

export function liesInside(paths: PathTable, path: number, pattern: RewritePath): boolean {
  for (let at = paths.parents[path]; at > DOCUMENT; at = paths.parents[at]) if (matches(paths, at, pattern)) return true
  return false
}

export function depthOf(paths: PathTable, path: number): number {
  let depth = 0
  for (let at = path; at > DOCUMENT; at = paths.parents[at]) depth++
  return depth
}
