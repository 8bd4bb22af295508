import type { Condition } from '../../shared/mapping'
import { type PathStep, parseColumnPath } from '../../shared/paths'
import type { Column } from '../../shared/table'

/** The column that a condition reads. `line/sku` tests every line, so it is none of the numbered columns. */
export function filteredColumn(wanted: Condition['column'], columns: Column[]): Column | undefined {
  return columns.find(({ name, path }) => ('name' in wanted ? name === wanted.name : path === wanted.path))
}

function stepInWords({ label, key, position }: PathStep): string {
  return [label.replace(/^@/, ''), key?.value, position].filter(Boolean).join(' ')
}

/** For a field that has no column in the present repeat mode, and is still filtered by: "sku of line 1". */
export function pathInWords(path: string): string {
  try {
    return parseColumnPath(path).steps.map(stepInWords).reverse().join(' of ') || path
  } catch {
    // A preset may hold anything, and the engine says what is wrong with it.
    return path
  }
}
