import type { Notice } from '../../../shared/notices'
import type { PathTable } from '../tape/path-table'
import type { Tape } from '../tape/tape'

/** A document that was read out of a value, on a heap of its own. It is valid until the next one is read. */
export interface EmbeddedDocument {
  tape: Tape
  /** Where the value's copy lies in that heap. */
  start: number
  end: number
}

/** What a rewriter is told of the block at hand. */
export interface RewriteContext {
  /** No block follows, even if the file is cut short and leaves elements open. */
  isFinal: boolean
  /** Reads the text between two addresses as XML, or says what is wrong with it. */
  readEmbedded(start: number, end: number): EmbeddedDocument | { fault: string }
  notices: Set<Notice>
}

/** Counts that add up over blocks. */
export interface RewriteCounts {
  /** What it changed: values, lists, rows or records. */
  done: number
  /** What did not fit: damaged XML, lists of unequal length, or lines without a record. */
  misfits: number
  /** Of lists that were paired: those whose members take turns. */
  alternating: number
  /** Of a log's records: those that text follows on their line. */
  followed: number
}

export function noCounts(): RewriteCounts {
  return { done: 0, misfits: 0, alternating: 0, followed: 0 }
}

/** What a rewriter met in one block. */
export class RewriteTally {
  readonly counts: RewriteCounts = noCounts()
  /** The first misfit: its address in the source if it has one, and a sentence or quotation that describes it. */
  first: { address: number | null; detail: string } | null = null

  misfit(address: number | null, describe: () => string): void {
    this.counts.misfits++
    this.first ??= { address, detail: describe() }
  }
}

/** Turns a block's tape into another. The result must not depend on where the file was cut into blocks. */
export interface Rewriter<State = null> {
  /** Whether a block must not end just after an element, because what follows is needed to rewrite it. */
  bindsNext(paths: PathTable, path: number): boolean
  /** `state` is plain data that the block before returned, and null at the start of a file. */
  apply(
    tape: Tape,
    state: State | null,
    tally: RewriteTally,
    context: RewriteContext,
  ): { tape: Tape; state: State | null }
}

const LONGEST_QUOTE = 60

export function quote(text: string): string {
  const characters = [...text.slice(0, 2 * LONGEST_QUOTE + 2)]
  return `"${characters.slice(0, LONGEST_QUOTE).join('')}${characters.length > LONGEST_QUOTE ? '…' : ''}"`
}
