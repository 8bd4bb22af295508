import type { ReadCell } from '../values/formula-cell'
import type { CompiledTable } from './compile-plan'
import type { RowCells } from './row-cells'

/** Fills one table's formula cells, once the others of a row are filled. */
export class RowFormulas {
  private readonly compiled: CompiledTable
  private readonly cells: RowCells
  private readonly read: ReadCell

  constructor(compiled: CompiledTable, cells: RowCells) {
    this.compiled = compiled
    this.cells = cells
    this.read = (cell) => (cells.misfits[cell] === null ? cells.text(cell) : null)
  }

  fill(): void {
    const { compiled, cells } = this
    for (const { cell, compute } of compiled.formulas) {
      const { text, fault } = compute(this.read)
      const transformed = fault === null ? compiled.transforms[cell]?.(text) : undefined
      cells.set(cell, transformed?.text ?? text)
      cells.misfits[cell] = transformed?.misfit ? `"${text}" does not fit the column's transform or type` : fault
    }
  }
}
