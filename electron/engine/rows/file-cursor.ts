import type { Tape } from '../tape/tape'
import { ENTRY, NEXT } from '../tape/tape-layout'

/** Follows which file a record lies in. In a bundle of small files each root element is one; any other block has one file. */
export class FileCursor {
  index = 0
  /** The entry after the file's last. */
  end: number

  constructor(
    private readonly tape: Tape,
    isBundle = false,
  ) {
    this.end = isBundle ? tape.words[ENTRY + NEXT] : tape.length
  }

  /** Entries must come in rising order. Returns whether this one is in a further file. */
  moveTo(entry: number): boolean {
    if (entry < this.end) return false
    for (const { words } = this.tape; entry >= this.end; this.index++) this.end = words[this.end + NEXT]
    return true
  }
}
