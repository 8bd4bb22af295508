import type { Notice } from '../../../../shared/notices'
import { NO_REWRITES, type RewriteState } from '../../rewrite/rewrite-chain'
import type { RewriteCounts } from '../../rewrite/rewriter'
import type { Tape } from '../../tape/tape'
import { EmbeddedReader } from './embedded-reader'
import { measure } from './position'
import type { ReadOptions } from './read-xml'

/** What one of the mapping's rewrites met in a block. */
export interface RewriteOutcome extends RewriteCounts {
  /** The first misfit, and how many lines after the block's start it is, if that is known. */
  first: { lines: number | null; detail: string } | null
}

/** One for each thread, made when first needed. */
let embedded: EmbeddedReader | undefined

/** Applies the rewrites to the tape of a block that starts at the address `start`. */
export function rewriteBlock(source: Tape, start: number, entry: RewriteState, options: ReadOptions) {
  const { heap } = source
  const notes = { notices: new Set<Notice>(), htmlNames: new Set<string>() }
  const embeddedOptions = { ...options, final: true, cutShort: false, rewrites: NO_REWRITES }
  embedded?.beginBlock()
  const { tape, exit, tallies } = options.rewrites.apply(source, entry, {
    isFinal: options.final,
    notices: notes.notices,
    readEmbedded(from, to) {
      embedded ??= new EmbeddedReader()
      return embedded.read(heap.bytes.subarray(from, to), embeddedOptions, notes)
    },
  })
  const linesTo = (address: number | null) =>
    address !== null && address >= start ? measure(heap, start, address).lines : null
  const outcomes = tallies.map(
    ({ counts, first }): RewriteOutcome => ({
      ...counts,
      first: first && { lines: linesTo(first.address), detail: first.detail },
    }),
  )
  return { tape, exit, outcomes, ...notes }
}
