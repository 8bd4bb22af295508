import type { Heap } from '../kernel/heap'
import type { Joining } from '../plan/plan'
import type { PathTable } from '../tape/path-table'
import type { Tape } from '../tape/tape'
import type { RowCells } from './row-cells'
import type { SlotImage } from './slot-image'
import type { Scope, TransformValue } from './slots'

/** Fills the cells of a scope from an element. The kernel does the work, and calls back for transforms and lists of rows. */
export class CellFiller {
  /** The address of a count for each path: how many values have been put in a cell or a column's name. */
  taken = 0
  /** The same, for values that another block counts. */
  private uncounted = 0
  /** Those that are being filled. */
  private scope!: Scope
  private cells!: RowCells

  private readonly heap: Heap
  private readonly image: SlotImage
  private readonly trim: boolean
  private readonly joining: Joining

  constructor(heap: Heap, image: SlotImage, trim: boolean, joining: Joining) {
    this.heap = heap
    this.image = image
    this.trim = trim
    this.joining = joining
  }

  /** Starts on a block. `fieldNames` are those of its `Roles`. */
  begin(paths: PathTable, fieldNames: number[]): void {
    const { heap, joining } = this
    this.taken = heap.reserveWords(fieldNames.length)
    this.uncounted = heap.reserveWords(fieldNames.length)
    heap.kernel.useSlots(heap.addWords(this.image.words), heap.addWords(fieldNames), this.trim)
    heap.kernel.useJoining(heap.addValue(joining.joinWith), heap.valueEnd, joining.dropEmptyPlaces)
    heap.host.gapOf = (path) => paths.gapOf(path)
    heap.host.walkLater = this.walkLater
    heap.host.transform = this.transform
  }

  fill(scope: Scope, cells: RowCells, tape: Tape, entry: number, counts = true): void {
    this.scope = scope
    this.cells = cells
    cells.clear(scope)
    const taken = counts ? this.taken : this.uncounted
    this.heap.kernel.fillCells(scope.offset, tape.address, entry, cells.address, cells.absent, taken)
  }

  /**
   * Writes up to `most` rows at the address `rows`, for a run of records with no transforms: see `fillRows` in
   * the kernel. Each starts as a copy of `cells`. Returns how many; `runEnd` is then the entry after them.
   */
  fillRun(scope: Scope, cells: RowCells, tape: Tape, entry: number, end: number, rows: number, most: number): number {
    const width = cells.misfits.length
    return this.heap.kernel.fillRows(
      scope.offset,
      tape.address,
      entry,
      end,
      cells.address,
      width,
      rows,
      most,
      this.taken,
    )
  }

  get runEnd(): number {
    return this.heap.kernel.runEnd()
  }

  private readonly walkLater = (scope: number, entry: number): void => {
    this.scope.laterScopes.push(this.image.scopes[scope])
    this.scope.laterEntries.push(entry)
  }

  private readonly transform = (collector: number, start: number, end: number): number => {
    const { cell, transform } = this.image.collectors[collector]
    const written = this.heap.text(start, end)
    const { text, misfit } = (transform as TransformValue)(written)
    if (misfit) this.cells.misfits[cell] ??= written
    return text === written ? 0 : this.heap.addValue(text)
  }
}
