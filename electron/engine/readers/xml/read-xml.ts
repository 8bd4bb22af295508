import type { Notice } from '../../../../shared/notices'
import type { Heap } from '../../kernel/heap'
import type { RewriteChain } from '../../rewrite/rewrite-chain'
import type { Tape } from '../../tape/tape'
import { CONTINUED, HAS_CHILDREN, TEXT_START } from '../../tape/tape-layout'
import { ContentWriter } from './content-writer'
import { type DocumentType, DocumentTypes, NO_DOCTYPE } from './document-type'
import { brief, malformed } from './fault'
import { type Aliases, Lexicon, tagOf } from './lexicon'
import { logTextEnd } from './log-text'
import { SlowLane } from './slow-lane'
import { TapeSpace } from './tape-space'

/** All that is needed to start reading in the middle of a file. */
export interface XmlState {
  /** The open elements, outermost first: see `Spelling.key`. */
  open: string[]
  /** The DOCTYPE in force, as written. */
  doctype: string
}

export interface ReadOptions {
  fastLane: boolean
  folder: string | null
  aliases: Aliases
  /** The input ends where this text does. */
  final: boolean
  /** The text is meant to end at a stop. Otherwise an earlier one may be better than the last. */
  exact: boolean
  /** Repair has cut the input after its last end tag, so elements may be left open. */
  cutShort: boolean
  /** They are applied later, but decide where a block may stop, and whether text may stand outside the roots. */
  rewrites: RewriteChain
}

export interface Reading {
  /** Null when no element ends in the text, so that there is nowhere to stop. */
  tape: Tape | null
  /** The address at which the tape stops; without a tape, that of the token that does not end. */
  stop: number
  exit: XmlState
  notices: Notice[]
  htmlNames: string[]
  /** For each XML declaration: whether something other than an element stands before it in the text. */
  declarations: boolean[]
  /** How much the slow lane read. */
  slowBytes: number
}

const LONGEST_STRETCH = 1 << 16
const GREATER_THAN = 0x3e

/** Turns UTF-8 in the heap into a tape: the fast lane takes what it can, and hands each other token to the slow one. */
export class XmlReader {
  private readonly heap: Heap
  private readonly lexicon: Lexicon
  private readonly doctypes = new DocumentTypes()
  private blockStamp = 0

  constructor(heap: Heap) {
    this.heap = heap
    this.lexicon = new Lexicon(heap)
  }

  get isParticular(): boolean {
    return this.lexicon.isParticular
  }

  forget(): void {
    this.lexicon.forget()
    this.doctypes.forget()
  }

  /** Unless it is final, the text must end with a `>`. Throws `XmlFault`. */
  read(start: number, end: number, entry: XmlState, options: ReadOptions): Reading {
    const { heap, lexicon } = this
    const { kernel } = heap
    heap.bytes.fill(0, end, end + 64)
    kernel.useInput(start, end, ++this.blockStamp)
    lexicon.beginBlock(options.aliases, options.rewrites)
    // Before the tape, whose room varies more: see `LONG_STRETCH`.
    heap.roomForValues(2 * (end - start))
    const space = new TapeSpace(heap, end - start)
    const first = this.doctypes.read(entry.doctype, options.folder, true) as DocumentType
    const writer = new ContentWriter(heap, lexicon, space, first, this.blockStamp)
    for (const key of entry.open) writer.reopen(key, tagOf(key))
    for (let level = 0; level <= entry.open.length; level++) space.addFlags(level, CONTINUED | HAS_CHILDREN)

    const changes: { doctype: DocumentType; address: number; late: boolean }[] = []
    const slowLane = new SlowLane(heap, writer, {
      isLog: options.rewrites.readsLogLines,
      readDoctype: (text, final) => this.doctypes.read(text, options.folder, final),
      changed(doctype, address) {
        changes.push({ doctype, address, late: address > start && kernel.stopEntry() === 0 })
        writer.useDoctype(doctype)
      },
    })
    const { reached, slowBytes } = this.takeTurns(start, end, options, slowLane, space)

    const { depth } = writer
    if (options.final && (reached < end || (depth > 0 && !options.cutShort))) {
      throw this.endsTooSoon(reached, end, depth === 0 ? '' : writer.spellingAt(depth).tag)
    }
    let stop = options.final ? { address: end, bytes: kernel.tapeLength(), depth } : space.lastStop()
    if (stop && !options.final && !(options.exact && stop.address === end)) {
      stop = space.outermostStop(stop, (start + end) / 2, (path) => options.rewrites.bindsNext(lexicon.paths, path))
    }
    const kept = changes.filter(({ address }) => stop && address < stop.address)
    const tape = stop && space.finish(lexicon.paths, stop.bytes, stop.depth)
    if (tape && options.final && depth === 0 && options.rewrites.readsLogLines)
      tape.words.set([kernel.textStart(), kernel.textEnd()], TEXT_START)
    return {
      tape,
      stop: stop?.address ?? reached,
      exit: {
        open: Array.from({ length: stop?.depth ?? 0 }, (_, level) => writer.spellingAt(level + 1).key),
        doctype: (kept.at(-1)?.doctype ?? first).text,
      },
      notices: [...new Set(kept.flatMap(({ doctype }) => doctype.notices))],
      htmlNames: [...writer.htmlNames],
      declarations: kept.filter(({ doctype }) => doctype === NO_DOCTYPE).map(({ late }) => late),
      slowBytes,
    }
  }

