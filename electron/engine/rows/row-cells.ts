import type { Heap } from '../kernel/heap'
import type { Scope } from './slots'

/** The row that is being made for one table. A cell is a start and an end address, and the row lies in the heap. */
export class RowCells {
  /** For each cell, the value that its transform could not read. */
  readonly misfits: (string | null)[]
  /** It and `absent` are set for each block. */
  address = 0
  /** A row of what each cell holds when its element is absent. */
  absent = 0
  private readonly heap: Heap

  constructor(heap: Heap, count: number) {
    this.heap = heap
    this.misfits = Array<string | null>(count).fill(null)
  }

  /** Starts on a block. `whenAbsent` has a text for each cell. */
  begin(whenAbsent: string[]): void {
    const { heap } = this
    this.address = heap.reserveWords(2 * this.misfits.length)
    this.absent = heap.reserveWords(2 * this.misfits.length)
    for (const [cell, text] of whenAbsent.entries()) if (text !== '') this.set(cell, text)
    heap.bytes.copyWithin(this.absent, this.address, this.address + 8 * this.misfits.length)
    this.misfits.fill(null)
  }

  set(cell: number, text: string): void {
    const start = this.heap.addValue(text)
    this.point(cell, start, this.heap.valueEnd)
  }

  point(cell: number, start: number, end: number): void {
    const { words } = this.heap
    words[(this.address >> 2) + 2 * cell] = start
    words[(this.address >> 2) + 2 * cell + 1] = end
  }

  text(cell: number): string {
    const at = (this.address >> 2) + 2 * cell
    return this.heap.text(this.heap.words[at], this.heap.words[at + 1])
  }

  /** The bytes in the first cells. */
  size(count: number): number {
    const { words } = this.heap
    let size = 0
    for (let at = this.address >> 2, left = count; left > 0; left--, at += 2) size += words[at + 1] - words[at]
    return size
  }

  clear(scope: Scope): void {
    const { words } = this.heap
    const row = this.address >> 2
    const absent = this.absent >> 2
    for (let i = 0; i < scope.cells.length; i++) {
      const at = 2 * scope.cells[i]
      words[row + at] = words[absent + at]
      words[row + at + 1] = words[absent + at + 1]
    }
    for (let i = 0; i < scope.collectors.length; i++) this.misfits[scope.collectors[i].cell] = null
  }
}
