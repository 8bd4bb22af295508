import type { Heap } from '../kernel/heap'
import { localOf } from './names'
import type { PathTable } from './path-table'
import {
  ATTRIBUTE,
  ENTRY,
  HAS_CHILDREN,
  HEAD,
  LEAD_END,
  LEAD_START,
  NEXT,
  PATH_MASK,
  SOURCE_START,
  TEXT_END,
  TEXT_START,
  UNCLOSED,
  UNKNOWN_PREFIX,
} from './tape-layout'

const PREFIXED_NAME = /[<\s]([^\s<:="']+):([^\s=/>]+)/g
const LONGEST_TAG_SEARCHED = 4096

/**
 * A block of XML as a tree: see `tape-layout.ts`. Entry 0 is the document, and the elements that were open when
 * the block began come next. It is valid until its heap is cleared.
 */
export class Tape {
  readonly heap: Heap
  readonly paths: PathTable
  /** In words. */
  readonly length: number
  readonly address: number
  /** The elements that are still open at its end, outermost first. */
  readonly unclosed: number[]
  private view: Int32Array

  constructor(heap: Heap, paths: PathTable, address: number, length: number, unclosed?: number[]) {
    this.heap = heap
    this.paths = paths
    this.address = address
    this.length = length
    this.view = new Int32Array(heap.bytes.buffer, address, length)
    this.unclosed = unclosed ?? []
    for (let entry = ENTRY; !unclosed && entry < length; entry = this.view[entry + NEXT]) {
      for (; entry < length && (this.view[entry] & UNCLOSED) !== 0; entry += ENTRY) this.unclosed.push(entry)
      if (entry >= length) break
    }
  }

  /** Like the heap's own views, this one must be fetched again after the heap has taken space. */
  get words(): Int32Array {
    if (this.view.length === 0) this.view = new Int32Array(this.heap.bytes.buffer, this.address, this.length)
    return this.view
  }

  /** An attribute's value, or the text before an element's end tag. */
  text(entry: number): string {
    const { words } = this
    return this.heap.text(words[entry + TEXT_START], words[entry + TEXT_END])
  }

  lead(entry: number): string {
    const { words } = this
    return this.heap.text(words[entry + LEAD_START], words[entry + LEAD_END])
  }

  /** The namespace prefix that an entry was written with. */
  prefix(entry: number): string {
    const { words, paths } = this
    const head = words[entry]
    if ((head & UNKNOWN_PREFIX) !== UNKNOWN_PREFIX) return paths.prefixOf(head)
    let element = entry
    while ((words[element] & ATTRIBUTE) !== 0) element -= ENTRY
    const start = words[element + SOURCE_START]
    const local = localOf(paths.names[head & PATH_MASK])
    const names = this.heap.text(start, start + LONGEST_TAG_SEARCHED).matchAll(PREFIXED_NAME)
    for (const name of start > 0 ? names : [])
      if (name[2] === local && (name.index === 0) === (element === entry)) return name[1]
    return paths.prefixOf(head)
  }

  /** Attributes, then elements. For hot loops, step by `NEXT` directly. */
  children(entry: number): number[] {
    const { words } = this
    const found: number[] = []
    for (let child = entry + ENTRY; child < words[entry + NEXT]; child = words[child + NEXT]) found.push(child)
    return found
  }

  /** All the text inside an element, in reading order. */
  wholeText(entry: number): string {
    if ((this.words[entry + HEAD] & HAS_CHILDREN) === 0) return this.text(entry)
    let text = ''
    for (const child of this.children(entry)) {
      if ((this.words[child + HEAD] & ATTRIBUTE) === 0) text += this.lead(child) + this.wholeText(child)
    }
    return text + this.text(entry)
  }
}

/** Takes off XML's white space, which is less than `String.trim` does: a no-break space is data. */
export function trimXml(text: string): string {
  let start = 0
  let end = text.length
  while (start < end && text.charCodeAt(start) <= 0x20) start++
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--
  return text.slice(start, end)
}
