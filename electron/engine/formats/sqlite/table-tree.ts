import type { Heap } from '../../kernel/heap'
import type { ColumnSpec, TableSpec } from '../../plan/table-spec'
import * as layout from '../writer-layout'
import { beginLeaf, TABLE_TREE, TreeBuilder, varintOf } from './b-tree'
import { holdsNumbers, storageOfNumber } from './numbers'
import { type PageFile, pageAfter } from './page-file'

const { PAGE_BYTES } = layout

/** What takes the values of an indexed column. */
export interface KeyTaker {
  add(key: number, rowid: number): void
}

function kindOf(column: ColumnSpec, { isSorted }: TableSpec): number {
  if (column.type === 'id' && !isSorted) return layout.ROWID_COLUMN
  return holdsNumbers(column) ? layout.NUMBER_COLUMN : layout.TEXT_COLUMN
}

/** Writes one table's pages. The kernel fills each leaf: see `assembly/sqlite-leaves.ts`. */
export class TableTree {
  /** By column, the numbers that stay text. */
  readonly inexact: number[]
  private readonly builder: TreeBuilder
  // Addresses: of the words that `writer-layout.ts` describes, of two pages, and of the keys of the latest rows.
  private readonly state: number
  private readonly leaf: number
  private readonly overflow: number
  private readonly keys: number

  constructor(
    private readonly heap: Heap,
    private readonly file: PageFile,
    table: TableSpec,
    private readonly indexes: { column: number; keys: KeyTaker }[],
  ) {
    this.inexact = table.columns.map(() => 0)
    this.builder = new TreeBuilder(file, TABLE_TREE)
    this.leaf = heap.reserve(PAGE_BYTES)
    this.overflow = heap.reserve(PAGE_BYTES)
    // A row takes at least four bytes of a leaf.
    this.keys = heap.reserve(8 * (indexes.length + 1) * (PAGE_BYTES / 4))
    const words = Array<number>(layout.TABLE_WORDS).fill(0)
    words[layout.TABLE_WIDTH] = table.columns.length
    words[layout.TABLE_COLUMNS] = heap.addWords(
      table.columns.flatMap((spec, at) => [kindOf(spec, table), 1 + indexes.findIndex(({ column }) => column === at)]),
    )
    words[layout.TABLE_LEAF] = this.leaf
    words[layout.TABLE_KEYS] = this.keys
    words[layout.TABLE_KEY_COUNT] = indexes.length
    this.state = heap.addWords(words)
    beginLeaf(this.pageAt(this.leaf), TABLE_TREE)
  }

  /** Adds the rows of the cell list that the kernel has been given. */
  async addRows(): Promise<void> {
    const { heap, file } = this
    heap.host.sqliteNumber = (column, start, end, out) => this.putNumber(column, heap.text(start, end), out)
    for (;;) {
      const outcome = heap.kernel.fillLeaf(this.state)
      this.passOnKeys()
      if (outcome === layout.LIST_DONE) return
      if (outcome === layout.ID_OUT_OF_ORDER) throw new Error('the ids of its rows do not rise')
      if (outcome === layout.ROW_OVERFLOWS) await this.addOverflowPages()
      else {
        const lastRowid = heap.bytes.readBigInt64LE(this.state + 4 * layout.TABLE_ROWID)
        this.builder.add(this.pageAt(this.leaf), varintOf(Number(lastRowid)))
        beginLeaf(this.pageAt(this.leaf), TABLE_TREE)
      }
      if (file.isFull) await file.flush()
    }
  }

  /** Returns the root, which is not in the file yet. */
  finish(): Buffer {
    return this.builder.finish(this.pageAt(this.leaf))
  }

  private putNumber(column: number, text: string, out: number): number {
    const storage = storageOfNumber(text)
    if (storage === 'r') this.inexact[column]++
    if (storage === 'r' || storage === 't') return 0
    if (storage === 'd' && !Number.isInteger(Number(text))) {
      this.heap.bytes.writeDoubleBE(Number(text), out)
      return layout.REAL_TYPE
    }
    this.heap.bytes.writeBigInt64BE(BigInt(storage === 'i' ? text : Number(text)), out)
    return layout.INTEGER_TYPE
  }

  private passOnKeys(): void {
    const { heap, indexes } = this
    const end = heap.words[this.state / 4 + layout.TABLE_KEYS]
    const rows = new Float64Array(heap.bytes.buffer, this.keys, (end - this.keys) / 8)
    for (const [index, { keys }] of indexes.entries())
      for (let row = 0; row < rows.length; row += indexes.length + 1) keys.add(rows[row + 1 + index], rows[row])
    heap.words[this.state / 4 + layout.TABLE_KEYS] = this.keys
  }

  /** Writes the rest of the last row, as a chain of pages that each start with the number of the next. */
  private async addOverflowPages(): Promise<void> {
    const { heap, file } = this
    heap.bytes.writeUInt32BE(file.nextNumber, heap.words[this.state / 4 + layout.TABLE_OVERFLOW])
    for (let left = 1; left > 0; ) {
      const page = this.pageAt(this.overflow).fill(0)
      left = heap.kernel.takePayload(this.overflow + 4, PAGE_BYTES - 4)
      if (left > 0) page.writeUInt32BE(pageAfter(file.nextNumber))
      file.add(page)
      if (file.isFull) await file.flush()
    }
  }

  private pageAt(address: number): Buffer {
    return this.heap.bytes.subarray(address, address + PAGE_BYTES)
  }
}
