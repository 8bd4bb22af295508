import type { Tape } from '../tape/tape'
import { CONTINUED, ENTRY, NEXT, PATH_MASK, SOURCE_END, UNCLOSED } from '../tape/tape-layout'
import type { Role, Roles } from './roles'

/** A block on its tape. The tape may go on past the block, to the end of a record that starts in it. */
export interface TapeBlock {
  tape: Tape
  /** Where the block's own entries end. */
  ownLength: number
  /** The heap address at which its own text ends. */
  limit: number
  /** Each root element is a file of its own. */
  isBundle?: boolean
}

export interface RecordVisitor {
  /**
   * A record that starts in the block. The visitor may also take those of its path that follow before the entry `end`.
   * Returns the entry after the last that it took, or `STOP`.
   */
  records(role: Role, entry: number, end: number): number
  /** An element that reaches past the block and is not read whole: a parent, or a record whose table streams. */
  spanning(role: Role, entry: number): void
  /** A record that must be read whole, and does not end on the tape. */
  unfinished(entry: number): void
}

export const STOP = -1

/** Visits a block's records in the order of the file, each before those inside it. Discovery and rows both use it. */
export class RecordWalk {
  /** By depth: the entry of each element around the one at hand and of that one, and whether it is spanning. */
  readonly open: number[] = []
  readonly spans: boolean[] = []
  private readonly block: TapeBlock
  private readonly roles: Roles
  private readonly streams: boolean[]

  constructor(block: TapeBlock, roles: Roles) {
    this.block = block
    this.roles = roles
    this.streams = roles.shape.tables.map((table) => table.streams)
  }

  run(visitor: RecordVisitor): void {
    this.descend(visitor, 0, false)
  }

  /** Returns false once the visitor has stopped. `isWhole` says that the element is, or lies in, a record read whole. */
  private descend(visitor: RecordVisitor, parent: number, isWhole: boolean): boolean {
    const { tape, ownLength, limit } = this.block
    const { byPath } = this.roles
    // A visitor may make the heap grow, which leaves earlier views of it empty.
    let { words } = tape
    const end = isWhole ? words[parent + NEXT] : Math.min(words[parent + NEXT], ownLength)
    for (let entry = parent + ENTRY, next = 0; entry < end; entry = next) {
      next = words[entry + NEXT]
      const head = words[entry]
      const role = byPath[head & PATH_MASK]
      if (role === null) continue
      const isRecord = role.table >= 0
      const whole = isWhole || (isRecord && !this.streams[role.table])
      const isCut = (head & (CONTINUED | UNCLOSED)) !== 0
      const spans = !whole && (isCut || words[entry + SOURCE_END] > limit)
      this.open[role.depth] = entry
      this.spans[role.depth] = spans
      if (spans) visitor.spanning(role, entry)
      if (whole && isCut) {
        if ((head & CONTINUED) === 0) visitor.unfinished(entry)
      } else {
        if (isRecord && (head & CONTINUED) === 0)
          next = visitor.records(role, entry, whole && !role.holdsRecords ? end : next)
        if (next === STOP || (role.holdsRecords && !this.descend(visitor, entry, whole))) return false
      }
      if (words.length === 0) words = tape.words
    }
    return true
  }
}
