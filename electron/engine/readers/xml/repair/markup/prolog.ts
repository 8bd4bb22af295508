import { type Doctype, readDoctype } from '../../doctype/read-doctype'
import type { Kind, KnownNesting } from '../nesting/known-nesting'
import type { Nesting } from '../nesting/nesting'
import { LOOK_AHEAD, MORE, type TextWindow } from '../text/text-window'
import type { References } from './references'

const NO_ENTITIES: Doctype['entities'] = new Map()
const DECLARATION = /^<\?xml[^<>]*>?/i
const FIRST_START_TAG = /<[^!?/]/

/** XML declarations and DOCTYPEs, in their place and out of it. Each method returns the index after what it read. */
export class Prolog {
  /** Files of many documents repeat their DOCTYPE thousands of times. */
  private latest: { text: string; doctype: Doctype } | null = null

  constructor(
    private readonly window: TextWindow,
    private readonly shape: KnownNesting,
    private readonly nesting: Nesting,
    private readonly references: References,
    private readonly folder: string | null,
  ) {}

  declaration(start: number): number {
    const { window } = this
    const written = DECLARATION.exec(window.latin1(start, start + LOOK_AHEAD / 2))?.[0] ?? ''
    const end = start + written.length
    if (end > window.safeEnd) return MORE
    if (this.dropsInside('an XML declaration', start, end)) return end
    this.references.useEntities(NO_ENTITIES)
    if (!written.endsWith('?>')) window.edit(start, end, '<?xml version="1.0"?>', 'Replaced a broken XML declaration.')
    return end
  }

  doctype(start: number): number {
    const { window } = this
    const found = this.readAt(start)
    if (!found) return MORE
    const end = start + Buffer.byteLength(found.text)
    if (end > window.safeEnd) return MORE
    if (!this.dropsInside('a DOCTYPE', start, end)) this.references.useEntities(found.doctype.entities)
    return end
  }

  private readAt(start: number): Prolog['latest'] {
    const { window, latest } = this
    if (latest?.text.endsWith('>') && window.text(start, start + Buffer.byteLength(latest.text)) === latest.text) {
      return latest
    }
    for (let size = 4096; ; size *= 8) {
      const isAll = start + size >= window.length
      const text = window.text(start, start + size)
      const found = readDoctype(text, { final: isAll && window.final, folder: this.folder })
      if (found) {
        this.latest = { text: text.slice(0, found.length), doctype: found.doctype }
        return this.latest
      }
      if (isAll) return null
    }
  }

  /** Inside an element it starts either an embedded document, and is dropped, or the next one after a cut. */
  private dropsInside(what: string, start: number, end: number): boolean {
    const { window, nesting } = this
    const { open } = nesting
    if (open.depth === 0) {
      nesting.documentStart = window.base + end
      return false
    }
    nesting.mismatched = true
    const root = this.rootAfter(end)
    const isEmbedded =
      !root ||
      (root !== open.frames[1].kind &&
        (open.learning || open.top.kind.holds(root) || nesting.endsAhead(open.depth, end) === 'yes'))
    if (isEmbedded) window.edit(start, end, '', `Dropped ${what} inside an element: ${window.quote(start, end)}.`)
    else nesting.cutDocument(start)
    return isEmbedded
  }

  private rootAfter(from: number): Kind | null {
    const { window } = this
    const found = window.latin1(from, from + LOOK_AHEAD / 2).search(FIRST_START_TAG)
    return found < 0 ? null : this.shape.kindAt(window.bytes, from + found + 1)
  }
}
