import { LIMITS } from '../../../../../../shared/limits'
import { brief, overLimit } from '../../fault'
import { ERASING, LOOK_BACK, type TextWindow } from '../text/text-window'
import type { Kind, KnownNesting } from './known-nesting'
import { endsAhead } from './look-ahead'
import { OpenElements } from './open-elements'
import { Placement } from './placement'
import { RecentElements } from './recent-elements'

const HTML_VOID = /^(br|hr|img|input|meta|link|area|base|col|embed|source|track|wbr)$/i
/** How many of the elements that an end tag would close are asked whether their own end tag is still to come. */
const MOST_ASKED = 4

/**
 * Makes start and end tags match. The first round only learns which element holds which, and whether any tags fail
 * to match; if so, the second uses that to end each damaged element where its sound fellows end.
 * Positions are indexes in the window.
 */
export class Nesting {
  readonly open: OpenElements
  /** The first round met tags that do not match. */
  mismatched = false
  /** The offset at which the document at hand starts. No start tag is restored before it. */
  documentStart = 0
  private readonly placement: Placement
  private readonly recent = new RecentElements()

  constructor(
    private readonly window: TextWindow,
    shape: KnownNesting,
    learning: boolean,
  ) {
    this.open = new OpenElements(shape, learning)
    this.placement = new Placement(window, this.open)
  }

  /** Returns false when what looks like a start tag is part of the text, as in `press <Enter>` or a lone `<br>`. */
  startTag(kind: Kind, start: number, end: number, selfClosing: boolean): boolean {
    const { open, window } = this
    let isEmpty = selfClosing
    let indent = 0
    if (open.learning) {
      if (open.depth >= LIMITS.depth) this.makeRoom(kind, start)
    } else {
      if (!selfClosing && kind.closed === 0 && kind.abandoned > 0) {
        if (this.placement.isInText(start)) return false
        isEmpty = HTML_VOID.test(kind.name) && !open.top.hasText && window.bytes[window.skipBlanks(end)] === 0x3c
      }
      indent = kind.abandoned + kind.strays > 0 ? window.indentAt(start) : 0
      this.closeDownTo(this.placement.levelToHold(kind, start), start)
      if (open.depth >= LIMITS.depth) throw tooDeep(start)
      this.recent.add(kind, open.top.serial, window.base + start)
      if (isEmpty && !selfClosing) window.edit(end - 1, end, '/>', `Closed <${kind.name}>, which has no end tag.`)
    }
    open.push(kind, window.base + end).indent = indent
    if (isEmpty) open.pop(window.base + end, false)
    return true
  }

  /** For an end tag other than that of the innermost open element. `kind` is null for `</>`. */
  otherEndTag(kind: Kind | null, start: number, end: number): void {
    const { open, window } = this
    this.mismatched = true
    const level = kind ? open.levelOf(kind) : 0
    if (kind && level > 0 && !this.endsLater(level, end)) {
      this.closeDownTo(level, start)
      window.edit(start, end, `</${kind.name}>`, null)
      open.close(window.base + end)
      return
    }
    if (kind && open.learning) kind.strays++
    if (kind && level === 0 && this.restoreStartTag(kind, start, end)) return
    const { top } = open
    const written = `</${brief(kind?.name ?? '')}>`
    const ahead = open.depth === 0 ? 'yes' : this.endsAhead(open.depth, end)
    const isLeaf = top.hasText && !top.lastChild
    const isMisspelt = top.kind.abandoned > 0 && kind?.closed === 0 && isAlike(kind.name, top.kind.name)
    if (ahead === 'no' || (ahead === 'unknown' && (isLeaf || isMisspelt))) {
      window.edit(start, end, `</${top.kind.name}>`, `Read ${written} as the end tag of <${brief(top.kind.name)}>.`)
      open.close(window.base + end)
    } else window.edit(start, end, '', `Dropped the end tag ${written}, which has no start tag.`)
  }

