import type { Name } from '../tape/names'
import type { Tape } from '../tape/tape'
import { TapeBuilder } from '../tape/tape-builder'
import * as layout from '../tape/tape-layout'
import type { EmbeddedDocument } from './rewriter'

const { ATTRIBUTE, ENTRY, HAS_CHILDREN, HAS_TEXT, LEAD_START, NEXT, PATH_MASK, TEXT_END, TEXT_START } = layout
const FLAGS = (1 << layout.PREFIX_SHIFT) - 1 - PATH_MASK

const MARKED = 1
const ABOVE_MARKED = 2

/** Writes what stands for a marked entry, and returns the entry to go on with. Its siblings end before `end`. */
export type Edit = (entry: number, end: number) => number

/** Copies a tape, and hands the entries of some paths to an `Edit`. All else is copied in bulk. */
export class TapeEditor extends TapeBuilder {
  /** By path. */
  private readonly marks: Uint8Array
  private edit: Edit = (entry) => this.carry(entry)

  constructor(source: Tape, marked: number[]) {
    super(source, false)
    const { parents, size } = source.paths
    this.marks = new Uint8Array(size)
    for (const path of marked) {
      this.marks[path] |= MARKED
      for (let at = parents[path]; at > 0; at = parents[at]) this.marks[at] |= ABOVE_MARKED
    }
  }

  run(edit: Edit): Tape {
    this.edit = edit
    this.carryBetween(ENTRY, this.source.length)
    return this.finish()
  }

  pathAt(entry: number): number {
    return this.source.words[entry] & PATH_MASK
  }

  after(entry: number): number {
    return this.source.words[entry + NEXT]
  }

  addressOf(entry: number): number {
    return this.source.words[entry + layout.SOURCE_START]
  }

  /** The index of an element's first child element, or `after` it if it has none. */
  pastAttributes(entry: number): number {
    const { words } = this.source
    let child = entry + ENTRY
    while (child < words[entry + NEXT] && (words[child] & ATTRIBUTE) !== 0) child += ENTRY
    return child
  }

  /** Copies an entry into the open element, editing what is marked inside it. Returns the entry after it. */
  carry(entry: number, name?: Name): number {
    const path = this.pathAt(entry)
    const end = this.after(entry)
    const staysPut = name === undefined && this.source.paths.parents[path] === this.openPath
    if (staysPut && (this.marks[path] & ABOVE_MARKED) === 0) this.copyInBulk(entry, end)
    else {
      this.reopen(entry, name)
      this.carryBetween(entry + ENTRY, end)
      this.close()
    }
    return end
  }

  /** Copies or edits the siblings from one entry up to another. */
  carryBetween(first: number, end: number): void {
    for (let entry = first; entry < end; ) {
      entry = (this.marks[this.pathAt(entry)] & MARKED) === 0 ? this.carry(entry) : this.edit(entry, end)
    }
  }

  /** Starts a copy of an entry, with its text but without what it holds. Returns its index in the new tape. */
  reopen(entry: number, name?: Name, from = this.source): number {
    const { paths } = this.source
    const old = from.words
    let head = old[entry]
    if (name !== undefined) head = this.pathOf(name, this.innermost) | (head & FLAGS)
    else if (from !== this.source || paths.parents[head & PATH_MASK] !== this.openPath) {
      const path = this.pathOf(from.paths.names[head & PATH_MASK], this.innermost)
      head = paths.headOf(path, from.paths.prefixOf(head)) | (head & FLAGS)
    }
    const at = this.add(head)
    const { words } = this
    for (let word = TEXT_START; word < ENTRY; word++) words[at + word] = old[entry + word]
    if ((head & ATTRIBUTE) === 0) words[this.innermost] |= HAS_CHILDREN
    this.open.push(at)
    return at
  }

  close(): void {
    this.words[(this.open.pop() as number) + NEXT] = this.length
  }

  /** Takes the open element's own text away. */
  clearText(): void {
    const at = this.innermost
    this.words[at] &= ~HAS_TEXT
    this.words[at + TEXT_END] = this.words[at + TEXT_START]
  }

  /** Gives the open element the text that stands before another in the source, or none. */
  setLead(like: number | null): void {
    for (const word of [LEAD_START, layout.LEAD_END])
      this.words[this.innermost + word] = like === null ? 0 : this.source.words[like + word]
  }

  /** Adds an attribute whose value is in the heap already, and is not blank. */
  attributeAt(name: Name, start: number, end: number): void {
    const at = this.add(this.pathOf(name, this.innermost) | ATTRIBUTE | HAS_TEXT)
    this.words[at + NEXT] = this.length
    this.words[at + TEXT_START] = start
    this.words[at + TEXT_END] = end
  }

  /**
   * Copies an embedded document into the open element, whose place in the file it takes. `original` is the address of
   * the value that it was read from. Returns how many bytes of text had to be stored anew.
   */
  graft({ tape, start, end }: EmbeddedDocument, original: number): number {
    const { heap } = this.source
    const host = this.innermost
    const from = tape.words
    const ends: number[] = []
    let stored = 0
    for (let entry = ENTRY; entry < tape.length; entry += ENTRY) {
      const at = this.reopen(entry, undefined, tape)
      const { words } = this
      const lastText = (from[entry] & ATTRIBUTE) === 0 ? LEAD_START : TEXT_START
      for (let word = TEXT_START; word <= lastText; word += 2) {
        const first = from[entry + word]
        const last = from[entry + word + 1]
        // Most text needed no decoding, and so stands in the original value as well.
        const isInValue = first >= start && last <= end
        if (isInValue || first === last) words[at + word] = original + (isInValue ? first - start : 0)
        else {
          words[at + word] = heap.addValue(tape.heap.text(first, last))
          stored += last - first
        }
        words[at + word + 1] = words[at + word] + last - first
      }
      words[at + layout.SOURCE_START] = words[host + layout.SOURCE_START]
      words[at + layout.SOURCE_END] = words[host + layout.SOURCE_END]
      for (ends.push(from[entry + NEXT]); ends[ends.length - 1] === entry + ENTRY; ends.pop()) this.close()
    }
    return stored
  }

  /** Copies siblings whose paths stay as they are, with nothing marked in them. */
  copyInBulk(first: number, end: number): void {
    if (first === end) return
    const shift = this.reserve(end - first) - first
    const { words } = this
    const old = this.source.words
    for (let at = first; at < end; at++) words[at + shift] = old[at]
    for (let at = first + NEXT; at < end; at += ENTRY) words[at + shift] += shift
  }

  private get innermost(): number {
    return this.open[this.open.length - 1]
  }

  private get openPath(): number {
    return this.words[this.innermost] & PATH_MASK
  }
}
