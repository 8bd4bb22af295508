import type { Place } from '../../../shared/errors'
import type { Rewrite } from '../../../shared/rewrites'
import type { Suggestion, Table } from '../../../shared/table'
import type { BlockEnd, BlockState } from '../readers/xml/read-block'
import type { Name } from '../tape/names'
import type { BlockCounts } from './count-block'
import { Structure } from './structure'

/** A place in a document at which reading can begin. */
export interface Checkpoint {
  offset: number
  state: BlockState
  place: Place
}

/** A stretch of a document that has been read once, and can be read again by itself. */
export interface Block<Document> {
  index: number
  document: Document
  from: Checkpoint
  to: number
  final: boolean
  /** As UTF-8. */
  length: number
  /** For each element open at its start, the index of the block that it began in. */
  openedIn: number[]
  /** How many of those are still open at its end. */
  minDepth: number
  /** The path of the innermost element open at its end. */
  openNames: Name[]
  /** How much of all the inputs lies before its end, from 0 to 1. */
  fraction: number
}

/** What the first reading of the inputs leaves behind: their structure, and a checkpoint for each block. */
export class Survey<Document extends { start: Checkpoint }> {
  readonly structure = new Structure()
  readonly blocks: Block<Document>[] = []
  /** Read by the slow lane. */
  slowBytes = 0
  /** How the inputs were read: see `Dataset.rewrites` and `Dataset.suggestions`. */
  reading: { rewrites: Rewrite[]; suggestions: Suggestion[] } | null = null
  private openedIn: number[] = []

  add(
    document: Document,
    from: Checkpoint,
    { end, counts }: { end: BlockEnd; counts: BlockCounts | null },
    fraction: number,
  ): Block<Document> {
    const index = this.blocks.length
    const openedIn = from.offset === document.start.offset ? [] : this.openedIn
    const block = {
      index,
      document,
      from,
      to: end.to,
      final: end.final,
      length: end.length,
      openedIn,
      minDepth: end.minDepth,
      openNames: end.openNames,
      fraction,
    }
    if (counts) this.structure.add(counts)
    this.blocks.push(block)
    this.slowBytes += end.slowBytes
    this.openedIn = end.openNames.map((_, depth) => (depth < end.minDepth ? (openedIn[depth] ?? 0) : index))
    return block
  }

  /** Adds the suggestions that the inputs were read with to a table, and writes them out in its preset. */
  withReading(table: Table): Table {
    if (!this.reading) return table
    const { rewrites, suggestions } = this.reading
    const pinned = { ...table.pinned, tidy: false, input: { ...table.pinned.input, rewrites } }
    return { ...table, suggestions: [...suggestions, ...table.suggestions], pinned }
  }

  /** The block in which the element ends that is open at `depth` when a block ends; null if it has not been seen to. */
  closingBlock(block: Block<Document>, depth: number): Block<Document> | null {
    for (let index = block.index + 1; index < this.blocks.length; index++) {
      const next = this.blocks[index]
      if (next.document !== block.document || next.from.offset !== this.blocks[index - 1].to) return null
      if (next.minDepth < depth) return next
    }
    return null
  }
}
