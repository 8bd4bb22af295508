import { type Place, RowanError } from '../../../../shared/errors'
import type { Notice } from '../../../../shared/notices'
import type { Rewrite } from '../../../../shared/rewrites'
import type { Codec } from '../../input/source'
import type { Heap } from '../../kernel/heap'
import { chainOf, type RewriteState } from '../../rewrite/rewrite-chain'
import type { Name } from '../../tape/names'
import type { Tape } from '../../tape/tape'
import { CONTINUED, PATH_MASK, SOURCE_END } from '../../tape/tape-layout'
import type { CsvForm } from '../csv/csv-form'
import type { OddRows } from '../csv/odd-rows'
import { type Extent, loadStretch } from '../load-stretch'
import { XmlFault } from './fault'
import { type Aliases, LexiconFull } from './lexicon'
import { type Advance, measure, placeOf } from './position'
import type { XmlReader, XmlState } from './read-xml'
import { type RewriteOutcome, rewriteBlock } from './rewrite-block'

export type BlockState = XmlState & RewriteState

export const START_STATE: BlockState = { open: [], doctype: '', dialect: null, carried: [] }

/** A stretch of an input, with all that any thread needs to read it. */
export interface Stretch extends Extent {
  /** See `ReadOptions.exact`. */
  exact: boolean
  entry: BlockState
  place: Place
  encoding: string
  folder: string | null
  aliases: Aliases
  cutShort: boolean
  rewrites: Rewrite[]
  /** Set when the input is CSV. */
  csv?: CsvForm
  /** Set for a bundle of small files. It is `stuck` unless each is one root element, which ends at this offset. */
  fileEnds?: number[]
}

/** How a block ended. */
export interface BlockEnd {
  to: number
  final: boolean
  /** Its length as UTF-8. */
  length: number
  exit: BlockState
  /** The path of the innermost element that is left open. */
  openNames: Name[]
  /** How many elements were open all through it. */
  minDepth: number
  advance: Advance
  notices: Notice[]
  htmlNames: string[]
  /** See `Reading.declarations`. */
  declarations: boolean[]
  slowBytes: number
  /** For each of `Stretch.rewrites`. */
  outcomes: RewriteOutcome[]
  oddRows?: OddRows
}

export type BlockReading =
  | { tape: Tape; start: number; end: BlockEnd }
  /** No element ends in the stretch. The place is that of the token that runs past it. */
  | { stuck: Place }
  /** The bytes at this offset do not fit the encoding. */
  | { badBytes: number; place: Place }

const GREATER_THAN = 0x3e

/** If so, no file's markup runs on into the next, and each has been read as it would be by itself. */
function rootsEndAt(tape: Tape, start: number, ends: number[]): boolean {
  const roots = tape.children(0)
  return roots.length === ends.length && roots.every((root, at) => tape.words[root + SOURCE_END] === start + ends[at])
}

/** Clears the heap and reads a stretch into it. Problems have their place, counted from `stretch.place`. */
export function readBlock(
  heap: Heap,
  reader: XmlReader,
  codec: Codec,
  stretch: Stretch,
  fastLane: boolean,
  retry = true,
): BlockReading {
  heap.clear()
  const { start, end, sound, bytesBefore } = loadStretch(heap, codec, stretch, GREATER_THAN)
  const placeAt = (address: number) => placeOf(heap, start, end, stretch.place, address)
  try {
    const options = {
      fastLane,
      exact: stretch.exact,
      folder: stretch.folder,
      aliases: stretch.aliases,
      final: stretch.final && sound === null,
      cutShort: stretch.cutShort,
      rewrites: chainOf(stretch.rewrites),
    }
    if (sound !== null) {
      // An error in the whole tokens before the bad bytes is the one to report.
      const place = placeAt(end)
      reader.read(start, start + heap.bytes.subarray(start, end).lastIndexOf(GREATER_THAN) + 1, stretch.entry, options)
      return { badBytes: stretch.from + sound, place }
    }
    const reading = reader.read(start, end, stretch.entry, options)
    if (!reading.tape) return { stuck: placeAt(reading.stop) }

    const { tape, exit, notices, htmlNames, outcomes } = rewriteBlock(reading.tape, start, stretch.entry, options)
    if (stretch.fileEnds && (tape !== reading.tape || !rootsEndAt(tape, start, stretch.fileEnds)))
      return { stuck: stretch.place }
    const open = tape.unclosed.map((entry) => tape.words[entry])
    const blockEnd: BlockEnd = {
      to: stretch.from + bytesBefore(reading.stop),
      final: stretch.final,
      length: reading.stop - start,
      exit: { ...reading.exit, ...exit },
      openNames: open.map((head) => tape.paths.names[head & PATH_MASK]),
      minDepth: open.filter((head) => (head & CONTINUED) !== 0).length,
      advance: measure(heap, start, reading.stop),
      notices: [...reading.notices, ...notices],
      htmlNames: [...reading.htmlNames, ...htmlNames],
      outcomes,
      declarations: reading.declarations,
      slowBytes: reading.slowBytes,
    }
    return { tape, start, end: blockEnd }
  } catch (error) {
    if (error instanceof XmlFault)
      throw new RowanError({ ...error.problem, place: placeAt(Math.max(error.address, start)) })
    if (!(error instanceof LexiconFull)) throw error
    reader.forget()
    if (retry) return readBlock(heap, reader, codec, stretch, fastLane, false)
    throw new RowanError({
      kind: 'limit',
      message: 'The file has too many different names and namespaces close together.',
    })
  }
}
