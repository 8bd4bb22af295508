import type { Operator, OutputOptions, Transform } from '../../../shared/mapping'
import type { Name } from '../tape/names'
import type { Shape } from './shape'
import type { TableSpec } from './table-spec'

/** One step from an element to some of its children. */
export interface Step {
  name: Name
  /** An empty value takes the children that lack the key. */
  key: { name: Name; value: string } | null
  /** From 1, among those that have the name and key. 0 takes them all: joined, unless the plan lists them. */
  position: number
}

export interface Field {
  kind: 'field'
  /** 0 for the record, 1 for its parent, and so on. */
  level: number
  steps: Step[]
  /** An element with children gives all its text even when none of it is its own. */
  wholeText: boolean
}

export type CellSource = Field | { kind: 'constant'; text: string } | { kind: 'kind' | 'file' | 'row' | 'parent-row' }

export interface CellPlan {
  source: CellSource
  transforms: Transform[]
}

export interface TablePlan {
  spec: TableSpec
  /** The elements that are its rows; none for the main table. */
  steps: Step[]
  /** One for each of `spec.columns`, then those that only the filter reads. */
  cells: CellPlan[]
  conditions: { cell: number; operator: Operator; value: string }[]
}

/** A mapping resolved against a file: all that a thread needs to make rows, as plain data. */
export interface RowPlan {
  shape: Shape
  /** For each of `shape.records`, the text of the `kind` cell. */
  kinds: string[]
  tables: TablePlan[]
  /** Lists whose instances each get a row in the table that they lie in. */
  expansions: Step[][]
  match: 'all' | 'any'
  trim: boolean
  output: OutputOptions
}

/** Whether rows hold their own numbers, so that a block must know how many came before it. */
export function isNumbered(plan: RowPlan): boolean {
  return plan.tables.some((table) => table.cells.some(({ source }) => source.kind === 'row'))
}

/** Whether each block gives as many rows as the search for columns counted in it. */
export function hasKnownCounts(plan: RowPlan): boolean {
  return plan.tables.length === 1 && plan.tables[0].conditions.length === 0
}
