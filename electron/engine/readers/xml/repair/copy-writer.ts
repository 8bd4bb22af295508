import type { Place } from '../../../../../shared/errors'
import type { BufferedFile } from './buffered-file'
import { LineCounter } from './line-counter'
import type { MendList } from './mend-list'
import { CLOSING, type Edit, ERASING, type TextWindow } from './text/text-window'

/** Writes the front of a window to the copy with its edits applied, and lists each mend with its place. */
export class CopyWriter {
  readonly place = new LineCounter()
  /** An edit whose place is wanted, and that place once the writing has passed it. */
  watched: { edit: Edit; place?: Place } | null = null
  /** The length of the copy at the latest end of an element that the writing has passed. */
  soundSize = 0
  /** Set once it is known that this copy will be thrown away. Places are still followed. */
  discarding = false
  /** The offset in the text up to which it has been written. */
  private written = 0
  private erasedUntil = -1

  constructor(
    private readonly window: TextWindow,
    private readonly copy: BufferedFile,
    private readonly mends: MendList,
  ) {}

  /**
   * Writes up to `offset` and frees that part of the window; returns how many bytes that was. `lastEnd` is the
   * offset after the latest end of an element.
   */
  flush(offset: number, lastEnd: number): number {
    const { window } = this
    window.edits.sort((a, b) => a.start - b.start || a.order - b.order)
    if (lastEnd >= this.written && lastEnd <= offset) {
      this.writeUpTo(lastEnd)
      this.soundSize = this.copy.size
    }
    this.writeUpTo(offset)
    const count = this.written - window.base
    window.discard(count)
    return count
  }

  /** For an error, since it ends the writing. */
  placeOf(offset: number): Place {
    this.passTo(offset, false)
    return { line: this.place.line, column: this.place.column }
  }

  private writeUpTo(offset: number): void {
    const { edits } = this.window
    let done = 0
    for (; done < edits.length; done++) {
      const edit = edits[done]
      // An insertion right at the offset ends what comes before it; a replacement starts what comes after.
      if (edit.start > offset || (edit.start === offset && edit.end > offset)) break
      this.apply(edit)
    }
    edits.splice(0, done)
    this.passTo(offset, true)
  }

  private apply(edit: Edit): void {
    const { place, watched } = this
    this.passTo(edit.start, true)
    if (watched?.edit === edit) watched.place = { line: place.line, column: place.column }
    if (edit.start < this.erasedUntil || (edit.start === this.erasedUntil && edit.order === CLOSING)) return
    if (edit.order === ERASING) this.erasedUntil = edit.end
    if (edit.message !== null && !this.discarding) this.mends.add(place.line, place.column, edit.message)
    place.column += edit.removed
    const { line } = place
    this.passTo(edit.end, false)
    if (!this.discarding)
      this.copy.writeText(place.line === line ? edit.text : edit.text + '\n'.repeat(place.line - line))
  }

  private passTo(offset: number, copying: boolean): void {
    if (offset <= this.written) return
    const { bytes, base } = this.window
    this.place.pass(bytes, this.written - base, offset - base)
    if (copying && !this.discarding) this.copy.write(bytes, this.written - base, offset - base)
    this.written = offset
  }
}
