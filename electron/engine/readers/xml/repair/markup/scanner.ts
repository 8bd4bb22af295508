import { logTextEnd } from '../../log-text'
import type { KnownNesting } from '../nesting/known-nesting'
import type { Nesting } from '../nesting/nesting'
import { LOOK_AHEAD, MORE, type TextWindow } from '../text/text-window'
import { Prolog } from './prolog'
import { References } from './references'
import { Sections } from './sections'
import { Tags } from './tags'

const AMPERSAND = 0x26
const LESS_THAN = 0x3c
const GREATER_THAN = 0x3e
const BRACKET = 0x5d
const BYTE_ORDER_MARK = '\xef\xbb\xbf'

/** 1 for the bytes at which the scan of text stops. */
const TEXT_STOPS = Uint8Array.from({ length: 256 }, (_, byte) => Number('\0<>&'.includes(String.fromCharCode(byte))))

/** Goes through the text in a window, and leaves an edit wherever it is not well-formed. */
export class Scanner {
  private readonly references: References
  private readonly tags: Tags
  private readonly sections: Sections
  private readonly prolog: Prolog

  constructor(
    private readonly window: TextWindow,
    private readonly shape: KnownNesting,
    private readonly nesting: Nesting,
    folder: string | null,
    private readonly isLog: boolean,
  ) {
    this.references = new References(window)
    this.tags = new Tags(window, shape, nesting, this.references)
    this.sections = new Sections(window, nesting.open)
    this.prolog = new Prolog(window, shape, nesting, this.references, folder)
  }

  /** Returns the index at which it needs more text. In a final window, that is where the text is cut short. */
  scan(from: number): number {
    const { window } = this
    const { bytes, safeEnd } = window
    const { open } = this.nesting
    let at = from
    while (at < safeEnd) {
      // The only bytes up to a space that reach the window are blanks, and the zero at its end.
      let byte = bytes[at]
      while (byte <= 0x20 && byte !== 0) byte = bytes[++at]
      if (at >= safeEnd) break
      const pastText = this.isLog && open.depth === 0 ? logTextEnd(bytes, at, window.length, true) : at
      if (pastText > at) at = Math.min(pastText, safeEnd)
      else if (byte === LESS_THAN) {
        const end = this.markup(at)
        if (end === MORE) break
        at = end > at ? end : this.bareLessThan(at)
      } else if (open.depth === 0) at = this.outsideRoot(at)
      else {
        open.sawText()
        at = this.text(at)
      }
    }
    return at
  }

  private markup(start: number): number {
    const { window } = this
    const second = window.bytes[start + 1]
    if (second === 0x2f) return this.tags.endTag(start)
    if (second !== 0x21 && second !== 0x3f) return this.tags.startTag(start)
    if (window.has('<![CDATA[', start)) return this.sections.cdata(start)
    if (window.has('<!--', start)) return this.sections.comment(start)
    const opening = window.latin1(start, start + 9)
    if (opening.toUpperCase() === '<!DOCTYPE') return this.prolog.doctype(start)
    if (/^<\?xml[ \t\r\n]/i.test(opening)) return this.prolog.declaration(start)
    if (opening.length < 9 && !opening.includes('>')) return MORE
    const target = second === 0x3f ? this.shape.kindAt(window.bytes, start + 2) : null
    return target ? this.sections.instruction(start) : start
  }

  /** Returns the index of the next `<`, or one near the window's end. */
  private text(start: number): number {
    const { window, references } = this
    const { bytes, safeEnd } = window
    let at = start
    for (;;) {
      while (TEXT_STOPS[bytes[at]] === 0) at++
      const byte = bytes[at]
      if (byte === LESS_THAN || at >= safeEnd) return at
      if (byte === AMPERSAND) {
        const length = references.soundLength(at, false)
        at = length > 0 ? at + length : references.mend(at, false)
        continue
      }
      if (byte === GREATER_THAN && bytes[at - 1] === BRACKET && bytes[at - 2] === BRACKET) {
        window.edit(at, at + 1, '&gt;', 'Kept ]]> as text.')
      }
      at++
    }
  }

  private bareLessThan(at: number): number {
    const { open } = this.nesting
    if (open.depth === 0) return this.outsideRoot(at)
    open.sawText()
    this.window.edit(at, at + 1, '&lt;', 'Kept a bare < as text.')
    return at + 1
  }

  private outsideRoot(start: number): number {
    const { window } = this
    // Each of several documents may bring its own.
    if (window.has(BYTE_ORDER_MARK, start)) return start + 3
    const limit = Math.min(window.length, start + LOOK_AHEAD)
    const next = window.find('<', start + 1, limit)
    const end = window.beforeBlanks(next < 0 ? limit : next, start)
    window.edit(start, end, '', `Dropped text outside the root element: ${window.quote(start, end)}.`)
    return end
  }
}
