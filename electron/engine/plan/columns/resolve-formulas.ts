import { RowanError, usageError } from '../../../../shared/errors'
import { FORMULA_LIMITS, type Formula, parseFormula } from '../../../../shared/formula/parse'
import { namingMistakes, referencedColumn, unknownColumn } from '../../../../shared/formula/references'
import { resultType } from '../../../../shared/formula/result-type'
import { FormulaMistake } from '../../../../shared/formula/tokens'
import type { TableContext } from '../table-context'
import { sourceOf } from './column-source'
import type { ResolvedColumn } from './list-columns'
import { valueTypeOf } from './value-type'

/** A field that a formula names by its path, though it is no column. Undefined where the file has no such field. */
function unlistedColumn(path: string, context: TableContext): ResolvedColumn | undefined {
  try {
    const source = sourceOf(path, { ...context, mapping: { ...context.mapping, otherColumns: 'leave-out' } })
    if (source.found === null || source.cell.kind === 'formula') return undefined
    return { source, name: path, included: false, transforms: [], listed: false, wanted: false }
  } catch (error) {
    if (error instanceof RowanError) return undefined
    throw error
  }
}

/** Sets `ResolvedColumn.formula` for the formulas among `used`, and for those that they read. */
export function resolveFormulas(used: ResolvedColumn[], columns: ResolvedColumn[], context: TableContext): void {
  const formulas = new Set(used.filter(({ source }) => source.cell.kind === 'formula'))
  if (formulas.size === 0) return
  if (formulas.size > FORMULA_LIMITS.perTable)
    throw usageError(`A table may have up to ${FORMULA_LIMITS.perTable} formulas.`)
  const named = columns.map((column) => ({ ...column, path: column.source.path, column }))
  const open = new Set<ResolvedColumn>()

  function inputsOf(column: ResolvedColumn, formula: Formula): ResolvedColumn[] {
    const others = named.filter((other) => other.column !== column)
    return formula.names.map((name) => {
      const input = referencedColumn(name, others)?.column ?? unlistedColumn(name, context)
      if (!input) throw unknownColumn(name, formula, others)
      const [place] = formula.references.filter((reference) => reference.name === name)
      if (open.has(input)) throw new FormulaMistake(`${name} is itself computed from this column.`, place)
      resolve(input)
      return input
    })
  }

  function resolve(column: ResolvedColumn): void {
    const { cell } = column.source
    if (cell.kind !== 'formula' || column.formula) return
    open.add(column)
    column.formula = namingMistakes(column.name, cell.text, () => {
      const formula = parseFormula(cell.text)
      const inputs = inputsOf(column, formula)
      const type = resultType(
        formula.expression,
        inputs.map((input) => valueTypeOf(input.source, input, context)),
      )
      const fields = [...new Set(inputs.flatMap(fieldColumnsOf))]
      return { inputs, fields, type: type === 'any' ? 'text' : type === 'mixed' ? 'number' : type }
    })
    open.delete(column)
  }

  for (const column of formulas) resolve(column)
}

/** The columns that take a column's values from the file: itself, or those that its formula reads in the end. */
export function fieldColumnsOf(column: ResolvedColumn): ResolvedColumn[] {
  return column.formula?.fields ?? (column.source.fields.length > 0 ? [column] : [])
}
