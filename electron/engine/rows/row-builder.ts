import type { Heap } from '../heap'
import type { PathTable } from '../xml/path-table'
import type { Tape } from '../xml/tape'
import { CellFiller } from './cell-filler'
import type { CompiledPlan } from './compile-plan'
import type { CellSource } from './plan'
import { type Scope, SlotTrees } from './slots'

/** Takes each row that passes the filter. Its cells start at `offset` in the filler's, and change after the call. */
export interface RowSink {
  add(table: number, filler: CellFiller, offset: number, entry: number): void
  /** No more records are wanted for now. */
  readonly full: boolean
}

export interface CellMisfits {
  table: number
  count: number
  /** Rows count from 0 in the block. */
  examples: { row: number; value: string }[]
}

export const MOST_EXAMPLES = 5

/** What making rows has counted. The arrays are by table. */
export interface RowCounts {
  rows: number[]
  filteredOut: number[]
  /** By cell. */
  misfits: Map<number, CellMisfits>
}

type Computed = { cell: number; kind: CellSource['kind']; text: string }

/** Makes the rows of one record at a time, in every table of a plan. */
export class RowBuilder {
  readonly filler: CellFiller
  readonly levels: (Scope | undefined)[]
  counts!: RowCounts

  private readonly heap: Heap
  private readonly compiled: CompiledPlan
  private readonly computed: Computed[] = []
  /** By table: the cells that hold a row's number, and those that can be misfits. */
  private readonly numbered: Computed[][]
  private readonly transformed: number[][]
  private readonly kindCells: number[]
  private sink!: RowSink
  private bases: number[] = []
  private kind = -1

  constructor(heap: Heap, compiled: CompiledPlan, paths: PathTable) {
    const { plan, transforms } = compiled
    const trees = new SlotTrees(plan, paths)
    this.heap = heap
    this.compiled = compiled
    this.filler = new CellFiller(heap, transforms.length, plan.trim)
    this.numbered = plan.tables.map(() => [])
    this.transformed = plan.tables.map(() => [])
    for (const [table, { offset, width }] of compiled.tables.entries()) {
      for (const [index, { source }] of plan.tables[table].cells.entries()) {
        const cell = offset + index
        if (transforms[cell] && index < width) this.transformed[table].push(cell)
        if (source.kind === 'field') trees.addField(source, cell, transforms[cell], index < width)
        else {
          const list = source.kind === 'row' || source.kind === 'parent-row' ? this.numbered[table] : this.computed
          list.push({ cell, kind: source.kind, text: source.kind === 'constant' ? source.text : '' })
        }
      }
    }
    this.kindCells = this.computed.filter(({ kind }) => kind === 'kind').map(({ cell }) => cell)
    this.levels = trees.levels
  }

  /** Starts on a block that has just been read. `bases` are the rows of each table before it. */
  begin(sink: RowSink, file: string, bases: number[], pathCount: number): void {
    const { filler, compiled } = this
    this.sink = sink
    this.bases = bases
    this.kind = -1
    this.counts = { rows: bases.map(() => 0), filteredOut: bases.map(() => 0), misfits: new Map() }
    filler.taken = new Float64Array(pathCount)
    for (const [cell, transform] of compiled.transforms.entries())
      if (transform) filler.set(cell, transform(null).text, filler.absent)
    filler.cells.set(filler.absent)
    filler.misfits.fill(null)
    for (const { cell, kind, text } of this.computed)
      if (kind !== 'kind') this.setComputed(cell, kind === 'file' ? file : text)
  }

  addRecord(tape: Tape, entry: number, kind: number): void {
    if (kind !== this.kind) for (const cell of this.kindCells) this.setComputed(cell, this.compiled.plan.kinds[kind])
    this.kind = kind
    this.expand(this.levels[0] as Scope, tape, entry, 0)
  }

  private setComputed(cell: number, written: string): void {
    const { text, misfit } = this.compiled.transforms[cell]?.(written) ?? { text: written, misfit: false }
    this.filler.set(cell, text)
    this.filler.misfits[cell] = misfit ? written : null
  }

  /**
   * Gives an element's rows, and returns the number of the first, or 0 when the filter took them all. `parentRow`
   * is what a linked table's rows point to; below a row that was filtered out it is -1, and they go too.
   */
  private expand(scope: Scope, tape: Tape, entry: number, parentRow: number): number {
    this.filler.fill(scope, tape, entry)
    const { laterScopes, laterEntries } = scope
    if (laterScopes.length === 0) return this.emit(scope.table, entry, parentRow)

    let first = laterScopes.every((later) => later.linked) ? this.emit(scope.table, entry, parentRow) : 0
    // One list after another, each with the others' cells empty: their rows add up, and never multiply.
    for (const [index, later] of laterScopes.entries()) {
      if (later.linked) continue
      const row = this.expand(later, tape, laterEntries[index], parentRow)
      this.filler.clear(later)
      first ||= row
    }
    for (const [index, later] of laterScopes.entries()) {
      if (later.linked) this.expand(later, tape, laterEntries[index], first || -1)
    }
    laterScopes.length = 0
    laterEntries.length = 0
    return first
  }

  private emit(table: number, entry: number, parentRow: number): number {
    const { counts, filler } = this
    const row = this.bases[table] + counts.rows[table] + 1
    const numbered = this.numbered[table]
    for (let i = 0; i < numbered.length; i++)
      this.setComputed(numbered[i].cell, String(numbered[i].kind === 'row' ? row : parentRow))
    const { offset, conditions } = this.compiled.tables[table]
    if (parentRow < 0 || (conditions.length > 0 && !this.passes(table))) {
      counts.filteredOut[table]++
      return 0
    }
    const transformed = this.transformed[table]
    for (let i = 0; i < transformed.length; i++) this.noteMisfit(table, transformed[i])
    this.sink.add(table, filler, offset, entry)
    counts.rows[table]++
    return row
  }

  private passes(table: number): boolean {
    const { cells } = this.filler
    const any = this.compiled.plan.match === 'any'
    for (const { cell, test } of this.compiled.tables[table].conditions) {
      if (test(this.heap.text(cells[2 * cell], cells[2 * cell + 1])) === any) return any
    }
    return !any
  }

  private noteMisfit(table: number, cell: number): void {
    const value = this.filler.misfits[cell]
    if (value === null) return
    const misfits = this.counts.misfits.get(cell) ?? { table, count: 0, examples: [] }
    this.counts.misfits.set(cell, misfits)
    if (misfits.count++ < MOST_EXAMPLES)
      misfits.examples.push({ row: this.counts.rows[table], value: value.slice(0, 200) })
  }
}
