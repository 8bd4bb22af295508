import type { Operator } from '../../../shared/mapping'
import type { RowPlan } from '../plan/plan'
import { compileCondition, type Test } from '../values/conditions'
import { compileTransforms } from '../values/transforms'
import type { TransformValue } from './slots'

export interface CompiledTable {
  /** The number of its first cell among those of all tables, and how many of them it exports. */
  offset: number
  width: number
  conditions: { cell: number; operator: Operator; test: Test }[]
}

/** A plan with its transforms and conditions made into functions, which cannot be sent between threads. */
export interface CompiledPlan {
  plan: RowPlan
  tables: CompiledTable[]
  /** By cell. */
  transforms: (TransformValue | null)[]
}

export async function compilePlan(plan: RowPlan): Promise<CompiledPlan> {
  const compiled: CompiledPlan = { plan, tables: [], transforms: [] }
  for (const { spec, cells, conditions } of plan.tables) {
    const table: CompiledTable = { offset: compiled.transforms.length, width: spec.columns.length, conditions: [] }
    for (const { transforms } of cells) {
      compiled.transforms.push(transforms.length === 0 ? null : await compileTransforms(transforms))
    }
    for (const { cell, operator, value } of conditions) {
      const test = await compileCondition(operator, value, cells[cell].transforms)
      table.conditions.push({ cell: table.offset + cell, operator, test })
    }
    compiled.tables.push(table)
  }
  return compiled
}
