import { closeSync, openSync, readSync } from 'node:fs'
import { type Place, RowanError } from '../../../../shared/errors'
import type { Notice } from '../../../../shared/notices'
import type { Rewrite } from '../../../../shared/rewrites'
import type { Codec } from '../../input/source'
import type { Heap } from '../../kernel/heap'
import { chainOf, type RewriteState } from '../../rewrite/rewrite-chain'
import type { Name } from '../../tape/names'
import type { Tape } from '../../tape/tape'
import { CONTINUED, PATH_MASK } from '../../tape/tape-layout'
import { XmlFault } from './fault'
import { type Aliases, LexiconFull } from './lexicon'
import { type Advance, measure, placeOf } from './position'
import type { XmlReader, XmlState } from './read-xml'
import { type RewriteOutcome, rewriteBlock } from './rewrite-block'

export type BlockState = XmlState & RewriteState

export const START_STATE: BlockState = { open: [], doctype: '', dialect: null, carried: [] }

/** A stretch of an input, with all that any thread needs to read it. Offsets are those of the `Source`. */
export interface Stretch {
  content: { file: string } | { bytes: Uint8Array }
  from: number
  /** Unless the input ends here, reading stops after an end tag before it. */
  to: number
  final: boolean
  /** See `ReadOptions.exact`. */
  exact: boolean
  entry: BlockState
  place: Place
  encoding: string
  folder: string | null
  aliases: Aliases
  cutShort: boolean
  rewrites: Rewrite[]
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
}

export type BlockReading =
  | { tape: Tape; start: number; end: BlockEnd }
  /** No element ends in the stretch. The place is that of the token that runs past it. */
  | { stuck: Place }
  /** The bytes at this offset do not fit the encoding. */
  | { badBytes: number; place: Place }

const GREATER_THAN = 0x3e

/** The offset after the last `>` that ends at or before `end`, or 0. */
function afterTagEnd(raw: Uint8Array, end: number, { width, at }: Codec['unit']): number {
  if (width === 1) return end === 0 ? 0 : raw.lastIndexOf(GREATER_THAN, end - 1) + 1
  for (let unit = end - (end % width) - width; unit >= 0; unit -= width) {
    if (
      raw[unit + at] === GREATER_THAN &&
      raw.subarray(unit, unit + width).every((byte, i) => i === at || byte === 0)
    ) {
      return unit + width
    }
  }
  return 0
}

function readFile(file: string, from: number, into: Uint8Array): void {
  const descriptor = openSync(file, 'r')
  try {
    for (let done = 0; done < into.length; ) {
      const count = readSync(descriptor, into, done, into.length - done, from + done)
      if (count === 0)
        throw new RowanError({ kind: 'input-changed', message: 'The file became shorter while it was being read.' })
      done += count
    }
  } finally {
    closeSync(descriptor)
  }
}

/** Brings the stretch into the heap as UTF-8, up to its last `>`. `sound` counts the raw bytes before any that do not fit. */
function load(heap: Heap, codec: Codec, stretch: Stretch) {
  const size = stretch.to - stretch.from
  const rawStart = heap.reserve(size)
  const whole = heap.bytes.subarray(rawStart, rawStart + size)
  if ('file' in stretch.content) readFile(stretch.content.file, stretch.from, whole)
  else whole.set(stretch.content.bytes)
  const rawLength = stretch.final ? size : afterTagEnd(whole, size, codec.unit)
  const { utf8, valid } = codec.decode(whole.subarray(0, rawLength))
  const inPlace = utf8.buffer === whole.buffer
  const sound = valid ? null : inPlace ? utf8.length : codec.encode(Buffer.from(utf8).toString()).length
  const { length } = utf8
  const start = inPlace ? rawStart : heap.reserve(length)
  if (!inPlace) heap.bytes.set(utf8, start)
  return { rawStart, rawLength, start, end: start + length, inPlace, sound }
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
  const { rawStart, rawLength, start, end, inPlace, sound } = load(heap, codec, stretch)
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

    let rawStop = inPlace ? reading.stop - start : rawLength
    if (!inPlace) {
      const raw = heap.bytes.subarray(rawStart, rawStart + rawLength)
      for (let at = reading.stop; at < end; at++) {
        if (heap.bytes[at] === GREATER_THAN) rawStop = afterTagEnd(raw, rawStop - codec.unit.width, codec.unit)
      }
    }
    const { tape, exit, notices, htmlNames, outcomes } = rewriteBlock(reading.tape, start, stretch.entry, options)
    const open = tape.unclosed.map((entry) => tape.words[entry])
    const blockEnd: BlockEnd = {
      to: stretch.from + rawStop,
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
