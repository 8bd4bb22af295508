import { join } from 'node:path'
import { type Place, RowanError } from '../../../../../shared/errors'
import { LIMITS } from '../../../../../shared/limits'
import { NOT_TEXT } from '../../../input/explain-misfit'
import type { Source } from '../../../input/source'
import { suggestEncodings } from '../../../input/suggest-encodings'
import { overLimit, XmlFault } from '../fault'
import { BufferedFile } from './buffered-file'
import { CopyWriter } from './copy-writer'
import { Scanner } from './markup/scanner'
import { MendList } from './mend-list'
import type { KnownNesting } from './nesting/known-nesting'
import { Nesting } from './nesting/nesting'
import { type Misfit, TextFeed } from './text/text-feed'
import { LOOK_AHEAD, LOOK_BACK, TextWindow } from './text/text-window'

export interface RoundOptions {
  /** Where the copy and the list of mends go. */
  folder: string
  shape: KnownNesting
  learning: boolean
  isLog: boolean
  blockBytes: number
  signal?: AbortSignal
  onProgress(fraction: number, mismatched: boolean): void
}

export interface Round {
  copy: string
  mends: MendList
  /** For a file cut short, the length of the copy up to its last end tag. */
  cutAt: number | null
  /** Tags do not match. After a learning round, this means that its copy is of no use. */
  mismatched: boolean
}

const EXCERPT_CHARACTERS = 40
const LONGEST_TOKEN = LIMITS.valueBytes + 3 * LOOK_AHEAD

async function encodingError(source: Source, misfit: Misfit, place: Place): Promise<RowanError> {
  const before = [...misfit.before.replace(/\p{Cc}/gu, ' ').trimStart()].slice(-EXCERPT_CHARACTERS)
  const shown = { ...place, excerpt: `${before.join('')}?\n${' '.repeat(before.length)}^` }
  if (misfit.isBinary) return new RowanError({ kind: 'encoding', message: NOT_TEXT, place: shown })
  return new RowanError({
    kind: 'encoding',
    message: `The byte ${misfit.byte} does not fit the encoding ${source.encoding}, and repair does not guess another.`,
    place: shown,
    remedy: { action: 'choose-encoding', suggestions: await suggestEncodings(misfit.near) },
  })
}

async function mendInto(copy: BufferedFile, mends: MendList, source: Source, options: RoundOptions): Promise<Round> {
  const { shape, learning } = options
  const window = new TextWindow()
  const feed = await TextFeed.open(source, window, options.blockBytes)
  const nesting = new Nesting(window, shape, learning)
  const scanner = new Scanner(window, shape, nesting, source.folder, options.isLog)
  const writer = new CopyWriter(window, copy, mends)
  const { open } = nesting
  let at = 0
  while (!window.final) {
    // A long value is scanned again from its start, so the window doubles before the next try.
    const wanted = Math.min(2 * (window.length - at - LOOK_AHEAD), LONGEST_TOKEN + 1)
    do {
      options.signal?.throwIfAborted()
      await feed.fill()
    } while (!window.final && !feed.wrongEncoding && window.length - at < wanted)
    if (feed.misfit) writer.watched ??= { edit: feed.misfit.edit }
    if (feed.misfit && feed.wrongEncoding) {
      throw await encodingError(source, feed.misfit, writer.watched?.place ?? writer.placeOf(feed.misfit.edit.start))
    }
    try {
      at = scanner.scan(at)
      if (window.length - at > LONGEST_TOKEN) throw overLimit('A value is longer than 64 MB, which is the limit.', at)
    } catch (error) {
      if (!(error instanceof XmlFault)) throw error
      throw new RowanError({ ...error.problem, place: writer.placeOf(window.base + error.address) })
    }
    writer.discarding = learning && nesting.mismatched
    if (at > 2 * LOOK_BACK) at -= writer.flush(window.base + at - LOOK_BACK - LOOK_AHEAD, open.lastEnd)
    options.onProgress(source.fractionAt(feed.offset), nesting.mismatched)
  }

  const isCut = open.depth > 0 || at < window.length
  if (isCut) {
    const inside = open.depth > 0 ? `, before <${open.top.kind.name}> is closed` : ''
    const message = `The file is cut short${inside}. What is unfinished there was dropped.`
    window.insert(window.beforeBlanks(window.length, at < window.length ? at : 0), '', message)
  }
  writer.flush(window.base + window.length, open.lastEnd)
  const mismatched = open.giveUp(0) || nesting.mismatched
  return { copy: copy.path, mends, cutAt: isCut ? writer.soundSize : null, mismatched }
}

/** Reads the source once, and writes a mended copy of it. */
export async function mendRound(source: Source, options: RoundOptions): Promise<Round> {
  const copy = new BufferedFile(join(options.folder, 'mended.xml'))
  const mends = new MendList(join(options.folder, 'mends.txt'), source.name)
  try {
    const round = await mendInto(copy, mends, source, options)
    copy.drain()
    mends.file?.drain()
    return round
  } finally {
    copy.close()
    mends.file?.close()
  }
}
