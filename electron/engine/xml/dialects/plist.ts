// Apple property lists. `<key>Name</key><string>Dawn</string>` becomes `<Name>Dawn</Name>`, and the values of an
// array become `item`s. A key that is an id would make a path for every record, so it becomes `<entry key="…">`.
import { escapeName, type Name } from '../names'
import { trimXml } from '../tape'
import { ATTRIBUTE, CONTINUED, HAS_CHILDREN, UNCLOSED } from '../tape-layout'
import type { Dialect } from './dialect'
import type { TapeBuilder } from './tape-builder'

export const PLIST_ENTRY = 'entry'
const ID = /^(?=.*\d)[\dA-Fa-f{}-]+$|\/.*\/|^.{100}|^$/s

/** For each open container, the names that it was given: two when it stands in an `entry`. */
type State = Name[][]

class Rewriter {
  readonly exit: State = []
  private readonly builder: TapeBuilder
  private readonly entry: State

  constructor(builder: TapeBuilder, entry: State) {
    this.builder = builder
    this.entry = [...entry]
  }

  contents(container: number, isRoot: boolean): void {
    const { builder } = this
    let key: number | null = null
    for (const child of builder.source.children(container)) {
      if (builder.has(child, ATTRIBUTE)) {
        if (!isRoot) builder.attribute(builder.nameOf(child), builder.source.text(child))
      } else if (builder.has(child, CONTINUED)) this.value(child, this.entry.shift() ?? ['item'], null)
      else if (builder.nameOf(child) === 'key' && !builder.has(child, HAS_CHILDREN)) {
        if (key !== null) builder.copy(key)
        key = child
      } else {
        this.keyed(child, key === null ? null : trimXml(builder.source.text(key)), isRoot)
        key = null
      }
    }
    if (key !== null) builder.copy(key)
  }

  private keyed(value: number, key: string | null, isRoot: boolean): void {
    const kind = this.builder.nameOf(value)
    const isContainer = kind === 'dict' || kind === 'array'
    if (key === null) this.value(value, [isRoot ? kind : 'item'], null)
    else if (ID.test(key)) this.value(value, isContainer ? [PLIST_ENTRY, kind] : [PLIST_ENTRY], key)
    else this.value(value, [escapeName(key)], null)
  }

  private value(value: number, names: Name[], key: string | null): void {
    const { builder } = this
    const kind = builder.nameOf(value)
    if (builder.has(value, UNCLOSED)) this.exit.push(names)
    for (const [index, name] of names.entries()) {
      builder.start(name, value)
      if (index === 0 && key !== null) builder.attribute('@key', key)
    }
    if (kind === 'dict' || kind === 'array') {
      this.contents(value, false)
      for (const _ of names) builder.end()
    } else builder.end(kind === 'true' || kind === 'false' ? kind : value)
  }
}

export const plist: Dialect<State> = {
  root: 'plist',
  bindsNext: (name, parent) => name === 'key' || !['plist', 'dict', 'array', ''].includes(parent),
  rewrite(builder, root, state) {
    const rewriter = new Rewriter(builder, state ?? [])
    builder.start('plist', root)
    rewriter.contents(root, true)
    builder.end()
    return rewriter.exit
  },
}
