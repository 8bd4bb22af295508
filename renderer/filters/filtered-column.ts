import type { Condition } from '../../shared/mapping'
import { type PathStep, parseColumnPath } from '../../shared/paths'
import type { Column } from '../../shared/table'

/** The column that a condition reads. Where an element has numbered columns, `line/sku` reads `line[1]/sku`. */
export function filteredColumn(wanted: Condition['column'], columns: Column[]): Column | undefined {
  if ('name' in wanted) return columns.find(({ name }) => name === wanted.name)
  return (
    columns.find(({ path }) => path === wanted.path) ??
    columns.find(({ path }) => path.replaceAll('[1]', '') === wanted.path)
  )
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
