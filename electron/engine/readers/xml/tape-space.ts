import type { Heap } from '../../kernel/heap'
import type { PathTable } from '../../tape/path-table'
import { Tape } from '../../tape/tape'
import {
  ATTRIBUTE,
  ENTRY,
  HEAD,
  NEXT,
  PATH_MASK,
  SOURCE_END,
  SOURCE_START,
  TEXT_END,
  TEXT_START,
  UNCLOSED,
} from '../../tape/tape-layout'

export const ENTRY_BYTES = ENTRY * 4
const MOST_AT_FIRST = 768 << 20

/** Just after an end tag: the address, and the tape's length and depth there. */
interface Stop {
  address: number
  bytes: number
  depth: number
}

/** The room of the tape that is being written, which moves to a larger one when it fills. */
export class TapeSpace {
  private readonly heap: Heap
  private address: number
  private room: number

  constructor(heap: Heap, inputBytes: number) {
    this.heap = heap
    this.room = Math.ceil((Math.min(4 * inputBytes, MOST_AT_FIRST) + 4096) / ENTRY_BYTES) * ENTRY_BYTES
    this.address = heap.reserve(this.room)
    heap.kernel.useTape(this.address, this.room)
    heap.kernel.beginTape()
  }

  ensure(entries: number): void {
    const { heap } = this
    const used = heap.kernel.tapeLength()
    if (used + entries * ENTRY_BYTES <= this.room) return
    this.room = 2 * this.room + entries * ENTRY_BYTES
    const address = heap.reserve(this.room)
    heap.bytes.copyWithin(address, this.address, this.address + used)
    this.address = address
    heap.kernel.useTape(address, this.room)
  }

  addFlags(level: number, flags: number): void {
    this.heap.words[(this.address + this.heap.kernel.entryAt(level)) / 4 + HEAD] |= flags
  }

  /** The last end tag at which a block may stop. */
  lastStop(): Stop | null {
    const { kernel, words } = this.heap
    const offset = kernel.stopEntry()
    if (offset === 0) return null
    const entry = (this.address + offset) / 4
    let depth = kernel.depth()
    while (kernel.entryAt(depth) > offset) depth--
    return { address: words[entry + SOURCE_END], bytes: 4 * words[entry + NEXT], depth }
  }

  /**
   * A stop between the outermost elements that have one from the address `earliest` on. Records and their parents then
   * mostly lie whole in one block, whichever element turns out to be the record.
   */
  outermostStop(last: Stop, earliest: number, bindsNext: (path: number) => boolean): Stop {
    const { kernel } = this.heap
    const words = this.heap.words.subarray(this.address / 4)
    for (let depth = 0; depth < last.depth; depth++) {
      const open = kernel.entryAt(depth + 1) / 4
      if (words[open + SOURCE_START] < earliest) continue
      let before = kernel.entryAt(depth) / 4 + ENTRY
      while (before < open && words[before + NEXT] < open) before = words[before + NEXT]
      const isElement = before < open && (words[before] & ATTRIBUTE) === 0
      // An element that an entity stands for has no place of its own in the source.
      if (
        !isElement ||
        words[before + SOURCE_END] === words[before + SOURCE_START] ||
        bindsNext(words[before] & PATH_MASK)
      )
        continue
      return { address: words[before + SOURCE_END], bytes: 4 * open, depth }
    }
    return last
  }

  /** Ends the tape after `bytes`, where the elements down to level `depth` are still open. */
  finish(paths: PathTable, bytes: number, depth: number): Tape {
    const unclosed = Array.from({ length: depth }, (_, level) => this.heap.kernel.entryAt(level + 1) / 4)
    const tape = new Tape(this.heap, paths, this.address, bytes / 4, unclosed)
    const { words } = tape
    for (const entry of [0, ...unclosed]) {
      words[entry + HEAD] |= UNCLOSED
      words[entry + NEXT] = tape.length
      words[entry + TEXT_START] = 0
      words[entry + TEXT_END] = 0
    }
    return tape
  }
}
