import type { Rewrite } from '../../../shared/rewrites'
import type { Suggestion, Table } from '../../../shared/table'
import { Structure } from '../survey/structure'
import type { Name } from '../tape/names'
import type { BlockResult } from '../threads/task'
import type { Checkpoint, Document } from './document'

/** A stretch of a document that has been read once, and can be read again by itself. */
export interface Block {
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
export class Survey {
  readonly structure = new Structure()
  readonly blocks: Block[] = []
  /** Read by the slow lane. */
  slowBytes = 0
  /** How the inputs were read: see `Dataset.rewrites` and `Dataset.suggestions`. */
  reading: { rewrites: Rewrite[]; suggestions: Suggestion[] } | null = null
  private openedIn: number[] = []

  add(document: Document, from: Checkpoint, { end, counts }: BlockResult, fraction: number): Block {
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
  closingBlock(block: Block, depth: number): Block | null {
    for (let index = block.index + 1; index < this.blocks.length; index++) {
      const next = this.blocks[index]
      if (next.document !== block.document || next.from.offset !== this.blocks[index - 1].to) return null
      if (next.minDepth < depth) return next
    }
    return null
  }
}
