import { FIRST_CELLS } from '../../shared/session'
import type { Span } from './viewport'

export const BLOCK_ROWS = FIRST_CELLS.count

/** Differs whenever the cells may. */
type Version = number | string

/** A few screens in every direction; past it the strips fetched longest ago go. */
const MOST_STRIPS = 4_000

/**
 * Cells fetched for one table, in strips of one column by `BLOCK_ROWS` rows. Strips go by the column's key and not
 * its place, so a moved column takes its cells along; and an outdated strip is shown until its successor comes.
 */
export class CellCache {
  private readonly strips = new Map<string, { version: Version; cells: string[] }>()

  cell(row: number, key: string): string | undefined {
    return this.strips.get(`${Math.floor(row / BLOCK_ROWS)}:${key}`)?.cells[row % BLOCK_ROWS]
  }

  /** Returns whether any cell is new or has changed. While a file is read, most new versions have the same cells. */
  store(block: number, keys: string[], rows: string[][], version: Version): boolean {
    let hasChanged = false
    keys.forEach((key, column) => {
      const cells = rows.map((row) => row[column])
      const before = this.strips.get(`${block}:${key}`)?.cells
      hasChanged ||= before?.length !== cells.length || cells.some((cell, row) => cell !== before[row])
      this.strips.delete(`${block}:${key}`)
      this.strips.set(`${block}:${key}`, { version, cells })
    })
    for (const oldest of this.strips.keys()) {
      if (this.strips.size <= MOST_STRIPS) break
      this.strips.delete(oldest)
    }
    return hasChanged
  }

  /** The first block that holds some of `rows` and is not up to date for all of `keys`. */
  firstWanting(rows: Span, keys: string[], version: Version, rowCount: number): number | null {
    const end = Math.min(rows.to, rowCount)
    if (rows.from >= end) return null
    for (let block = Math.floor(rows.from / BLOCK_ROWS); block * BLOCK_ROWS < end; block++) {
      const length = Math.min(BLOCK_ROWS, rowCount - block * BLOCK_ROWS)
      const isCurrent = (key: string) => {
        const strip = this.strips.get(`${block}:${key}`)
        return strip !== undefined && strip.version === version && strip.cells.length >= length
      }
      if (!keys.every(isCurrent)) return block
    }
    return null
  }
}
