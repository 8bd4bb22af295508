// Apple property lists. `<key>Name</key><string>Dawn</string>` becomes `<Name>Dawn</Name>`, and the values of an
// array take the array's name. A key that is an id would make a path for every record, so it becomes `<entry key="…">`.
import { escapeName, type Name } from '../../tape/names'
import { trimXml } from '../../tape/tape'
import type { TapeBuilder } from '../../tape/tape-builder'
import { ATTRIBUTE, CONTINUED, HAS_CHILDREN, HAS_TEXT, UNCLOSED } from '../../tape/tape-layout'
import type { Dialect } from './dialect'

export const PLIST = 'plist'
export const PLIST_ENTRY = 'entry'
const ITEM = 'item'
const SCALARS = new Set(['string', 'integer', 'real', 'date', 'data', 'true', 'false'])
/** A number, a hexadecimal id or GUID, a file path or URL, an address, or something too long or short for a name. */
const ID = /^(?=.*\d)[\dA-Fa-f{}-]+$|\/.*\/|.@.+\.|^.{100}|^$/s
/** `B2` or `2024` among named values is a name too. */
const LONGEST_NAME_LIKE_ID = 4
/** Past this many named dictionaries in one, the rest share a path, so that the file stays within the limit on paths. */
const MOST_NAMED_CONTAINERS = 1000

/** A value that is being written. */
interface Open {
  /** Two when it stands in an `entry`. */
  names: Name[]
  /** Of the keys so far. */
  ids: number
  words: number
  namedContainers: number
}

/** The values that reach past the end of the block, outermost first. */
type State = Open[]

const isContainer = (kind: Name) => kind === 'dict' || kind === 'array'
const opened = (...names: Name[]): Open => ({ names, ids: 0, words: 0, namedContainers: 0 })

/** Every record has the same keys, and reading them again would take most of the time. */
const wordKeys = new Map<string, Name>()
const MOST_KEYS_REMEMBERED = 4096

/** The element name for a key; null for one that looks like an id. */
function nameOfWord(key: string): Name | null {
  let name = wordKeys.get(key)
  if (name === undefined) {
    if (ID.test(key)) return null
    if (wordKeys.size === MOST_KEYS_REMEMBERED) wordKeys.clear()
    name = escapeName(key)
    wordKeys.set(key, name)
  }
  return name
}

/** Gives the value after a key its names, and says whether the key is left to be kept as an attribute. */
function nameByKey(key: string, kind: Name, dict: Open): { value: Open; keepsKey: boolean } {
  const word = nameOfWord(key)
  const allIds = dict.words === 0
  const isId = isContainer(kind)
    ? word === null || (allIds && dict.ids > 0 && /^[\dA-Fa-f]+$/.test(key))
    : word === null && (allIds || key.length > LONGEST_NAME_LIKE_ID || key === '')
  if (isId) {
    dict.ids++
    return { value: isContainer(kind) ? opened(PLIST_ENTRY, kind) : opened(PLIST_ENTRY), keepsKey: true }
  }
  dict.words++
  const overflows = isContainer(kind) && ++dict.namedContainers > MOST_NAMED_CONTAINERS
  return { value: opened(overflows ? ITEM : (word ?? escapeName(key))), keepsKey: overflows }
}

class Rewriter {
  readonly exit: State = []
  private readonly builder: TapeBuilder
  private readonly entry: State

  constructor(builder: TapeBuilder, entry: State) {
    this.builder = builder
    this.entry = entry.map((open) => ({ ...open }))
  }

  /** `self` is null for the root. Whatever is no part of the format is copied as it is. */
  contents(container: number, self: Open | null): void {
    const { builder } = this
    const dict = self ?? opened()
    const hasText = builder.has(container, HAS_TEXT)
    let key: number | null = null
    for (const child of builder.source.children(container)) {
      const kind = builder.nameOf(child)
      if (builder.has(child, ATTRIBUTE)) {
        if (self || kind !== '@version') builder.attribute(kind, builder.source.text(child))
        continue
      }
      if (hasText) this.strayText(builder.source.lead(child), child)
      const isValue = isContainer(kind) || (SCALARS.has(kind) && !builder.has(child, CONTINUED | UNCLOSED))
      if (key !== null && !isValue) builder.copy(key)
      if (!isValue) {
        key = kind === 'key' && !builder.has(child, HAS_CHILDREN) ? child : null
        if (key === null) builder.copy(child)
        continue
      }
      if (builder.has(child, CONTINUED)) this.value(child, this.entry.shift() ?? opened(ITEM), null)
      else if (key !== null) this.keyed(child, trimXml(builder.source.text(key)), dict)
      else this.value(child, opened(self ? itemName(self) : kind), null)
      key = null
    }
    if (key !== null) builder.copy(key)
    if (hasText) this.strayText(builder.source.text(container), container)
  }

  private strayText(text: string, near: number): void {
    if (trimXml(text) !== '') this.builder.leaf('text', text, near)
  }

  private keyed(entry: number, key: string, dict: Open): void {
    const { value, keepsKey } = nameByKey(key, this.builder.nameOf(entry), dict)
    this.value(entry, value, keepsKey ? key : null)
  }

  private value(entry: number, open: Open, key: string | null): void {
    const { builder } = this
    const kind = builder.nameOf(entry)
    if (builder.has(entry, UNCLOSED)) this.exit.push(open)
    for (const [index, name] of open.names.entries()) {
      builder.start(name, entry)
      if (index === 0 && key !== null) builder.attribute('@key', key)
    }
    if (isContainer(kind)) {
      this.contents(entry, open)
      for (const _ of open.names) builder.end()
    } else {
      builder.copyAttributes(entry)
      const isFlag = (kind === 'true' || kind === 'false') && !builder.has(entry, HAS_TEXT | HAS_CHILDREN)
      builder.end(isFlag ? kind : entry)
    }
  }
}

/** Named after their array, the values of `Genres` get the columns `Genres_1` and `Genres_2`. */
function itemName({ names }: Open): Name {
  const name = names[names.length - 1]
  return isContainer(name) ? ITEM : name
}

export const plist: Dialect<State> = {
  root: PLIST,
  bindsNext: (name, parent) => name === 'key' || parent === 'key' || SCALARS.has(parent),
  rewrite(builder, root, state) {
    const rewriter = new Rewriter(builder, state ?? [])
    builder.start(PLIST, root)
    rewriter.contents(root, null)
    builder.end()
    return rewriter.exit
  },
}
