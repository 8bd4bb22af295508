import type { Name } from './names'
import { DOCUMENT, tooManyPaths } from './path-table'
import { Tape, trimXml } from './tape'
import * as layout from './tape-layout'

const { ATTRIBUTE, CONTINUED, ENTRY, HAS_CHILDREN, HAS_TEXT, NEXT, PATH_MASK, TEXT_END, TEXT_START, UNCLOSED } = layout

/** The words of the last builder that finished. A new array for each block would keep the garbage collector busy. */
let spare: Int32Array | null = null
const MOST_SPARE_WORDS = 1 << 23

/** Writes a new tape from the entries of another. */
export class TapeBuilder {
  readonly source: Tape
  /** No block follows this one, even if the file is cut short and leaves elements open. */
  readonly isFinal: boolean
  protected words: Int32Array
  protected length = ENTRY
  /** By the parent's path. Looking a name up here is several times quicker than interning it. */
  private readonly childPaths: Map<Name, number>[] = []
  protected readonly open = [0]

  constructor(source: Tape, isFinal: boolean) {
    this.source = source
    this.isFinal = isFinal
    this.words = spare && spare.length >= source.length ? spare : new Int32Array(source.length)
    spare = null
    this.words.fill(0, 0, ENTRY)
    this.words[0] = DOCUMENT | CONTINUED | UNCLOSED
  }

  nameOf(entry: number): Name {
    return this.source.paths.names[this.source.words[entry] & PATH_MASK]
  }

  has(entry: number, flag: number): boolean {
    return (this.source.words[entry] & flag) !== 0
  }

  childrenNamed(entry: number, name: Name): number[] {
    return this.source.children(entry).filter((child) => this.nameOf(child) === name)
  }

  /** Starts an element that takes its place in the file, and whether it is continued or unclosed, from `like`. */
  start(name: Name, like: number, edges = this.source.words[like] & (CONTINUED | UNCLOSED)): void {
    const from = this.source.words
    const parent = this.open[this.open.length - 1]
    this.words[parent] |= HAS_CHILDREN
    // What reaches past the block has children there, whether or not this tape shows them.
    const at = this.add(this.pathOf(name, parent) | edges | (edges === 0 ? 0 : HAS_CHILDREN))
    this.open.push(at)
    this.words[at + layout.SOURCE_START] = from[like + layout.SOURCE_START]
    this.words[at + layout.SOURCE_END] = from[like + layout.SOURCE_END]
  }

  /** Starts an element that lies wholly in this block, whatever `like` does. */
  startWhole(name: Name, like: number): void {
    this.start(name, like, 0)
  }

  leaf(name: Name, text: string, like: number): void {
    this.startWhole(name, like)
    this.end(text)
  }

  copyAttributes(entry: number): void {
    const end = this.source.words[entry + NEXT]
    for (let child = entry + ENTRY; child < end && this.has(child, ATTRIBUTE); child += ENTRY)
      this.attribute(this.nameOf(child), this.source.text(child))
  }

  attribute(name: Name, value: string): void {
    const at = this.add(this.pathOf(name, this.open[this.open.length - 1]) | ATTRIBUTE)
    this.words[at + NEXT] = this.length
    this.setText(at, value)
  }

  /** Ends the element, with new text or with that of an entry. */
  end(text: string | number = ''): void {
    const at = this.open.pop() as number
    this.words[at + NEXT] = this.length
    if (typeof text === 'string') this.setText(at, text)
    else if (this.has(text, HAS_CHILDREN)) this.setText(at, this.source.wholeText(text))
    else {
      const from = this.source.words
      this.words[at] |= from[text] & HAS_TEXT
      this.words[at + TEXT_START] = from[text + TEXT_START]
      this.words[at + TEXT_END] = from[text + TEXT_END]
    }
  }

  /** Copies an element with all that it holds, under its own name or another. */
  copy(entry: number, name = this.nameOf(entry)): void {
    const at = this.length
    this.start(name, entry)
    this.copyAttributes(entry)
    for (const child of this.source.children(entry)) if (!this.has(child, ATTRIBUTE)) this.copy(child)
    this.end()
    const from = this.source.words
    this.words[at] |= from[entry] & (HAS_TEXT | layout.TEXT_AFTER_CHILD)
    for (let word = TEXT_START; word <= layout.LEAD_END; word++) this.words[at + word] = from[entry + word]
  }

  finish(): Tape {
    const { heap, paths } = this.source
    this.words[NEXT] = this.length
    const address = heap.reserve(this.length * 4)
    heap.words.set(this.words.subarray(0, this.length), address / 4)
    if (this.words.length <= MOST_SPARE_WORDS) spare = this.words
    return new Tape(heap, paths, address, this.length)
  }

  /** Makes room for more words, which the caller must all write, and returns the index of the first. */
  protected reserve(count: number): number {
    const at = this.length
    this.length += count
    if (this.length > this.words.length) {
      const larger = new Int32Array(2 * this.length)
      larger.set(this.words)
      this.words = larger
    }
    return at
  }

  protected add(head: number): number {
    const at = this.reserve(ENTRY)
    const { words } = this
    words[at] = head
    for (let word = 1; word < ENTRY; word++) words[at + word] = 0
    return at
  }

  protected pathOf(name: Name, parent: number): number {
    const parentPath = this.words[parent] & PATH_MASK
    this.childPaths[parentPath] ??= new Map()
    const known = this.childPaths[parentPath]
    let path = known.get(name)
    if (path === undefined) {
      path = this.source.paths.intern(parentPath, name)
      if (path > PATH_MASK) throw tooManyPaths()
      known.set(name, path)
    }
    return path
  }

  setText(at: number, text: string): void {
    if (text === '') return
    const { heap } = this.source
    if (trimXml(text) !== '') this.words[at] |= HAS_TEXT
    this.words[at + TEXT_START] = heap.addValue(text)
    this.words[at + TEXT_END] = heap.valueEnd
  }
}
