import { readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

/**
 * The files that `*` and `?` in the last part of a path match, for Windows, whose shells leave that to the program.
 * A pattern that matches nothing stays, and is reported as a missing file.
 */
export function expandWildcards(path: string): string[] {
  const pattern = basename(path)
  if (!/[*?]/.test(pattern)) return [path]
  const source = pattern.replace(/[^\w\s]/g, (mark) => (mark === '*' ? '.*' : mark === '?' ? '.' : `\\${mark}`))
  const matcher = new RegExp(`^${source}$`, 'i')
  try {
    const names = readdirSync(dirname(path)).filter((name) => matcher.test(name) && !name.startsWith('.'))
    return names.length > 0 ? names.sort().map((name) => join(dirname(path), name)) : [path]
  } catch {
    return [path]
  }
}
