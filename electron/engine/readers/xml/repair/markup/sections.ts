import { LIMITS } from '../../../../../../shared/limits'
import type { OpenElements } from '../nesting/open-elements'
import { MORE, type TextWindow } from '../text/text-window'

const NOWHERE = -2
const HYPHEN = 0x2d
const END_BYTES = 1024

/** Comments, CDATA sections and processing instructions. Each method returns the index after what it has read. */
export class Sections {
  /** For each closing mark, the offset up to which it is known to be absent, so that no text is searched twice. */
  private readonly searched = new Map<string, number>()

  constructor(
    private readonly window: TextWindow,
    private readonly open: OpenElements,
  ) {}

  comment(start: number): number {
    const { window } = this
    const body = start + 4
    const close = this.closer('-->', body)
    if (close === MORE) return MORE
    const isClosed = close !== NOWHERE && window.find('<!--', body, close) < 0
    if (isClosed) {
      this.partHyphens(body, close)
      return close + 3
    }
    const next = window.find('<', body)
    if (next < 0 || (close === NOWHERE && window.final && !this.endsWithRoot())) return MORE
    // Often only its last characters are mistyped.
    const mistyped = /-+[ !]?>/.exec(window.latin1(body, next))
    const end = mistyped ? body + mistyped.index + mistyped[0].length : next
    window.edit(start, end, '', `Dropped a comment that is never closed: ${window.quote(start, end)}.`)
    return end
  }

  cdata(start: number): number {
    const { window, open } = this
    const body = start + 9
    const close = this.closer(']]>', body)
    if (close === MORE) return MORE
    if (open.depth === 0) {
      const end = close === NOWHERE ? body : close + 3
      window.edit(start, end, '', `Dropped text outside the root element: ${window.quote(start, end)}.`)
      return end
    }
    // A section that runs on into the next one is well-formed, and is doubted only in a file whose tags do not match.
    const isClosed = close !== NOWHERE && (open.learning || window.find('<![CDATA[', body, close) < 0)
    const endTag = isClosed ? -1 : window.find(`</${open.top.kind.name}>`, body, close === NOWHERE ? undefined : close)
    if (endTag < 0 && close === NOWHERE) return MORE
    open.sawText()
    if (endTag < 0) return close + 3
    const partial = /\]\]?\s?>?$/.exec(window.latin1(Math.max(body, endTag - 4), endTag))?.[0] ?? ''
    const from = partial.length > 1 ? endTag - partial.length : endTag
    const message = 'Added the missing ]]> of a CDATA section.'
    if (from === endTag) window.insert(from, ']]>', message)
    else window.edit(from, endTag, ']]>', message)
    return endTag
  }

  /** Returns `start` when it is never closed, and so is text. */
  instruction(start: number): number {
    const close = this.closer('?>', start + 2)
    if (close === MORE) return MORE
    return close === NOWHERE ? start : close + 2
  }

  private closer(mark: string, from: number): number {
    const { window } = this
    const found = window.find(mark, Math.max(from, (this.searched.get(mark) ?? 0) - window.base))
    this.searched.set(mark, window.base + (found < 0 ? window.length - mark.length : found))
    if (found >= 0 && found - from <= LIMITS.valueBytes) return found + mark.length > window.safeEnd ? MORE : found
    return window.final || window.length - from > LIMITS.valueBytes + mark.length ? NOWHERE : MORE
  }

  private partHyphens(body: number, close: number): void {
    const { window } = this
    let message: string | null = 'Parted the -- inside a comment.'
    for (let at = window.find('--', body, close + 1); at >= 0 && at < close; at++) {
      if (window.bytes[at] !== HYPHEN || window.bytes[at + 1] !== HYPHEN) continue
      window.insert(at + 1, ' ', message)
      message = null
    }
  }

  /** Tells a comment that was never closed from a file that is cut short inside a comment. */
  private endsWithRoot(): boolean {
    const { window, open } = this
    const last = window.text(Math.max(0, window.length - END_BYTES), window.length).trimEnd()
    return open.depth === 0 ? /<\/[^<>]+>$|\/>$/.test(last) : last.endsWith(`</${open.frames[1].kind.name}>`)
  }
}
