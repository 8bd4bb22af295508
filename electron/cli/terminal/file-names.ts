import type { Input } from '../../../shared/input'
import { shortPath } from './wording'

const places = new Map<string, string>()

/** The engine calls an input by its short name. A message gives its path, which an editor can jump to. */
export function rememberPaths(inputs: Input[]): void {
  for (const { name, path, member } of inputs) places.set(name, member === undefined ? path : `${path}/${member}`)
}

export function shownName(file: string): string {
  return shortPath(places.get(file) ?? file)
}
