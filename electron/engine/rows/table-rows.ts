import type { Heap } from '../kernel/heap'
import { type CellSource, exportedCells, type Joining, type TablePlan } from '../plan/plan'
import type { CompiledTable } from './compile-plan'
import { RowCells } from './row-cells'
import { type Incomparable, RowFilter } from './row-filter'
import { RowFormulas } from './row-formulas'
import type { RowIds } from './row-ids'
import type { SlotTrees } from './slots'

export interface CellMisfits {
  count: number
  /** Rows count from 0 in the block. */
  examples: { row: number; value: string }[]
}

export const MOST_EXAMPLES = 5

/** What making one table's rows has counted. The maps are by cell. */
export interface TableCounts {
  rows: number
  filteredOut: number
  misfits: Map<number, CellMisfits>
  incomparable: Map<number, Incomparable>
}

export function noCounts(): TableCounts {
  return { rows: 0, filteredOut: 0, misfits: new Map(), incomparable: new Map() }
}

type Sourced<Kind extends CellSource['kind']> = { cell: number } & Extract<CellSource, { kind: Kind }>

/** One table's row, with the cells that no field fills, and its filter. */
export class TableRows {
  readonly index: number
  readonly cells: RowCells
  /** How many of the cells are exported. */
  readonly width: number
  /** The cells that hold the row's own id. */
  readonly idCells: number[] = []
  readonly links: Sourced<'link'>[] = []
  /** No filter and no transform has to see a row, and all its cells are exported. */
  readonly isPlain: boolean
  counts = noCounts()

  private readonly compiled: CompiledTable
  private readonly fixed: ({ cell: number } & CellSource)[] = []
  private readonly byRecord: Sourced<'by-record'>[] = []
  private readonly transformed: number[]
  private readonly filter: RowFilter | null
  private readonly formulas: RowFormulas | null
  private record = -1

  constructor(heap: Heap, index: number, plan: TablePlan, compiled: CompiledTable, trees: SlotTrees, joining: Joining) {
    const { transforms, conditions } = compiled
    this.index = index
    this.compiled = compiled
    this.width = plan.spec.columns.length
    this.cells = new RowCells(heap, plan.cells.length)
    const joins: number[] = []
    const exported = exportedCells(plan)
    for (const [cell, { source }] of plan.cells.entries()) {
      if (source.kind === 'fields')
        joins[cell] = trees.addCell(source.fields, cell, transforms[cell], exported.has(cell))
      else if (source.kind === 'link') this.links.push({ cell, ...source })
      else if (source.kind === 'by-record') this.byRecord.push({ cell, ...source })
      else if (source.kind === 'row') this.idCells.push(cell)
      else if (source.kind !== 'formula') this.fixed.push({ cell, ...source })
    }
    this.transformed = [...transforms.keys()].filter((cell) => transforms[cell] && cell < this.width)
    this.filter = conditions.length > 0 ? new RowFilter(compiled, plan.match, joins, joining) : null
    this.formulas = compiled.formulas.length > 0 ? new RowFormulas(compiled, this.cells) : null
    this.isPlain = !this.filter && !this.formulas && plan.cells.length === this.width && this.transformed.length === 0
  }

  /** Starts on a block. */
  begin(): void {
    this.counts = noCounts()
    this.record = -1
    this.cells.begin(this.compiled.transforms.map((transform) => transform?.(null).text ?? ''))
  }

  useFile(file: string): void {
    for (const source of this.fixed) this.setComputed(source.cell, source.kind === 'constant' ? source.text : file)
  }

  /** `record` is an index in `TableShape.records`. */
  setRecord(record: number): void {
    if (record === this.record) return
    this.record = record
    for (const { cell, texts } of this.byRecord) this.setComputed(cell, texts[record])
  }

  /** Points the links at the rows around a record. Returns false if the filter took out one that it belongs to. */
  setLinks(record: number, ids: RowIds): boolean {
    let isKept = true
    for (let i = 0; i < this.links.length; i++) {
      const { cell, table, depths } = this.links[i]
      const depth = depths[record]
      if (depth > 0 && !ids.isFilteredOut(depth)) ids.writeOpen(this.cells.address + 8 * cell, depth)
      else {
        this.cells.point(cell, 0, 0)
        // A filter on a tree picks nodes at any depth, so there the children stay.
        isKept &&= depth === 0 || table === this.index
      }
    }
    return isKept
  }

  /** Finishes the row at hand. Returns its number in the block, from 1, or 0 if it is filtered out. */
  finish(ids: RowIds, isKept: boolean): number {
    const { counts, cells, idCells, transformed } = this
    const row = counts.rows + 1
    for (let i = 0; i < idCells.length; i++) {
      if (this.compiled.transforms[idCells[i]]) this.setComputed(idCells[i], String(ids.idOf(this.index, row)))
      else ids.write(cells.address + 8 * idCells[i], this.index, row)
    }
    if (isKept) this.formulas?.fill()
    if (!isKept || this.filter?.passes(cells, counts.incomparable) === false) {
      counts.filteredOut++
      return 0
    }
    for (let i = 0; i < transformed.length; i++) this.noteMisfit(transformed[i])
    return ++counts.rows
  }

  private setComputed(cell: number, written: string): void {
    const { text, misfit } = this.compiled.transforms[cell]?.(written) ?? { text: written, misfit: false }
    this.cells.set(cell, text)
    this.cells.misfits[cell] = misfit ? written : null
  }

  private noteMisfit(cell: number): void {
    const value = this.cells.misfits[cell]
    if (value === null) return
    const misfits = this.counts.misfits.get(cell) ?? { count: 0, examples: [] }
    this.counts.misfits.set(cell, misfits)
    if (misfits.count++ < MOST_EXAMPLES) misfits.examples.push({ row: this.counts.rows, value: value.slice(0, 200) })
  }
}
