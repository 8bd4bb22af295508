import { createHash } from 'node:crypto'
import { uniqueNames } from '../../../../shared/unique-names'
import type { Limits } from '../../connections/connection'

/** A name that is too long ends in a code made from all of it, so that it comes out the same in every file and run. */
function shortened(name: string, { longestName, lengthOf }: Limits): string {
  if (lengthOf(name) <= longestName) return name
  const code = `_${createHash('sha256').update(name).digest('hex').slice(0, 6)}`
  const letters = [...name].slice(0, longestName)
  while (lengthOf(letters.join('') + code) > longestName) letters.pop()
  return letters.join('') + code
}

/** The number that tells two names apart may make one too long again. */
function keptApart(names: string[], fold: Limits['fold'], fit: (name: string) => string): string[] {
  return uniqueNames(names.map(fit), new Set(), fold).map(fit)
}

/** Letter case never tells two tables apart, since on some servers it would not. */
export function fitTableNames(names: string[], limits: Limits): string[] {
  const fit = (name: string) => shortened(limits.tableName(name.replaceAll('\0', '_')), limits)
  return keptApart(names, (name) => name.toLowerCase(), fit)
}

export function fitColumnNames(names: string[], limits: Limits): string[] {
  return keptApart(names, limits.fold, (name) => shortened(limits.columnName(name.replaceAll('\0', '_')), limits))
}
