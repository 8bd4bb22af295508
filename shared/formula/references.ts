import { formulaText } from '../computed-columns'
import { usageError } from '../errors'
import { type Formula, parseFormula } from './parse'
import { FormulaMistake, printReference } from './tokens'

export interface NamedColumn {
  name: string
  path: string
  included: boolean
}

/** The column that `[name]` means among the others of a table: an exported one first, and by its path last. */
export function referencedColumn<T extends NamedColumn>(name: string, others: T[]): T | undefined {
  const named = others.filter((column) => column.name === name)
  return named.find((column) => column.included) ?? named[0] ?? others.find((column) => column.path === name)
}

export function unknownColumn(name: string, { references }: Formula, others: NamedColumn[]): FormulaMistake {
  const typed = name.trim().toLowerCase()
  const close =
    others.find((column) => column.name.toLowerCase() === typed) ??
    others.find((column) => column.name.toLowerCase().includes(typed))
  const hint = close ? ` Did you mean ${printReference(close.name)}?` : ''
  const [place] = references.filter((reference) => reference.name === name)
  return new FormulaMistake(`There is no other column called "${name}".${hint}`, place)
}

/** Null for the path of any other column, and for a formula that cannot be read. */
export function formulaAt(path: string): Formula | null {
  const text = formulaText(path)
  try {
    return text === null ? null : parseFormula(text)
  } catch (error) {
    if (error instanceof FormulaMistake) return null
    throw error
  }
}

const EXCERPT_REACH = 36

/** Runs something that reads a column's formula, and words a mistake with the column's name and its place. */
export function namingMistakes<T>(name: string | null, text: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof FormulaMistake)) throw error
    const start = Math.max(0, error.from - EXCERPT_REACH)
    const shown = text.slice(start, error.from + EXCERPT_REACH).replace(/\s/g, ' ')
    const where = `The formula${name === null ? '' : ` of ${name}`} has a mistake at character ${error.from + 1}.`
    throw usageError(`${where} ${error.message}\n${shown}\n${' '.repeat(error.from - start)}^`)
  }
}
