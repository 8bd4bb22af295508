import type { Heap } from '../kernel/heap'
import type { PathTable } from '../tape/path-table'
import type { Tape } from '../tape/tape'
import { NEXT } from '../tape/tape-layout'
import { CellFiller } from './cell-filler'
import type { CompiledPlan } from './compile-plan'
import type { Role } from './roles'
import type { RowCells } from './row-cells'
import type { RowIds } from './row-ids'
import { SlotImage } from './slot-image'
import { type Scope, SlotTrees } from './slots'
import { TableRows } from './table-rows'

/** Takes each row that passes the filter. */
export interface RowSink {
  /** The cells change after the call. `entry` is the element that the row was made from. */
  add(table: number, cells: RowCells, entry: number): void
  /** For a sink that lets rows be written into it directly. */
  direct?: DirectRows
  /** No more records are wanted for now. */
  readonly full: boolean
}

export interface DirectRows {
  /** The address of a table's next row, and how many more there is room for. */
  next(table: number): number
  room(table: number): number
  /** `size` is roughly their bytes. */
  added(table: number, rows: number, size: number): void
}

/** The rows that are made from the records of one of `Shape.tables`. */
export interface RecordRows {
  table: TableRows
  /** As `SlotTrees.levels`. */
  levels: (Scope | undefined)[]
  /** Each record is one row, and nothing is computed from it, so that the kernel can do many in one call. */
  isPlain: boolean
  /** Roughly, the bytes that each row has from outside its record; -1 when that must be counted again. */
  copiedBytes: number
}

/** Long parent fields are copied into every row, so a run of rows is kept to about this many bytes. */
const RUN_BYTES = 1 << 20

/** Makes the rows of one record at a time, in every table of a plan. */
export class RowBuilder {
  readonly filler: CellFiller
  readonly tables: TableRows[]
  /** As `Shape.tables`; there is none for a list that has no columns. */
  readonly sources: (RecordRows | undefined)[] = []
  private readonly compiled: CompiledPlan
  private readonly paths: PathTable
  private sink!: RowSink
  private ids!: RowIds
  /** While a record is read from a copy, its entry on the block's own tape; otherwise -1. */
  private original = -1

  constructor(heap: Heap, compiled: CompiledPlan, paths: PathTable) {
    const { plan } = compiled
    const trees: SlotTrees[] = []
    for (const [index, { source, steps }] of plan.tables.entries())
      if (steps.length === 0) trees[source] = new SlotTrees(plan, index, paths)
    this.compiled = compiled
    this.paths = paths
    this.tables = plan.tables.map(
      (table, index) => new TableRows(heap, index, table, compiled.tables[index], trees[table.source], plan.joining),
    )
    for (const [index, { source, steps, expansions }] of plan.tables.entries()) {
      if (steps.length > 0) continue
      const { levels } = trees[source]
      const isAlone = expansions.length === 0 && plan.tables.filter((other) => other.source === source).length === 1
      const isPlain = isAlone && this.tables[index].isPlain
      this.sources[source] = { table: this.tables[index], levels, isPlain, copiedBytes: -1 }
    }
    const scopes = this.sources.flatMap((source) => source?.levels ?? []).filter((scope) => scope !== undefined)
    this.filler = new CellFiller(heap, new SlotImage(heap, scopes), plan.trim, plan.joining)
  }

  /** Starts on a block that has just been read. */
  begin(sink: RowSink, file: string, ids: RowIds, fieldNames: number[]): void {
    this.sink = sink
    this.ids = ids
    this.filler.begin(this.paths, fieldNames)
    for (const table of this.tables) table.begin()
    this.useFile(file)
  }

  /** Names the file that the next records lie in. */
  useFile(file: string): void {
    for (const reader of this.compiled.lookUps) reader.file = file
    for (const table of this.tables) table.useFile(file)
    for (const source of this.sources) if (source) source.copiedBytes = -1
  }

  /** Adds the record at `entry`, and perhaps those like it that follow before `end`. Returns the entry after them. */
  addRecords(
    source: RecordRows,
    { record, depth, holdsRecords }: Role,
    tape: Tape,
    entry: number,
    end: number,
  ): number {
    const { table } = source
    const { direct } = this.sink
    table.setRecord(record)
    const isKept = table.setLinks(record, this.ids)
    let next = source.isPlain && isKept && direct ? this.addRun(source, direct, tape, entry, end) : entry
    let row = table.counts.rows
    if (next === entry) {
      row = this.expand(source.levels[0] as Scope, tape, entry, isKept)
      source.copiedBytes = -1
      next = tape.words[entry + NEXT]
    }
    if (holdsRecords) this.ids.open(depth, table.index, row)
    return next
  }

  /** Adds the record at `entry` from a tape that has its fields alone. */
  addCopy(source: RecordRows, { record, depth }: Role, copy: Tape, entry: number): void {
    const { table } = source
    table.setRecord(record)
    this.original = entry
    const row = this.expand(source.levels[0] as Scope, copy, 0, table.setLinks(record, this.ids))
    this.original = -1
    source.copiedBytes = -1
    this.ids.open(depth, table.index, row)
  }

  /** Returns `entry` if that record needs more than the kernel does. */
  private addRun(source: RecordRows, direct: DirectRows, tape: Tape, entry: number, end: number): number {
    const { cells, index, idCells, counts, width } = source.table
    const scope = source.levels[0] as Scope
    if (source.copiedBytes < 0) {
      cells.clear(scope)
      source.copiedBytes = 1 + cells.size(width)
    }
    const rows = direct.next(index)
    const most = Math.min(direct.room(index), Math.ceil(RUN_BYTES / source.copiedBytes))
    const count = this.filler.fillRun(scope, cells, tape, entry, end, rows, most)
    if (count === 0) return entry
    const next = this.filler.runEnd
    for (let i = 0; i < idCells.length; i++)
      this.ids.write(rows + 8 * idCells[i], index, counts.rows + 1, count, 8 * width)
    counts.rows += count
    direct.added(index, count, count * source.copiedBytes)
    return next
  }

  /**
   * Gives an element's rows, and returns the number of the first in the block, or 0 when the filter took them all.
   * Below a row that was filtered out `isKept` is false, and they go too.
   */
  private expand(scope: Scope, tape: Tape, entry: number, isKept: boolean): number {
    const table = this.tables[scope.table]
    this.filler.fill(scope, table.cells, tape, entry)
    const { laterScopes, laterEntries } = scope
    if (laterScopes.length === 0) return this.emit(table, entry, isKept)

    let first = laterScopes.every((later) => later.linked) ? this.emit(table, entry, isKept) : 0
    // One list after another, each with the others' cells empty: their rows add up, and never multiply.
    for (const [index, later] of laterScopes.entries()) {
      if (later.linked) continue
      const row = this.expand(later, tape, laterEntries[index], isKept)
      table.cells.clear(later)
      first ||= row
    }
    for (const [index, later] of laterScopes.entries()) {
      if (!later.linked) continue
      const { cells, links } = this.tables[later.table]
      this.ids.write(cells.address + 8 * links[0].cell, table.index, first)
      this.expand(later, tape, laterEntries[index], first > 0)
    }
    laterScopes.length = 0
    laterEntries.length = 0
    return first
  }

  private emit(table: TableRows, entry: number, isKept: boolean): number {
    const row = table.finish(this.ids, isKept)
    if (row > 0) this.sink.add(table.index, table.cells, this.original < 0 ? entry : this.original)
    return row
  }
}