  private takeTurns(start: number, end: number, options: ReadOptions, slowLane: SlowLane, space: TapeSpace) {
    const { heap } = this
    const { kernel } = heap
    let at = start
    const isLog = options.rewrites.readsLogLines
    let slowBytes = 0
    while (at < end) {
      if (options.fastLane) {
        space.ensure(64)
        // Every byte of the input may have to be copied, and the waiting text with it.
        heap.roomForValues(end - start + kernel.textEnd() - kernel.textStart() + LONGEST_STRETCH)
        at = kernel.scan(at)
        if (at === end || (!options.final && this.isInLongValue(at, end))) break
      }
      let next = isLog && kernel.depth() === 0 ? logTextEnd(heap.bytes, at, end, options.final) : at
      if (next > at) {
        if (kernel.textStart() !== kernel.textEnd())
          heap.roomForValues(kernel.textEnd() - kernel.textStart() + next - at)
        kernel.addText(at, next, 0)
        at = next
        continue
      }
      for (let least = options.fastLane || isLog ? 0 : LONGEST_STRETCH; next === at; ) {
        const found = heap.bytes.subarray(0, end).indexOf(GREATER_THAN, Math.min(at + least, end))
        const stretchEnd = found < 0 ? end : found + 1
        next = slowLane.read(at, stretchEnd, options.final && stretchEnd === end)
        if (next === at && stretchEnd === end) return { reached: at, slowBytes }
        least = 2 * (stretchEnd - at)
      }
      slowBytes += next - at
      at = next
    }
    return { reached: at, slowBytes }
  }

  /** Whether a long text or CDATA section runs on past the end. The slow lane would copy it all, to no purpose. */
  private isInLongValue(at: number, end: number): boolean {
    if (end - at < LONGEST_STRETCH || this.heap.kernel.depth() === 0) return false
    const rest = this.heap.bytes.subarray(at, end)
    return rest.toString('latin1', 0, 9) === '<![CDATA[' ? !rest.includes(']]>') : !rest.includes('<')
  }

  private endsTooSoon(reached: number, end: number, open: string): Error {
    const opening = this.heap.text(reached, Math.min(end, reached + 4))
    const what = { '<!--': 'comment', '<![C': 'CDATA section', '<!DO': 'DOCTYPE' }[opening]
    if (what)
      return malformed(`The file ends inside the ${what} that starts here. It may have been cut short.`, reached)
    const where = reached < end ? 'in the middle of a tag' : `before <${brief(open)}> is closed`
    return malformed(`The file ends ${where}. It may have been cut short.`, end)
  }
}
