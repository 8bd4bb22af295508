import { threadHeap } from '../../kernel/heap'
import { type ColumnStatistics, emptyStatistics, MOST_PLACES, mergeStatistics } from '../../plan/column-statistics'
import type { Shape } from '../../plan/shape'
import type { Name } from '../../tape/names'
import { PathTable } from '../../tape/path-table'
import { extendOutline, type Outline, outlineToTape } from '../snapshot'
import { ColumnFinder } from './column-finder'
import type { BlockDiscovery, ParentPiece } from './discover-block'

/** More than a block's entries, so that ranks rise from block to block. */
const RANKS_PER_BLOCK = 2 ** 26

/** A parent that reaches over several blocks. */
export interface Spanning {
  chain: Name[]
  outline: Outline
  /** By level: see `ParentPiece.rows`. */
  rows: number[]
  /** The first block that has a record of it. */
  firstUsedIn: number | null
}

export interface DiscoveredBlock {
  /** Of the main table, before filters. */
  rows: number
  parents: { parent: Spanning; continued: boolean }[]
  /** See `BlockDiscovery.unfinished`. */
  unfinished: number | null
}

/** The columns that a shape gives, gathered from the blocks in order. */
export class Discovery {
  readonly shape: Shape
  /** By the block's index. */
  readonly blocks = new Map<number, DiscoveredBlock>()
  records = 0
  rows = 0
  places = 0
  gaveUp = false
  private readonly found: ColumnStatistics[]
  private readonly spanning = new Map<string, Spanning>()
  private complete: ColumnStatistics[] | null = null

  constructor(shape: Shape) {
    this.shape = shape
    this.found = shape.levels.map(emptyStatistics)
  }

  /** `openedIn` gives, for each element open at the block's start, the index of the block that it began in. */
  add(index: number, openedIn: number[], block: BlockDiscovery): void {
    const base = index * RANKS_PER_BLOCK
    for (const [level, found] of block.levels.entries()) {
      this.places += mergeStatistics(this.found[level], found, base, this.shape.levels[level])
    }
    this.gaveUp ||= block.gaveUp || this.places > MOST_PLACES
    this.records += block.records
    this.rows += block.rows
    const parents = block.pieces.map((piece) => {
      const began = piece.continued ? openedIn[piece.chain.length - 1] : index
      return { parent: this.extend(`${began} ${piece.chain.length}`, piece, index), continued: piece.continued }
    })
    this.blocks.set(index, { rows: block.rows, parents, unfinished: block.unfinished })
    this.complete = null
  }

  /** As in `Shape.levels`, with the fields of the spanning parents as far as they are known. */
  levels(): ColumnStatistics[] {
    this.complete ??= this.found.map((found, level) => (level === 0 ? found : this.withSpanning(found, level)))
    return this.complete
  }

  private extend(key: string, piece: ParentPiece, index: number): Spanning {
    const base = index * RANKS_PER_BLOCK
    let parent = this.spanning.get(key)
    if (!parent) {
      const outline = { ...piece.outline, order: piece.outline.order + base, text: '', children: [] }
      parent = { chain: piece.chain, outline, rows: [], firstUsedIn: null }
      this.spanning.set(key, parent)
    }
    extendOutline(parent.outline, piece.outline, base)
    for (const [level, rows] of piece.rows.entries()) parent.rows[level] = (parent.rows[level] ?? 0) + (rows ?? 0)
    if (piece.rows.some((rows) => rows > 0)) parent.firstUsedIn ??= index
    return parent
  }

  private withSpanning(found: ColumnStatistics, level: number): ColumnStatistics {
    const rule = this.shape.levels[level]
    const heap = threadHeap()
    const paths = new PathTable()
    const finder = new ColumnFinder(rule, true, paths)
    for (const { chain, outline, rows } of this.spanning.values()) {
      if (!(rows[level] > 0)) continue
      heap.clear()
      const { tape, orders } = outlineToTape(heap, paths, chain, outline)
      finder.use(tape, orders)
      finder.addParent(0, rows[level])
    }
    const merged = emptyStatistics()
    mergeStatistics(merged, finder.result(), 0, rule)
    mergeStatistics(merged, found, 0, rule)
    return merged
  }
}
