import { RowanError } from '../../../shared/errors'
import { LIMITS } from '../../../shared/limits'
import { gapAround } from './html-gaps'
import { localOf, type Name } from './names'
import { PATH_MASK, PREFIX_SHIFT, UNKNOWN_PREFIX } from './tape-layout'

export const DOCUMENT = 0
const MOST_PREFIXES = UNKNOWN_PREFIX >> PREFIX_SHIFT

/** Paths as plain data. The first is the document, and a parent comes before its children. */
export interface PathList {
  parents: number[]
  names: Name[]
}

export function tooManyPaths(): RowanError {
  const most = LIMITS.paths.toLocaleString('en')
  const message = `The file has more than ${most} different paths, which is the limit. Its element names are probably data, such as ids or dates.`
  return new RowanError({ kind: 'limit', message })
}

/** A short stand-in for a path that is the same in every thread. */
export function pathHash(parentHash: number, name: Name): number {
  let hash = Math.imul(parentHash + 1, 0x9e3779b1)
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x01000193)
  return hash
}

/** Numbers the paths that one thread has met. The numbers mean nothing in another thread. */
export class PathTable {
  readonly parents: number[] = [-1]
  readonly names: Name[] = ['']
  /** The prefixes that the path's last step has been met with. */
  private readonly prefixes: string[][] = [[]]
  /** How the element was last spelled: see `Spelling.key`. */
  readonly spellings: string[] = ['']
  /** A number for each path's last name, for looking names up in arrays. */
  readonly nameNumbers: number[] = [0]
  /** The path of the root element that each lies in. */
  readonly roots: number[] = [DOCUMENT]
  /** See `pathHash`. */
  readonly hashes: number[] = [0]
  /** Some path has been met with more prefixes than an entry can tell apart. */
  prefixesOverflow = false
  private readonly numbersByName = new Map<Name, number>([['', 0]])
  private readonly gaps = new Map<number, number>()
  private readonly children = new Map<number, number>()

  get size(): number {
    return this.names.length
  }

  nameNumber(name: Name): number {
    let number = this.numbersByName.get(name)
    if (number === undefined) {
      number = this.numbersByName.size
      this.numbersByName.set(name, number)
    }
    return number
  }

  intern(parent: number, name: Name): number {
    const nameNumber = this.nameNumber(name)
    const key = nameNumber * (PATH_MASK + 1) + parent
    let path = this.children.get(key)
    if (path === undefined) {
      path = this.size
      this.children.set(key, path)
      this.parents.push(parent)
      this.roots.push(parent === DOCUMENT ? path : this.roots[parent])
      this.names.push(name)
      this.prefixes.push([])
      this.spellings.push('')
      this.nameNumbers.push(nameNumber)
      this.hashes.push(pathHash(this.hashes[parent], name))
    }
    return path
  }

  /** The head of an entry, without flags, for a path written with a prefix. */
  headOf(path: number, prefix: string): number {
    let known = this.prefixes[path]
    if (!known.includes(prefix) && known.length < MOST_PREFIXES) known = this.prefixes[path] = known.concat(prefix)
    this.prefixesOverflow ||= !known.includes(prefix)
    return path | (known.includes(prefix) ? known.indexOf(prefix) << PREFIX_SHIFT : UNKNOWN_PREFIX)
  }

  /** For an unknown one, the path's first. */
  prefixOf(head: number): string {
    const known = this.prefixes[head & PATH_MASK]
    return known[head >> PREFIX_SHIFT] ?? known[0] ?? ''
  }

  /** The byte that parts an element's text from the text around it in mixed content, or 0. */
  gapOf(path: number): number {
    let gap = this.gaps.get(path)
    if (gap === undefined) {
      gap = gapAround(localOf(this.names[path]).toLowerCase()).charCodeAt(0) || 0
      this.gaps.set(path, gap)
    }
    return gap
  }

  /** Describes the paths for another thread, with their ancestors. `indexes` says where each one stands in the list. */
  list(wanted: number[]): { list: PathList; indexes: Map<number, number> } {
    const list: PathList = { parents: [-1], names: [''] }
    const indexes = new Map([[DOCUMENT, 0]])
    const indexOf = (path: number): number => {
      const known = indexes.get(path)
      if (known !== undefined) return known
      list.parents.push(indexOf(this.parents[path]))
      indexes.set(path, list.names.push(this.names[path]) - 1)
      return list.names.length - 1
    }
    for (const path of wanted) indexOf(path)
    return { list, indexes }
  }
}
