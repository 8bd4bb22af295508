import type { PageRange } from '../rows/page-sink'
import type { MergedChunk } from '../sorting/merge-runs'
import { RowReader, wordAt } from '../sorting/packed-row'
import { ROW } from '../sorting/sorting-layout'
import { type Extent, SpillFile } from '../sorting/spill-file'

/** Some rows that follow each other in a sorted table. */
export interface StoredChunk extends Extent {
  from: number
  count: number
}

/** The sorted tables of a preview, kept on disk so that any row can be had by reading one chunk. */
export class SortedRows {
  /** By table. */
  readonly chunks: StoredChunk[][]
  readonly rowCounts: number[]
  private readonly file = new SpillFile()

  constructor(tables: number) {
    this.chunks = Array.from({ length: tables }, () => [])
    this.rowCounts = this.chunks.map(() => 0)
  }

  async add(table: number, { bytes, rows }: MergedChunk): Promise<void> {
    this.chunks[table].push({ ...(await this.file.append(bytes)), from: this.rowCounts[table], count: rows })
    this.rowCounts[table] += rows
  }

  bytesOf(chunk: StoredChunk): Buffer {
    const bytes = Buffer.allocUnsafeSlow(chunk.end - chunk.start)
    this.file.read(chunk, bytes, 0)
    return bytes
  }

  /** Here the range's rows count from the table's start. */
  cells({ table, from, count, fromColumn, columnCount, cellLimit }: PageRange): string[][] {
    const reader = new RowReader()
    return this.rowsIn(table, from, count).map(({ bytes, at }) => {
      reader.open(bytes, at).next(fromColumn)
      return Array.from({ length: columnCount }, () => reader.next().text(cellLimit ?? undefined))
    })
  }

  /** Where a row stood before the sort. */
  unsortedRow(table: number, row: number): number | undefined {
    return this.rowsIn(table, row, 1).map(({ bytes, at }) => wordAt(bytes, at + ROW))[0]
  }

  close(): Promise<void> {
    return this.file.close()
  }

  private rowsIn(table: number, from: number, count: number): { bytes: Buffer; at: number }[] {
    const found = []
    for (const chunk of this.chunks[table] ?? []) {
      const end = Math.min(from + count, chunk.from + chunk.count)
      if (end <= Math.max(from, chunk.from)) continue
      const bytes = this.bytesOf(chunk)
      for (let row = chunk.from, at = 0; row < end; row++, at += wordAt(bytes, at))
        if (row >= from) found.push({ bytes, at })
    }
    return found
  }
}
