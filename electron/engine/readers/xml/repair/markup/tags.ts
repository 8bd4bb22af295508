import type { Kind, KnownNesting } from '../nesting/known-nesting'
import { endsAhead } from '../nesting/look-ahead'
import type { Nesting } from '../nesting/nesting'
import { isBlank, MORE, type TextWindow } from '../text/text-window'
import { type LooseTag, LooseTagReader } from './loose-tag'
import { OddNames } from './odd-names'
import type { References } from './references'

const AMPERSAND = 0x26
const LESS_THAN = 0x3c
const GREATER_THAN = 0x3e
const SLASH = 0x2f
const EQUALS = 0x3d
const NOT_SOUND = 0
const LONGEST_END_TAG_JUNK = 256

/** 1 for the bytes at which the scan of an attribute value stops. */
const VALUE_STOPS = Uint8Array.from({ length: 256 }, (_, byte) => Number('\0"\'<&'.includes(String.fromCharCode(byte))))

function endsName(bytes: Buffer, at: number): boolean {
  const next = bytes[bytes[at] === SLASH ? at + 1 : at]
  return isBlank(next) || next === LESS_THAN || next === 0
}

/** Reads start and end tags. Each method returns the index after the tag, or `start` when the `<` there is text. */
export class Tags {
  private readonly loose: LooseTagReader
  private readonly oddNames: OddNames

  constructor(
    private readonly window: TextWindow,
    private readonly shape: KnownNesting,
    private readonly nesting: Nesting,
    private readonly references: References,
  ) {
    this.loose = new LooseTagReader(window, shape, references)
    this.oddNames = new OddNames(window, shape)
  }

  startTag(start: number): number {
    const { window } = this
    const { bytes } = window
    const kind = this.shape.kindAt(bytes, start + 1)
    const nameEnd = start + 1 + (kind?.bytes.length ?? 0)
    const end = bytes[nameEnd] === GREATER_THAN ? nameEnd + 1 : this.soundTagEnd(nameEnd)
    if (!kind || end === NOT_SOUND) return this.looseStartTag(kind, start, nameEnd)
    if (end > window.safeEnd) return MORE
    return this.nesting.startTag(kind, start, end, bytes[end - 2] === SLASH) ? end : start
  }

  endTag(start: number): number {
    const { window } = this
    const { open } = this.nesting
    const { kind } = open.top
    const end = start + 3 + kind.bytes.length
    if (
      window.bytes[end - 1] !== GREATER_THAN ||
      end > window.length ||
      !kind.isAt(window.bytes, start + 2) ||
      !kind.isName
    ) {
      return this.looseEndTag(start)
    }
    open.close(window.base + end)
    return end
  }

  /** The index after a well-formed rest of a start tag. */
  private soundTagEnd(nameEnd: number): number {
    const { window, shape } = this
    const { bytes } = window
    const serial = shape.nextSerial()
    for (let at = nameEnd; ; at++) {
      const previousEnd = at
      at = window.skipBlanks(at)
      if (bytes[at] === GREATER_THAN) return at + 1
      if (bytes[at] === SLASH) return bytes[at + 1] === GREATER_THAN ? at + 2 : NOT_SOUND
      const attribute = at > previousEnd ? shape.kindAt(bytes, at) : null
      if (!attribute || attribute.lastTag === serial) return NOT_SOUND
      attribute.lastTag = serial
      at = window.skipBlanks(at + attribute.bytes.length)
      if (bytes[at] !== EQUALS) return NOT_SOUND
      at = window.skipBlanks(at + 1)
      const quote = bytes[at++]
      if (quote !== 0x22 && quote !== 0x27) return NOT_SOUND
      for (;;) {
        while (VALUE_STOPS[bytes[at]] === 0) at++
        const byte = bytes[at]
        if (byte === quote) break
        if (byte === 0 || byte === LESS_THAN) return NOT_SOUND
        const length = byte === AMPERSAND ? this.references.soundLength(at, true) : 1
        if (length === 0) return NOT_SOUND
        at += length
      }
    }
  }

  private looseStartTag(named: Kind | null, start: number, namedEnd: number): number {
    const { window } = this
    if (namedEnd >= window.safeEnd) return MORE
    const odd = this.nesting.open.top.hasText ? null : this.oddNames.nameAt(start + 1, true)
    const kind = odd?.kind ?? named
    const nameEnd = odd ? start + 1 + odd.length : namedEnd
    if (!kind || (!odd && !endsName(window.bytes, nameEnd))) return start
    const editCount = window.edits.length
    if (odd) window.edit(start + 1, nameEnd, kind.name, `Kept <${odd.written}>, whose name XML does not allow.`)
    const tag = this.loose.read(nameEnd)
    const isWhole = tag !== null && tag.end <= window.safeEnd
    if (isWhole && (odd || this.isTag(kind, tag)) && this.nesting.startTag(kind, start, tag.end, tag.selfClosing)) {
      return tag.end
    }
    window.edits.length = editCount
    return isWhole ? start : MORE
  }

  /** Tells `<row id=7 checked>` from the `<y and z>` of `if x<y and z>0`. */
  private isTag(kind: Kind, tag: LooseTag): boolean {
    const { top, depth } = this.nesting.open
    if (tag.hasValue && !tag.ragged) return true
    if (!tag.ragged && tag.selfClosing) return true
    if (endsAhead(this.window, tag.end, kind, top.kind) === 'yes') return true
    if (top.hasText) return false
    return kind.closed > 0 || tag.hasValue || (depth === 0 && !tag.ragged)
  }

  private looseEndTag(start: number): number {
    const { window, nesting } = this
    const { open } = nesting
    const { bytes } = window
    const nameStart = window.skipBlanks(start + 2)
    const odd = this.oddNames.nameAt(nameStart, false)
    const kind = odd?.kind ?? this.shape.kindAt(bytes, nameStart)
    const nameEnd = nameStart + (odd?.length ?? kind?.bytes.length ?? 0)
    const afterBlanks = window.skipBlanks(nameEnd)
    if (afterBlanks >= window.safeEnd) return MORE
    const isSound = nameStart === start + 2 && bytes[afterBlanks] === GREATER_THAN
    const junk = isSound ? '' : window.latin1(nameEnd, nameEnd + LONGEST_END_TAG_JUNK)
    const closing = isSound ? afterBlanks - nameEnd + 1 : (/^[^<>\r\n]*>/.exec(junk)?.[0].length ?? 0)
    const end = nameEnd + closing
    if (kind ? !isSound && kind.open === 0 && kind.closed === 0 : !isSound) return start
    const message = isSound ? null : `Mended the end tag ${window.quote(start, end)}.`
    if (kind !== open.top.kind) {
      if (message) window.insert(start, '', message)
      nesting.otherEndTag(kind, start, end)
      return end
    }
    if (message || odd) window.edit(start, end, `</${kind.name}>`, message)
    open.close(window.base + end)
    return end
  }
}
