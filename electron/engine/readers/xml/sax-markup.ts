import sax from 'sax'
import { brief, malformed, type XmlFault } from './fault'

export interface RawAttribute {
  name: string
  /** As written, references and all. */
  value: string
  /** Where the value starts in the text. */
  at: number
}

export type Markup = { end: number } & (
  | { kind: 'start'; tag: string; attributes: RawAttribute[]; empty: boolean }
  | { kind: 'end'; tag: string }
  | { kind: 'cdata'; text: string }
  | { kind: 'declaration' | 'other' }
)

/** What sax keeps on its parser besides the documented fields. */
interface Parser extends sax.SAXParser {
  state: number
  /** The quote that opened the attribute value at hand. */
  q: string
  attribName: string
}

const STATE = (sax as unknown as { STATE: Record<string, number> }).STATE
// sax's own limit refuses long attributes; the limits of `shared/limits.ts` apply instead.
Object.assign(sax, { MAX_BUFFER_LENGTH: Number.POSITIVE_INFINITY })

/** Bodies are stepped over: sax would build them a character at a time, and expand references by rules of its own. */
const CLOSERS = new Map([
  [STATE.COMMENT, '--'],
  [STATE.CDATA, ']]>'],
  [STATE.PROC_INST_BODY, '?>'],
])
/** sax checks nothing in a declaration. */
const DECLARATION = /<\?xml [^?]{0,200}\?>/y
const PIECE = /[^"'>]{0,256}["'>]?/y
/** Letters beyond the first 65,536 may stand in names, which sax does not know; it is shown others in their place. */
const SURROGATE = /[\ud800-\udfff]/g
const BARE_LESS_THAN = 'This < does not start a tag. In text it must be written &lt;.'

const MESSAGES: [RegExp, string][] = [
  [/^Unencoded </, BARE_LESS_THAN],
  [/^Malformed comment/, 'A comment holds --, which XML allows only at its end.'],
  [/^Attribute without value/, 'An attribute has no value. If this is text, its < must be written &lt;.'],
  [/^Unquoted attribute/, 'An attribute value is not in quotes.'],
  [/^No whitespace between/, 'An attribute value is followed by more text: a space is missing, or a quote is stray.'],
  [/closing tag|close tag/, 'This end tag is not well formed.'],
  [/./, 'This tag is not well formed. If it is text, its < must be written &lt;.'],
]

/** Reads the markup of a text through sax, one piece at a time. */
export class SaxMarkup {
  private madeParser: Parser | undefined
  private readonly text: string
  private readonly addressOf: (index: number) => number
  /** How many start tags sax has seen and not seen closed. The text may also close elements from before it. */
  private open = 0
  /** The text's index minus sax's position. */
  private shift = 0

  constructor(text: string, addressOf: (index: number) => number) {
    this.text = text
    this.addressOf = addressOf
  }

  /** Made when first needed: in most small files the slow lane meets only the declaration and the last line end. */
  private get parser(): Parser {
    // Inside an element sax accepts several roots and CDATA; the tape writer decides what may stand at the top.
    this.madeParser ??= sax.parser(true, { position: true }).write('<_>') as Parser
    return this.madeParser
  }

  /** Reads what starts with the `<` at `start`; null when the text ends first. `expected` is the open element's tag. */
  read(start: number, expected: string): Markup | null {
    const { text } = this
    const second = text[start + 1]
    if (second === undefined) return null
    if (second <= ' ') throw this.fault(BARE_LESS_THAN, start)
    if (second === '/') return this.endTag(start, expected)
    if (second === '!') return this.commentOrCdata(start)
    DECLARATION.lastIndex = start
    if (DECLARATION.test(text)) return { kind: 'declaration', end: DECLARATION.lastIndex }
    const attributes: RawAttribute[] = []
    const end = this.feed(start, attributes)
    if (end < 0) return null
    if (second === '?') return { kind: /^<\?xml\s/i.test(text.slice(start, start + 6)) ? 'declaration' : 'other', end }
    const empty = text[end - 2] === '/'
    if (!empty) this.open++
    return { kind: 'start', tag: this.nameAt(start + 1), attributes, empty, end }
  }

  private nameAt(index: number): string {
    const name = /\s*([^ \t\r\n/>]*)/y
    name.lastIndex = index
    return name.exec(this.text)?.[1] ?? ''
  }

  private endTag(start: number, expected: string): Markup | null {
    if (!this.text.includes('>', start)) return null
    const tag = this.nameAt(start + 2)
    if (tag !== expected || tag === '') {
      const open = expected === '' ? 'no element is open' : `the open element is <${brief(expected)}>`
      throw this.fault(`The end tag </${brief(tag)}> does not match: ${open}.`, start)
    }
    if (this.open === 0) this.parser.write(`<${tag.replace(SURROGATE, '\u4e00')}>`)
    else this.open--
    const end = this.feed(start, [])
    return end < 0 ? null : { kind: 'end', tag, end }
  }

  private commentOrCdata(start: number): Markup | null {
    const opening = this.text.slice(start, start + 9)
    const isCdata = opening === '<![CDATA['
    if (!isCdata && !opening.startsWith('<!--')) {
      if (opening.length < 9 && !opening.includes('>')) return null
      throw this.fault(opening === '<!DOCTYPE' ? 'A DOCTYPE stands inside an element.' : BARE_LESS_THAN, start)
    }
    const end = this.feed(start, [])
    if (end < 0) return null
    return isCdata ? { kind: 'cdata', text: this.text.slice(start + 9, end - 3), end } : { kind: 'other', end }
  }

  /** Returns the index after the markup, or -1. */
  private feed(start: number, attributes: RawAttribute[]): number {
    const { parser, text } = this
    parser.onerror = (error) => {
      const message = MESSAGES.find(([pattern]) => pattern.test(error.message))?.[1] as string
      throw this.fault(message, message === BARE_LESS_THAN ? start : parser.position - 1 + this.shift)
    }
    let at = start
    do {
      PIECE.lastIndex = at
      const piece = PIECE.exec(text)?.[0]
      if (!piece) return -1
      this.shift = at - parser.position
      parser.write(piece.replace(SURROGATE, '\u4e00'))
      at += piece.length
      if (parser.state === STATE.ATTRIB_VALUE_QUOTED) at = this.attributeValue(at, attributes)
      else if (CLOSERS.has(parser.state)) at = text.indexOf(CLOSERS.get(parser.state) as string, at)
    } while (at >= 0 && parser.state !== STATE.TEXT)
    return at
  }

  private attributeValue(at: number, attributes: RawAttribute[]): number {
    const { parser, text } = this
    const close = text.indexOf(parser.q, at)
    const value = text.slice(at, close < 0 ? text.length : close)
    const lessThan = value.indexOf('<')
    if (lessThan >= 0) {
      throw this.fault(
        'An attribute value holds <, which must be written &lt;, or its quote is never closed.',
        at + lessThan,
      )
    }
    if (close < 0) return -1
    let nameEnd = text.lastIndexOf('=', at - 1)
    while (text[nameEnd - 1] <= ' ') nameEnd--
    attributes.push({ name: text.slice(nameEnd - parser.attribName.length, nameEnd), value, at })
    parser.write(parser.q)
    return close + 1
  }

  private fault(message: string, index: number): XmlFault {
    return malformed(message, this.addressOf(index))
  }
}
