import { overLimit } from '../../fault'

// Of edits at one place, those that end what comes before go first, then those that start what comes after.
export const CLOSING = 0
/** Drops a stretch together with the edits that were made in it. */
export const ERASING = 1
const OPENING = 2
const WITHIN = 4

/** A change to the text. Offsets count UTF-8 bytes from the start of the whole text. */
export interface Edit {
  start: number
  end: number
  text: string
  /** What the list of mends says. Null for the further parts of a mend that takes several edits. */
  message: string | null
  order: number
  /** How many characters of the input were taken out here before the text reached the window. */
  removed: number
}

/** How far past a tag a decision may look. Fixed, so that no decision depends on where blocks are cut. */
export const LOOK_AHEAD = 8 * 1024
/** How far back an edit may reach. */
export const LOOK_BACK = 256 * 1024
/** What a reading function returns in place of an index when the window ends too soon. */
export const MORE = -1

const LONGEST_QUOTE = 400
/** More than the blocks in a window have bytes, so only one huge tag can gather this many. */
const MOST_EDITS = 2_000_000
const DEEPEST_INDENT = 1024
const NEAR_BYTES = 96

/** The part of the text that is being mended, with the edits that have not been written out yet. */
export class TextWindow {
  /** A zero follows the text, and stops every scanning loop: the text itself has none. */
  bytes = Buffer.alloc(1)
  length = 0
  /** The offset of `bytes[0]` in the whole text. */
  base = 0
  /** The text ends where the window does. */
  final = false
  readonly edits: Edit[] = []
  private openings = 0

  /** Whatever ends by this index has its whole look-ahead in the window. */
  get safeEnd(): number {
    return this.final ? this.length : this.length - LOOK_AHEAD
  }

  append(utf8: Uint8Array): void {
    const needed = this.length + utf8.length + 1
    if (needed > this.bytes.length) {
      const larger = Buffer.allocUnsafe(Math.ceil(needed * 1.5))
      this.bytes.copy(larger, 0, 0, this.length)
      this.bytes = larger
    }
    this.bytes.set(utf8, this.length)
    this.length += utf8.length
    this.bytes[this.length] = 0
  }

  discard(count: number): void {
    this.bytes.copyWithin(0, count, this.length + 1)
    this.length -= count
    this.base += count
  }

  /** Takes indexes in the window. Line ends in the replaced stretch are kept. */
  edit(start: number, end: number, text: string, message: string | null, order = WITHIN): void {
    if (this.edits.length === MOST_EDITS) {
      throw overLimit('One value needs over two million mends, which is the limit.', start)
    }
    this.edits.push({ start: this.base + start, end: this.base + end, text, message, order, removed: 0 })
  }

  insert(at: number, text: string, message: string | null): void {
    this.edit(at, at, text, message, CLOSING)
  }

  /** For a start tag. Of two at one place, the one inserted later encloses the other. */
  insertOpening(at: number, text: string, message: string): void {
    this.edit(at, at, text, message, OPENING + 1 / ++this.openings)
  }

  /** Lists a mend that was made to the input on its way in, at the window's end. */
  note(message: string, removed: number): Edit {
    const at = this.base + this.length
    const edit: Edit = { start: at, end: at, text: '', message, order: CLOSING, removed }
    this.edits.push(edit)
    return edit
  }

  text(start: number, end: number): string {
    return this.bytes.toString('utf8', start, Math.min(end, this.length))
  }

  /** One character for each byte, so that a match's length is a distance in the window. */
  latin1(start: number, end: number): string {
    return this.bytes.toString('latin1', start, Math.min(end, this.length))
  }

  /** The index of `needle` between `start` and `end`, or -1. */
  find(needle: string, start: number, end = this.length): number {
    const stop = Math.min(end, this.length)
    // Most searches end within a few bytes, sooner than a call into Node would begin.
    const near = Math.min(stop - needle.length + 1, start + NEAR_BYTES)
    const { bytes } = this
    const first = needle.charCodeAt(0)
    for (let at = start; at < near; at++) if (bytes[at] === first && this.has(needle, at)) return at
    return near + needle.length > stop ? -1 : bytes.subarray(0, stop).indexOf(needle, near)
  }

  /** Whether the bytes that `text` spells, one for each character, stand at `at`. */
  has(text: string, at: number): boolean {
    for (let index = 0; index < text.length; index++)
      if (this.bytes[at + index] !== text.charCodeAt(index)) return false
    return true
  }

  /** The index after the blanks at `at`. */
  skipBlanks(at: number): number {
    let next = at
    while (isBlank(this.bytes[next])) next++
    return next
  }

  /** The index before the blanks that end at `at`, but not before `floor`. */
  beforeBlanks(at: number, floor: number): number {
    let start = at
    while (start > floor && isBlank(this.bytes[start - 1])) start--
    return start
  }

  /** How many blanks stand between a line's start and `at`; 0 when anything else does. */
  indentAt(at: number): number {
    const { bytes } = this
    let start = at
    while (start > at - DEEPEST_INDENT && (bytes[start - 1] === 0x20 || bytes[start - 1] === 0x09)) start--
    return bytes[start - 1] === 0x0a || bytes[start - 1] === 0x0d ? at - start : 0
  }

  /** A stretch of the text, on one line and in quotes, for the list of mends. */
  quote(start: number, end: number): string {
    const shown = this.text(start, Math.min(end, start + 4 * LONGEST_QUOTE)).slice(0, LONGEST_QUOTE)
    const rest = end - start - Buffer.byteLength(shown)
    return `"${shown.replace(/[\s\p{Cc}]+/gu, ' ').trim()}"${rest > 0 ? ` and ${rest} more bytes` : ''}`
  }
}

export function isBlank(byte: number): boolean {
  return byte === 0x20 || byte === 0x0a || byte === 0x09 || byte === 0x0d
}
