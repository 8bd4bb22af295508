import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { inNaturalOrder, isHidden } from '../files/folder-entries'

/** The `?` of a path that starts with `\\?\` is no wildcard. */
const hasWildcard = (path: string) => /[*?]/.test(path.replace(/^[\\/]{2}\?[\\/]/, ''))

/**
 * The paths that `*` and `?` match, in any part of `path`, for Windows, whose shells leave that to the program. They come
 * in the order of a folder's files. A pattern that matches nothing stays, and is reported as a missing file.
 */
export function expandWildcards(path: string): string[] {
  const found = hasWildcard(path) ? matchesOf(path) : []
  return found.length > 0 ? found : [path]
}

function matchesOf(path: string): string[] {
  if (!hasWildcard(path)) return [path]
  // A share's name is part of the root, and shares cannot be listed.
  if (dirname(path) === path) return []
  const name = basename(path)
  return matchesOf(dirname(path)).flatMap((folder) =>
    hasWildcard(name) ? matchesIn(folder, name) : [join(folder, name)].filter(existsSync),
  )
}

function matchesIn(folder: string, pattern: string): string[] {
  const source = pattern.replace(/[^\w\s]/g, (mark) => (mark === '*' ? '.*' : mark === '?' ? '.' : `\\${mark}`))
  // To Windows, `*.*` also means the names that have no dot.
  const matcher = new RegExp(`^${source.replace(/\\\.\.\*$/, '(\\..*)?')}$`, 'i')
  try {
    return inNaturalOrder(readdirSync(folder, { withFileTypes: true }))
      .filter(({ name }) => matcher.test(name) && !isHidden(name))
      .map(({ name }) => join(folder, name))
  } catch {
    return []
  }
}
