import { LIMITS } from '../../../../shared/limits'
import { threadHeap } from '../../kernel/heap'
import { type ColumnStatistics, copyStatistics, emptyStatistics, MOST_PLACES } from '../../plan/column-statistics'
import type { Shape } from '../../plan/shape'
import { PathTable } from '../../tape/path-table'
import { Roles } from '../roles'
import { extendSnapshot, snapshotToTape, startSnapshot } from '../snapshot'
import { ColumnFinder } from './column-finder'
import type { BlockDiscovery, SpanningPiece } from './discover-block'
import { addFoundPlaces } from './found-places'

/** More than a block's entries, so that ranks rise from block to block. */
const RANKS_PER_BLOCK = 2 ** 26

/** An element that reaches over several blocks, with its pieces put together. */
export interface Spanning extends Omit<SpanningPiece, 'continued'> {
  /** The index of the block that it begins in. */
  openedIn: number
  bytes: number
}

export interface DiscoveredBlock extends Pick<BlockDiscovery, 'rows' | 'openRows' | 'unfinished' | 'filesWithRows'> {
  spanning: Spanning[]
}

/** The columns that a shape gives, gathered from the blocks in order. Arrays are as `Shape.tables`. */
export class Discovery {
  readonly shape: Shape
  /** By the block's index. */
  readonly blocks = new Map<number, DiscoveredBlock>()
  readonly records: number[]
  /** Before filters. */
  readonly rows: number[]
  places = 0
  /** What has been found already rules the shape out, so there is no use in searching on. */
  gaveUp = false
  /** A table with a record whose own fields are past the limit of a record. */
  oversized: number | null = null
  private readonly found: ColumnStatistics[][]
  private readonly byStart = new Map<string, Spanning>()
  private complete: ColumnStatistics[][] | null = null

  constructor(shape: Shape) {
    this.shape = shape
    this.found = shape.tables.map(({ levels }) => levels.map(emptyStatistics))
    this.records = shape.tables.map(() => 0)
    this.rows = shape.tables.map(() => 0)
  }

  get spanning(): Spanning[] {
    return [...this.byStart.values()]
  }

  /** `openedIn` gives, for each element open at the block's start, the index of the block that it began in. */
  add(index: number, openedIn: number[], block: BlockDiscovery): void {
    const { added, overflows } = addFoundPlaces(
      this.found.flat(),
      block.places,
      (entry) => index * RANKS_PER_BLOCK + entry,
    )
    this.places += added
    for (const table of this.shape.tables.keys()) {
      this.records[table] += block.records[table]
      this.rows[table] += block.rows[table]
    }
    const spanning = block.pieces.map((piece) =>
      this.extend(piece, piece.continued ? openedIn[piece.chain.length - 1] : index, index * RANKS_PER_BLOCK),
    )
    this.gaveUp ||= overflows || block.places.gaveUp || this.places > MOST_PLACES || this.oversized !== null
    const { rows, openRows, unfinished, filesWithRows } = block
    this.blocks.set(index, { rows, openRows, unfinished, filesWithRows, spanning })
    this.complete = null
  }

  /** By table and level, with the fields of the spanning elements as far as they are known. */
  statistics(): ColumnStatistics[][] {
    this.complete ??= this.found.map((levels, table) => levels.map((_, level) => this.withSpanning(table, level)))
    return this.complete
  }

  private extend({ chain, record, parent }: SpanningPiece, openedIn: number, base: number): Spanning {
    const key = `${openedIn} ${chain.length}`
    const element = this.byStart.get(key) ?? { chain, openedIn, bytes: 0, record: null, parent: null }
    this.byStart.set(key, element)
    if (record) {
      element.record ??= { table: record.table, snapshot: startSnapshot(record.snapshot, base) }
      element.bytes += extendSnapshot(element.record.snapshot, record.snapshot, base)
      if (element.bytes > LIMITS.recordBytes) this.oversized = record.table
    }
    if (parent) {
      element.parent ??= { uses: [], snapshot: startSnapshot(parent.snapshot, base) }
      extendSnapshot(element.parent.snapshot, parent.snapshot, base)
      for (const use of parent.uses) {
        const known = element.parent.uses.find(({ table, level }) => table === use.table && level === use.level)
        if (known) known.rows += use.rows
        else element.parent.uses.push({ ...use })
      }
    }
    return element
  }

  private withSpanning(table: number, level: number): ColumnStatistics {
    const heap = threadHeap()
    const paths = new PathTable()
    // A shape of its own, so that the roles which this thread keeps for its blocks stay as they are.
    const shape = { ...this.shape }
    let all: ColumnStatistics | null = null
    for (const { chain, record, parent } of this.byStart.values()) {
      const use = parent?.uses.find((each) => each.table === table && each.level === level)
      const snapshot = use ? parent?.snapshot : level === 0 && record?.table === table && record.snapshot
      if (!snapshot) continue
      heap.clear()
      const { tape, orders } = snapshotToTape(heap, paths, chain, snapshot)
      const finder = new ColumnFinder(tape, Roles.of(shape, paths).fieldNames, shape, [{ table, level }])
      finder.addElement(0, 0, 1)
      all ??= copyStatistics(this.found[table][level])
      addFoundPlaces([all], finder.result(), (entry) => orders[entry], use?.rows)
    }
    return all ?? this.found[table][level]
  }
}
