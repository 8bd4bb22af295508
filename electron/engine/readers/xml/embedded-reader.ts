import type { Notice } from '../../../../shared/notices'
import { Heap } from '../../kernel/heap'
import type { EmbeddedDocument } from '../../rewrite/rewriter'
import { ENTRY } from '../../tape/tape-layout'
import { XmlFault } from './fault'
import { LexiconFull } from './lexicon'
import { type ReadOptions, XmlReader } from './read-xml'

const TOP = { open: [], doctype: '' }
const NOT_XML = { fault: 'It does not start with a tag.' }

/** What was unusual in the embedded documents of a block. */
export interface EmbeddedNotes {
  notices: Set<Notice>
  htmlNames: Set<string>
}

/** Reads XML out of values with the ordinary reader, and so with its rules and limits, but on a heap of its own. */
export class EmbeddedReader {
  private readonly heap = new Heap()
  private readonly reader = new XmlReader(this.heap)

  /** What the values of one file taught the reader must not show in the reading of another. */
  beginBlock(): void {
    if (this.reader.isParticular) this.reader.forget()
  }

  read(
    value: Uint8Array,
    options: ReadOptions,
    notes: EmbeddedNotes,
    retry = true,
  ): EmbeddedDocument | { fault: string } {
    const { heap } = this
    let first = 0
    while (value[first] <= 0x20) first++
    // The second is how a byte-order mark begins.
    if (value[first] !== 0x3c && value[first] !== 0xef) return NOT_XML
    heap.clear()
    const start = heap.reserve(value.length)
    const end = start + value.length
    heap.bytes.set(value, start)
    try {
      const { tape, notices, htmlNames } = this.reader.read(start, end, TOP, options)
      if (!tape || tape.length === ENTRY) return { fault: 'It holds no elements.' }
      for (const notice of notices) notes.notices.add(notice)
      for (const name of htmlNames) notes.htmlNames.add(name)
      return { tape, start, end }
    } catch (error) {
      if (error instanceof XmlFault) return { fault: error.message.replace(/^The file\b/, 'It') }
      if (!(error instanceof LexiconFull)) throw error
      this.reader.forget()
      return retry ? this.read(value, options, notes, false) : { fault: 'It has too many different names.' }
    }
  }
}
