import { type Formula, parseFormula } from '../../shared/formula/parse'
import { referencedColumn, unknownColumn } from '../../shared/formula/references'
import { FormulaMistake } from '../../shared/formula/tokens'
import type { ShownColumn } from '../mapping/shown-columns'
import { columnsReadBy } from './follow-columns'

/** A column and all that it is computed from. */
function sourcesOf(column: ShownColumn, columns: ShownColumn[]): ShownColumn[] {
  const sources = new Set([column])
  for (const source of sources) for (const read of columnsReadBy(source, columns)) sources.add(read)
  return [...sources]
}

function checkReferences(formula: Formula, id: string | null, columns: ShownColumn[]): void {
  const others = columns.filter((column) => column.id !== id)
  const outputs = new Set<number>()
  for (const reference of formula.references) {
    const { name } = reference
    const column = referencedColumn(name, others)
    if (!column) throw unknownColumn(name, formula, others)
    const sources = sourcesOf(column, columns)
    if (sources.some((source) => source.id === id))
      throw new FormulaMistake(`${name} is itself computed from this column.`, reference)
    for (const { origin, output } of sources) if (origin !== 'computed') outputs.add(output)
    if (outputs.size > 1) throw new FormulaMistake(`${name} is in another table than the columns before it.`, reference)
  }
}

/** The first mistake in a formula for the column `id`, which is null for a new one. */
export function mistakeIn(text: string, id: string | null, columns: ShownColumn[]): FormulaMistake | null {
  try {
    checkReferences(parseFormula(text), id, columns)
    return null
  } catch (error) {
    if (error instanceof FormulaMistake) return error
    throw error
  }
}
