import type { Heap } from '../kernel/heap'
import type { CellSource } from '../plan/plan'
import type { PathTable } from '../tape/path-table'
import type { Tape } from '../tape/tape'
import { NEXT } from '../tape/tape-layout'
import { CellFiller } from './cell-filler'
import type { CompiledPlan } from './compile-plan'
import { type Incomparable, RowFilter } from './row-filter'
import { SlotImage } from './slot-image'
import { type Scope, SlotTrees } from './slots'

/** Takes each row that passes the filter. Its cells start at `offset` in the filler's, and change after the call. */
export interface RowSink {
  add(table: number, filler: CellFiller, offset: number, entry: number): void
  /** Where rows of the main table can be written directly, and how many; `added` says how many were. */
  direct?: { room(): { address: number; rows: number }; added(rows: number, size: number): void }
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
  incomparable: Map<number, Incomparable>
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
  private readonly filters: RowFilter[]
  private readonly kindCells: number[]
  /** Each record is one row, and nothing is computed from it, so that the kernel can do many in one call. */
  private readonly isPlain: boolean
  private sink!: RowSink
  private bases: number[] = []
  private kind = -1

  constructor(heap: Heap, compiled: CompiledPlan, paths: PathTable) {
    const { plan, transforms } = compiled
    const trees = new SlotTrees(plan, paths)
    this.heap = heap
    this.compiled = compiled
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
    this.filters = compiled.tables.map((table) => new RowFilter(table, plan.match, trees.joins))
    this.levels = trees.levels
    const image = new SlotImage(trees.levels.filter((scope) => scope !== undefined))
    this.filler = new CellFiller(heap, image, transforms.length, plan.trim)
    const [main, ...linked] = compiled.tables
    const perRow = [
      linked,
      main.conditions,
      plan.expansions,
      this.numbered[0],
      this.transformed[0],
      trees.levels[0]?.collectors,
    ]
    this.isPlain = perRow.every((list) => list?.length === 0)
  }

  /** Starts on a block that has just been read. `bases` are the rows of each table before it. */
  begin(sink: RowSink, file: string, bases: number[], paths: PathTable): void {
    const { filler, compiled } = this
    this.sink = sink
    this.bases = bases
    this.kind = -1
    this.counts = {
      rows: bases.map(() => 0),
      filteredOut: bases.map(() => 0),
      misfits: new Map(),
      incomparable: new Map(),
    }
    filler.begin(paths)
    for (const [cell, transform] of compiled.transforms.entries())
      if (transform) filler.set(cell, transform(null).text, filler.absent)
    this.heap.bytes.copyWithin(filler.row, filler.absent, filler.absent + 8 * compiled.transforms.length)
    for (const { cell, kind, text } of this.computed)
      if (kind !== 'kind') this.setComputed(cell, kind === 'file' ? file : text)
  }

  /** Adds the record at `entry`, and perhaps those like it that follow before `end`. */
  addRecords(tape: Tape, entry: number, end: number, kind: number): { count: number; next: number } {
    if (kind !== this.kind) for (const cell of this.kindCells) this.setComputed(cell, this.compiled.plan.kinds[kind])
    this.kind = kind
    const scope = this.levels[0] as Scope
    const { direct } = this.sink
    if (this.isPlain && direct) {
      const run = this.filler.fillRun(scope, tape, entry, end, direct.room())
      this.counts.rows[0] += run.count
      direct.added(run.count, run.size)
      if (run.count > 0) return run
    }
    this.expand(scope, tape, entry, 0)
    return { count: 1, next: tape.words[entry + NEXT] }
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
    if (parentRow < 0 || (conditions.length > 0 && !this.filters[table].passes(filler, counts.incomparable))) {
      counts.filteredOut[table]++
      return 0
    }
    const transformed = this.transformed[table]
    for (let i = 0; i < transformed.length; i++) this.noteMisfit(table, transformed[i])
    this.sink.add(table, filler, offset, entry)
    counts.rows[table]++
    return row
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
