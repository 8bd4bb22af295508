import type { Operator } from '../../../shared/mapping'
import type { CellPlan, RowPlan } from '../plan/plan'
import { checkType } from '../values/check-type'
import { compileCondition, type Test } from '../values/conditions'
import type { FormulaResult, ReadCell } from '../values/formula-cell'
import { compileTransforms } from '../values/transforms'
import { type LookUpIndex, LookUpReader } from './look-up-index'
import type { TransformValue } from './slots'

export interface CompiledTable {
  /** By cell. */
  transforms: (TransformValue | null)[]
  /** Each comes after those that it reads. */
  formulas: { cell: number; compute(read: ReadCell): FormulaResult }[]
  conditions: { cell: number; operator: Operator; test: Test }[]
}

/** A plan with its transforms and conditions made into functions, which cannot be sent between threads. */
export interface CompiledPlan {
  plan: RowPlan
  tables: CompiledTable[]
  lookUps: LookUpReader[]
}

/** Does one after the other. A misfit of the first is not passed on. */
function inTurn(first: TransformValue, second: TransformValue): TransformValue {
  return (value) => {
    const result = first(value)
    return result.misfit ? result : second(value === null && result.text === '' ? null : result.text)
  }
}

async function compileCell({ lookUp, transforms, checkedAs }: CellPlan, readers: LookUpReader[]) {
  const steps: TransformValue[] = []
  if (lookUp) steps.push((id) => readers[lookUp.list].find(id ?? '', lookUp.field))
  if (transforms.length > 0) steps.push(await compileTransforms(transforms))
  const asTyped = checkedAs && (await checkType(checkedAs))
  if (asTyped)
    steps.push((value) => {
      const typed = value ? asTyped(value) : ''
      return { text: typed ?? (value as string), misfit: typed === null }
    })
  // A formula's cell has a transform even so, since only such cells are searched for misfits.
  return steps.length === 0 ? (value: string | null) => ({ text: value ?? '', misfit: false }) : steps.reduce(inTurn)
}

async function compileFormulas(cells: CellPlan[]): Promise<CompiledTable['formulas']> {
  if (!cells.some(({ inputs }) => inputs)) return []
  const { compileFormula } = await import('../values/formulas/compile-formula')
  const formulas = new Map<number, CompiledTable['formulas'][number]>()
  const sourcesOf = new Map<number, number[]>()
  function add(cell: number): void {
    const { source, inputs = [] } = cells[cell]
    if (source.kind !== 'formula' || formulas.has(cell)) return
    for (const input of inputs) add(input.cell)
    const sources = [...new Set(inputs.flatMap((input) => sourcesOf.get(input.cell) ?? input.cell))]
    sourcesOf.set(cell, sources)
    formulas.set(cell, { cell, compute: compileFormula(source.text, inputs, sources) })
  }
  for (const cell of cells.keys()) add(cell)
  return [...formulas.values()]
}

/** `indexes` are those of `RowPlan.lookUps`. Without them the plan is only checked. */
export async function compilePlan(plan: RowPlan, indexes: LookUpIndex[] = []): Promise<CompiledPlan> {
  const compiled: CompiledPlan = { plan, tables: [], lookUps: indexes.map((index) => new LookUpReader(index)) }
  for (const { cells, conditions } of plan.tables) {
    const table: CompiledTable = { transforms: [], formulas: await compileFormulas(cells), conditions: [] }
    for (const cell of cells) {
      const isPlain = cell.transforms.length === 0 && !cell.lookUp && !cell.checkedAs && !cell.inputs
      table.transforms.push(isPlain ? null : await compileCell(cell, compiled.lookUps))
    }
    for (const { cell, operator, value } of conditions) {
      table.conditions.push({ cell, operator, test: await compileCondition(operator, value, cells[cell].transforms) })
    }
    compiled.tables.push(table)
  }
  return compiled
}
