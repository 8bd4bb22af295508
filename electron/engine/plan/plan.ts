import type { Mapping, Operator, OutputOptions, Transform, ValueType } from '../../../shared/mapping'
import type { Name } from '../tape/names'
import type { FormulaInput } from '../values/formula-cell'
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
  /** An index in `TableShape.levels`: 0 for the record. */
  level: number
  steps: Step[]
  /** An element with children gives all its text even when none of it is its own. */
  wholeText: boolean
}

export type CellSource =
  /** The first of them in the file that has a value. Most cells have one field. */
  | { kind: 'fields'; fields: Field[] }
  | { kind: 'constant'; text: string }
  | { kind: 'formula'; text: string }
  /** A text for each of `TableShape.records`. */
  | { kind: 'by-record'; texts: string[] }
  | { kind: 'file' | 'row' }
  /**
   * The id of the row around this one in another table, or in its own. `depths` are as in `Link`. A table that has
   * `steps` has none, and points to the row of the element that it is read with.
   */
  | { kind: 'link'; table: number; depths: number[] }

export interface CellPlan {
  source: CellSource
  /** Its value is an id, and gives way to this field of this one of `RowPlan.lookUps`, before any transform. */
  lookUp?: { list: number; field: number }
  /** For a formula, the cell of each column that it names. */
  inputs?: FormulaInput[]
  transforms: Transform[]
  /** The writer will store it with this type, so a value of another is a misfit. */
  checkedAs?: ValueType
}

export interface TablePlan {
  spec: TableSpec
  /** The index in `Shape.tables` of the records that its rows are, or lie in. */
  source: number
  /** From such a record to the elements that are its rows; none where the records are. */
  steps: Step[]
  /** Lists, from the record, whose instances each get a row of this table. */
  expansions: Step[][]
  /** One for each of `spec.columns`, then those that only the filter, the sort or a formula reads. */
  cells: CellPlan[]
  conditions: { cell: number; operator: Operator; value: string }[]
  match: 'all' | 'any'
  sort: { cell: number; descending: boolean }[]
  limit: number | null
}

/** A list that ids are looked up in: see `LookUp`. */
export interface LookUpList {
  list: string
  key: string
  fields: string[]
}

export type Joining = Pick<Mapping, 'joinWith' | 'dropEmptyPlaces'>

/** A mapping resolved against a file: all that a thread needs to make rows, as plain data. */
export interface RowPlan {
  shape: Shape
  tables: TablePlan[]
  lookUps: LookUpList[]
  trim: boolean
  joining: Joining
  output: OutputOptions
}

export function isIdCell({ source }: CellPlan): boolean {
  return source.kind === 'row' || source.kind === 'link'
}

/** Whether rows hold their own numbers, so that a block must know how many came before it. */
export function isNumbered(plan: RowPlan): boolean {
  return plan.tables.some((table) => table.cells.some(isIdCell))
}

/** The cells whose values reach the output: those that are written, and those that their formulas read. */
export function exportedCells({ spec, cells }: TablePlan): Set<number> {
  const exported = new Set(spec.columns.keys())
  for (const cell of exported) for (const input of cells[cell].inputs ?? []) exported.add(input.cell)
  return exported
}

/** Whether a formula reads a row's number. */
export function computesFromNumber({ cells }: TablePlan): boolean {
  return cells.some(({ inputs }) => inputs?.some(({ cell }) => isIdCell(cells[cell])))
}

/** Whether a filter may read a row's number, so that no block can be counted before the one ahead of it. */
export function filtersByNumber(plan: RowPlan): boolean {
  return plan.tables.some((table) =>
    table.conditions.some(
      ({ cell }) => isIdCell(table.cells[cell]) || (table.cells[cell].inputs && computesFromNumber(table)),
    ),
  )
}

/** Whether each block gives as many rows as the search for columns counted in it. */
export function hasKnownCounts(plan: RowPlan): boolean {
  return plan.tables.every(({ steps, conditions }) => steps.length === 0 && conditions.length === 0)
}

/** Whether a filter can take out a table's rows: its own, or that of a table whose rows they lie in. */
export function mayLoseRows(tables: TablePlan[], table: number, seen = new Set<number>()): boolean {
  if (seen.has(table)) return false
  seen.add(table)
  return (
    tables[table].conditions.length > 0 || parentsOf(tables[table]).some((parent) => mayLoseRows(tables, parent, seen))
  )
}

/** The tables that a table's rows point to. */
export function parentsOf({ cells }: TablePlan): number[] {
  return cells.flatMap(({ source }) => (source.kind === 'link' ? [source.table] : []))
}

/** The tables that a table's rows lie in, at any remove. A tree is among its own. */
export function tablesAround(tables: TablePlan[], table: number): number[] {
  const around = new Set(parentsOf(tables[table]))
  for (const parent of around) for (const next of parentsOf(tables[parent])) around.add(next)
  return [...around]
}

/** Whether a limit can take out a table's rows: its own, or that of a table whose rows they lie in. */
export function mayLoseToLimit(tables: TablePlan[], table: number): boolean {
  return [table, ...tablesAround(tables, table)].some((each) => tables[each].limit !== null)
}

/** Whether no row can be written before all have been seen. A limit alone is a sort by no column. */
export function isSorted({ tables }: RowPlan): boolean {
  return tables.some(({ sort, limit }) => sort.length > 0 || limit !== null)
}
