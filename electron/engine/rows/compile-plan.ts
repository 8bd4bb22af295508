import type { Operator } from '../../../shared/mapping'
import type { CellPlan, RowPlan } from '../plan/plan'
import { checkType } from '../values/check-type'
import { compileCondition, type Test } from '../values/conditions'
import { compileTransforms } from '../values/transforms'
import { type LookUpIndex, LookUpReader } from './look-up-index'
import type { TransformValue } from './slots'

export interface CompiledTable {
  /** By cell. */
  transforms: (TransformValue | null)[]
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
  const fits = checkedAs && (await checkType(checkedAs))
  if (fits) steps.push((value) => ({ text: value ?? '', misfit: !!value && !fits(value) }))
  return steps.length === 0 ? null : steps.reduce(inTurn)
}

/** `indexes` are those of `RowPlan.lookUps`. Without them the plan is only checked. */
export async function compilePlan(plan: RowPlan, indexes: LookUpIndex[] = []): Promise<CompiledPlan> {
  const compiled: CompiledPlan = { plan, tables: [], lookUps: indexes.map((index) => new LookUpReader(index)) }
  for (const { cells, conditions } of plan.tables) {
    const table: CompiledTable = { transforms: [], conditions: [] }
    for (const cell of cells) {
      const isPlain = cell.transforms.length === 0 && !cell.lookUp && !cell.checkedAs
      table.transforms.push(isPlain ? null : await compileCell(cell, compiled.lookUps))
    }
    for (const { cell, operator, value } of conditions) {
      table.conditions.push({ cell, operator, test: await compileCondition(operator, value, cells[cell].transforms) })
    }
    compiled.tables.push(table)
  }
  return compiled
}
