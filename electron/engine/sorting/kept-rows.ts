import { mayLoseToLimit, parentsOf, type TablePlan } from '../plan/plan'
import { type CellMisfits, MOST_EXAMPLES } from '../rows/table-rows'
import type { MergedChunk } from './merge-runs'
import { RowReader, wordAt } from './packed-row'
import { HEAD, ROW } from './sorting-layout'

/** The tables in their own order, except that each comes after those that its rows lie in. */
export function parentsFirst(tables: TablePlan[]): number[] {
  const seen = new Set<number>()
  function place(table: number): number[] {
    return seen.size === seen.add(table).size ? [] : [...parentsOf(tables[table]).flatMap(place), table]
  }
  return [...tables.keys()].flatMap(place)
}

/** Decides which of one table's sorted rows are written, and counts those. */
export class KeptRows {
  count = 0
  /** By cell. The rows of the examples count from 1 in the sorted table. */
  readonly misfits = new Map<number, CellMisfits>()
  private readonly limit: number
  /** A bit for each row before the sort, where other tables will ask. */
  private readonly bits: Uint8Array | null
  private readonly links: { cell: number; parent: KeptRows }[]
  private readonly reader = new RowReader()

  /** `rows` is how many the table has, and `earlier` has, by table, those that have been merged. */
  constructor(tables: TablePlan[], table: number, rows: number, earlier: KeptRows[]) {
    const { limit, cells } = tables[table]
    const isAsked = mayLoseToLimit(tables, table) && tables.some((other) => parentsOf(other).includes(table))
    this.limit = limit ?? Number.POSITIVE_INFINITY
    this.bits = isAsked ? new Uint8Array(Math.ceil(rows / 8)) : null
    this.links = cells.flatMap(({ source }, cell) =>
      source.kind === 'link' && source.table in earlier && mayLoseToLimit(tables, source.table)
        ? [{ cell, parent: earlier[source.table] }]
        : [],
    )
  }

  /** The limit has been reached. */
  get isFull(): boolean {
    return this.count === this.limit
  }

  /** Takes the next rows in order, and gives those that are kept. They move up in place. */
  keep({ bytes }: MergedChunk): MergedChunk {
    const before = this.count
    let length = 0
    for (let at = 0, size = 0; at < bytes.length && !this.isFull; at += size) {
      size = wordAt(bytes, at)
      if (this.links.length > 0 && !this.hasParents(bytes, at)) continue
      this.count++
      if (this.bits) {
        const row = wordAt(bytes, at + ROW)
        this.bits[row >>> 3] |= 1 << (row & 7)
      }
      if (bytes[at + HEAD] > 0) this.reader.open(bytes, at, this.noteMisfit)
      if (length < at) bytes.copyWithin(length, at, at + size)
      length += size
    }
    return { bytes: bytes.subarray(0, length), rows: this.count - before }
  }

  /** Whether a row was kept, by its number before the sort. */
  has(row: number): boolean {
    return ((this.bits as Uint8Array)[row >>> 3] & (1 << (row & 7))) !== 0
  }

  private hasParents(bytes: Buffer, row: number): boolean {
    return this.links.every(({ cell, parent }) => {
      this.reader.open(bytes, row).next(cell + 1)
      const id = this.reader.text()
      return id === '' || parent.has(Number(id) - 1)
    })
  }

  private readonly noteMisfit = (cell: number, value: string) => {
    const misfits = this.misfits.get(cell) ?? { count: 0, examples: [] }
    this.misfits.set(cell, misfits)
    if (misfits.count++ < MOST_EXAMPLES) misfits.examples.push({ row: this.count, value })
  }
}