  /** Ends the open elements where a new document starts. A value that the cut may have shortened is dropped. */
  cutDocument(start: number): void {
    const { open, window } = this
    const tailStart = open.lastEnd - window.base
    const dropsTail = tailStart >= start - LOOK_BACK
    const from = dropsTail ? tailStart : start
    const stillOpen = open.frames.slice(1, (dropsTail ? open.lastEndDepth : open.depth) + 1).reverse()
    const dropped = window.skipBlanks(from) < start ? ` Dropped its last part: ${window.quote(from, start)}.` : ''
    window.insert(from, stillOpen.map(({ kind }) => `</${kind.name}>`).join(''), null)
    window.edit(from, start, '', null, ERASING)
    window.insertOpening(start, '', `A document is cut short where the next one starts.${dropped}`)
    this.documentStart = window.base + start
    if (open.giveUp(window.base + start)) this.mismatched = true
  }

  endsAhead(level: number, from: number): ReturnType<typeof endsAhead> {
    const { frames } = this.open
    return endsAhead(this.window, from, frames[level].kind, frames[level - 1].kind)
  }

  /** Whether an end tag that would close all from `level` inward is a slip, since one of them ends further on. */
  private endsLater(level: number, from: number): boolean {
    const { frames, depth } = this.open
    for (let asked = level; asked <= depth; asked = Math.max(asked + 1, depth - MOST_ASKED)) {
      if (frames[asked].kind.open === 1 && this.endsAhead(asked, from) === 'yes') return true
    }
    return false
  }

  private closeDownTo(level: number, start: number): void {
    const { open, window } = this
    if (open.depth <= level) return
    // Before the blanks, so that the next tag's indentation does not become part of a value.
    const at = window.beforeBlanks(start, Math.max(open.top.since - window.base, start - LOOK_BACK))
    while (open.depth > level) {
      const { name } = open.top.kind
      if (!open.learning) window.insert(at, `</${name}>`, `Added the missing end tag </${brief(name)}>.`)
      open.abandon(window.base + at)
    }
  }

  /** In the first round, thousands of lost end tags pile up. The second tells them from true depth. */
  private makeRoom(kind: Kind, start: number): void {
    this.mismatched = true
    const level = this.open.levelOf(kind)
    this.closeDownTo(level > 0 ? level - 1 : this.open.depth - 1, start)
  }

  private restoreStartTag(kind: Kind, start: number, end: number): boolean {
    const { open, window } = this
    const { top } = open
    if (open.learning) return false
    const floor = Math.max(this.documentStart, window.base + start - LOOK_BACK)
    const isAmongFields = top.kind.holdsElements && !top.kind.holdsText && !kind.inline
    let from = -1
    if (top.hasTrailingText && (top.kind.holds(kind) || isAmongFields)) {
      if (top.since >= floor) from = window.base + window.skipBlanks(top.since - window.base)
    } else if (top.kind.holds(kind)) from = this.recent.startOfContent(kind, top.serial, floor)
    if (from < 0) return false
    const message = `Added the missing start tag <${brief(kind.name)}>.`
    window.insertOpening(from - window.base, `<${kind.name}>`, message)
    window.edit(start, end, `</${kind.name}>`, null)
    this.recent.add(kind, top.serial, from)
    top.hasText = false
    open.childEnded(kind, window.base + end)
    return true
  }
}

/** Whether two names differ only in case, or in one stretch of at most two letters. */
function isAlike(one: string, other: string): boolean {
  const [short, long] = [one.toLowerCase(), other.toLowerCase()].sort((a, b) => a.length - b.length)
  let same = 0
  while (same < short.length && short[same] === long[same]) same++
  for (let back = 1; same < short.length && short.at(-back) === long.at(-back); back++) same++
  return same > 0 && long.length - same <= 2
}

function tooDeep(at: number): Error {
  return overLimit(`Elements are nested more than ${LIMITS.depth.toLocaleString('en')} deep, which is the limit.`, at)
}
