import { brief } from '../../fault'
import type { Kind, KnownNesting } from '../nesting/known-nesting'
import { isBlank, type TextWindow } from '../text/text-window'
import type { References } from './references'
import { quotedValueEnd, startsAttribute, unquotedValueEnd } from './value-end'

const AMPERSAND = 0x26
const LESS_THAN = 0x3c
const GREATER_THAN = 0x3e
const SLASH = 0x2f
const EQUALS = 0x3d
const DOUBLE_QUOTE = 0x22

const isQuote = (byte: number): boolean => byte === DOUBLE_QUOTE || byte === 0x27

export interface LooseTag {
  /** The index after it. */
  end: number
  selfClosing: boolean
  /** It has a `name=value`, which running text seldom has. */
  hasValue: boolean
  /** It lacks its `>`, or holds something that is no attribute. */
  ragged: boolean
}

/**
 * Reads the attributes of a start tag that is not well-formed, and makes the edits that mend it. The caller takes
 * those back if it decides that this is no tag.
 */
export class LooseTagReader {
  private readonly names = new Set<string>()
  private duplicates: { kind: Kind; end: number }[] = []

  constructor(
    private readonly window: TextWindow,
    private readonly shape: KnownNesting,
    private readonly references: References,
  ) {}

  /** `from` is the index after the tag's name. Null means that the window ends first. */
  read(from: number): LooseTag | null {
    const { window } = this
    const { bytes } = window
    const tag = { end: 0, selfClosing: false, hasValue: false, ragged: false }
    this.names.clear()
    this.duplicates = []
    for (let at = from; tag.end === 0; ) {
      const next = window.skipBlanks(at)
      const afterSlash = bytes[next] === SLASH ? window.skipBlanks(next + 1) : next
      if (afterSlash >= window.length) return null
      if (bytes[afterSlash] === GREATER_THAN) {
        tag.selfClosing = afterSlash > next
        tag.end = afterSlash + 1
        if (afterSlash > next + 1) window.edit(next, tag.end, '/>', 'Dropped the blank between / and >.')
      } else if (bytes[afterSlash] === LESS_THAN) {
        tag.selfClosing = afterSlash > next
        tag.end = tag.selfClosing ? next + 1 : at
        tag.ragged = true
        window.insert(tag.end, '>', 'Added the missing > of a tag.')
      } else {
        at = this.attribute(at, next, tag)
        if (at < 0) return null
      }
    }
    this.renameDuplicates()
    return tag
  }

  /** Returns the index after the attribute that starts at `start`, or -1. */
  private attribute(previousEnd: number, start: number, tag: LooseTag): number {
    const { window } = this
    const { bytes } = window
    const kind = this.shape.kindAt(bytes, start)
    if (!kind) {
      tag.ragged = true
      return this.dropJunk(start)
    }
    const name = brief(kind.name)
    const nameEnd = start + kind.bytes.length
    if (start === previousEnd) window.insert(start, ' ', `Added the missing space before the attribute ${name}.`)
    if (this.names.has(kind.name)) this.duplicates.push({ kind, end: nameEnd })
    this.names.add(kind.name)
    const sign = window.skipBlanks(nameEnd)
    if (isQuote(bytes[sign])) {
      window.insert(sign, '=', `Added the missing = of the attribute ${name}.`)
      return this.quotedValue(sign + 1, name)
    }
    if (bytes[sign] !== EQUALS) {
      window.insert(nameEnd, '=""', `Gave the attribute ${name}, which has no value, an empty one.`)
      return nameEnd
    }
    tag.hasValue = true
    const value = window.skipBlanks(sign + 1)
    if (isQuote(bytes[value])) return this.quotedValue(value + 1, name)
    const isEmpty = startsAttribute(window, sign + 1)
    return this.unquotedValue(isEmpty ? sign + 1 : value, name)
  }

  private quotedValue(start: number, name: string): number {
    const { window } = this
    const quote = window.bytes[start - 1]
    const end = quotedValueEnd(window, start)
    if (!end) return -1
    this.mendValue(start, end.at, quote, name)
    if (end.closed) return end.at + 1
    window.insert(end.at, String.fromCharCode(quote), `Added the missing closing quote of the attribute ${name}.`)
    return end.at
  }

  private unquotedValue(start: number, name: string): number {
    const { window } = this
    const end = unquotedValueEnd(window, start)
    const hasClosingQuote = end > start && window.bytes[end - 1] === DOUBLE_QUOTE
    window.insert(start, '"', `Put the value of the attribute ${name} in quotes.`)
    this.mendValue(start, hasClosingQuote ? end - 1 : end, DOUBLE_QUOTE, name)
    if (!hasClosingQuote) window.insert(end, '"', null)
    return end
  }

  private mendValue(start: number, end: number, quote: number, name: string): void {
    const { window, references } = this
    const { bytes } = window
    for (let at = start; at < end; ) {
      const byte = bytes[at]
      if (byte === AMPERSAND) {
        const length = references.soundLength(at, true)
        at = length > 0 ? at + length : references.mend(at, true)
        continue
      }
      if (byte === LESS_THAN) window.edit(at, at + 1, '&lt;', `Kept a bare < in the attribute ${name}.`)
      else if (byte === quote) window.edit(at, at + 1, `&#${quote};`, `Kept a stray quote in the attribute ${name}.`)
      at++
    }
  }

  private dropJunk(start: number): number {
    const { window } = this
    const { bytes } = window
    let end = start + 1
    for (; end < window.length && !isBlank(bytes[end]); end++) {
      if (bytes[end] === LESS_THAN || bytes[end] === GREATER_THAN) break
      if (bytes[end] === SLASH && bytes[end + 1] === GREATER_THAN) break
    }
    window.edit(start, end, '', `Dropped ${window.quote(start, end)} from a tag: it is no attribute.`)
    return end
  }

  /** Only now are all the names known that a new one must not clash with. */
  private renameDuplicates(): void {
    const lastNumbers = new Map<Kind, number>()
    for (const { kind, end } of this.duplicates) {
      let number = (lastNumbers.get(kind) ?? 1) + 1
      while (this.names.has(`${kind.name}_${number}`)) number++
      lastNumbers.set(kind, number)
      const name = `${kind.name}_${number}`
      this.names.add(name)
      const message = `Kept the repeated attribute ${brief(kind.name)} as ${brief(name)}.`
      this.window.edit(end - kind.bytes.length, end, name, message)
    }
  }
}
