import { TEXT_OUTSIDE_ROOT } from '../../../../shared/errors'
import type { Heap } from '../../kernel/heap'
import type { ContentWriter } from './content-writer'
import { type DocumentType, NO_DOCTYPE } from './document-type'
import { brief, malformed, XmlFault } from './fault'
import { REFERENCE } from './references'
import { type Markup, SaxMarkup } from './sax-markup'

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML forbids
const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/

export interface Prolog {
  /** What stands outside the root elements is not XML, so the lane hands back whenever it gets there. */
  isLog: boolean
  /** Null means that `text` ends too soon. */
  readDoctype(text: string, final: boolean): DocumentType | null
  /** A declaration or DOCTYPE at `address` has put `doctype` in force. */
  changed(doctype: DocumentType, address: number): void
}

/** A text being read: a stretch of the input, or an entity's replacement. */
interface Stretch {
  text: string
  addressOf(index: number): number
  /** The name of the entity. */
  entity: string | null
  final: boolean
}

function normaliseLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

/** Indexes mostly come in rising order, so each is measured from the one before. */
function addressesOf(text: string, start: number, end: number): (index: number) => number {
  if (text.length === end - start) return (index) => start + index
  let lastIndex = 0
  let lastAddress = start
  return (index) => {
    if (index < lastIndex) lastAddress -= Buffer.byteLength(text.slice(index, lastIndex))
    else lastAddress += Buffer.byteLength(text.slice(lastIndex, index))
    lastIndex = index
    return lastAddress
  }
}

/** Reads any XML, and reports every error. It defines what the fast lane must give. */
export class SlowLane {
  private readonly heap: Heap
  private readonly writer: ContentWriter
  private readonly prolog: Prolog

  constructor(heap: Heap, writer: ContentWriter, prolog: Prolog) {
    this.heap = heap
    this.writer = writer
    this.prolog = prolog
  }

  /** Reads the whole tokens between two addresses, and returns the address after the last of them. */
  read(start: number, end: number, final: boolean): number {
    const whole = this.heap.text(start, end)
    const addressOf = addressesOf(whole, start, end)
    const forbidden = whole.search(FORBIDDEN)
    if (forbidden < 0) return addressOf(this.readStretch({ text: whole, addressOf, entity: null, final }))
    // An error that comes before the character is the one to report.
    const reached = this.readStretch({ text: whole.slice(0, forbidden), addressOf, entity: null, final: false })
    if (reached > 0 && this.isInLogText) return addressOf(reached)
    const code = whole.charCodeAt(forbidden)
    const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
    const what = code < 0x20 ? `the control character ${name}` : name
    throw malformed(`The file holds ${what}, which XML does not allow.`, addressOf(forbidden))
  }

  private get isInLogText(): boolean {
    return this.prolog.isLog && this.writer.depth === 0
  }

  private readStretch(stretch: Stretch): number {
    const { text } = stretch
    const { writer } = this
    const markups = new SaxMarkup(text, stretch.addressOf)
    const floor = stretch.entity === null ? 0 : writer.depth
    let at = 0
    while (at < text.length && !(at > 0 && this.isInLogText)) {
      const next = text.indexOf('<', at)
      const start = next < 0 ? text.length : next
      if (start > at) this.readText(stretch, at, start)
      if (next < 0) return start
      const { depth } = writer
      if (depth === 0 && /^<!DOCTYPE/i.test(text.slice(start, start + 9))) {
        const doctype = this.prolog.readDoctype(text.slice(start), stretch.final)
        if (!doctype) return start
        this.prolog.changed(doctype, stretch.addressOf(start))
        at = start + doctype.text.length
        continue
      }
      const markup = markups.read(start, depth > floor ? writer.spellingAt(depth).tag : '')
      if (!markup) return start
      this.write(stretch, markup, start)
      at = markup.end
    }
    return at
  }

  private write(stretch: Stretch, markup: Markup, start: number): void {
    const { writer } = this
    let place = start
    try {
      if (markup.kind === 'start') {
        const attributes = markup.attributes.map(({ name, value, at }): [string, string] => {
          const nested = stretch.entity !== null
          const expanded = /[&\t\n\r]/.test(value)
            ? writer.attributeValue(value, (offset) => (place = at + offset), nested)
            : value
          return [name, expanded]
        })
        place = start
        writer.open(markup.tag, attributes, stretch.addressOf(start))
      }
      if (markup.kind === 'end' || (markup.kind === 'start' && markup.empty)) {
        this.heap.kernel.closeElement(stretch.addressOf(markup.end), stretch.entity === null)
      } else if (markup.kind === 'cdata') {
        if (writer.depth === 0) throw malformed('A CDATA section stands outside the root element.')
        writer.text(stretch.entity === null ? normaliseLineEnds(markup.text) : markup.text)
      } else if (markup.kind === 'declaration') {
        if (writer.depth > 0)
          throw malformed(`A new document starts inside <${brief(writer.spellingAt(writer.depth).tag)}>.`)
        this.prolog.changed(NO_DOCTYPE, stretch.addressOf(start))
      }
    } catch (error) {
      throw placed(error, stretch, place)
    }
  }

  private readText(stretch: Stretch, start: number, end: number): void {
    const { writer } = this
    const text = stretch.text.slice(start, end)
    if (writer.depth === 0) {
      // Each of several documents may bring its own byte-order mark.
      const ink = text.search(/[^ \t\r\n\ufeff]/)
      if (ink >= 0) throw malformed(TEXT_OUTSIDE_ROOT, stretch.addressOf(start + ink))
      return
    }
    const literal = stretch.entity === null ? normaliseLineEnds : (part: string) => part
    let decoded = ''
    let done = 0
    for (const match of text.includes('&') ? text.matchAll(REFERENCE) : []) {
      decoded += literal(text.slice(done, match.index))
      done = match.index + match[0].length
      try {
        const meaning = writer.resolve(match[1], stretch.entity !== null)
        if (typeof meaning === 'string') decoded += meaning
        else if (!/[<&]/.test(meaning.replacement)) decoded += meaning.replacement
        else {
          writer.text(decoded)
          decoded = ''
          this.readEntity(match[1], meaning.replacement, stretch.addressOf(start + match.index))
        }
      } catch (error) {
        throw placed(error, stretch, start + match.index)
      }
    }
    writer.text(decoded + literal(text.slice(done)))
  }

  private readEntity(entity: string, text: string, address: number): void {
    const { depth } = this.writer
    const stretch = { text, addressOf: () => address, entity, final: true }
    if (!text.includes('<')) this.readText(stretch, 0, text.length)
    else if (this.readStretch(stretch) < text.length || this.writer.depth !== depth) {
      throw malformed(`The entity &${brief(entity)}; opens markup that it does not close.`)
    }
  }
}

function placed(error: unknown, stretch: Stretch, index: number): unknown {
  if (error instanceof XmlFault && error.address < 0) error.address = stretch.addressOf(index)
  return error
}
