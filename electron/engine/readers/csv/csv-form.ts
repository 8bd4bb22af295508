import type { ValueType } from '../../../../shared/mapping'

export const LF = 0x0a
export const CR = 0x0d
export const QUOTE = 0x22

/** The two characters that give a file its form. Each is ASCII. */
export interface Separators {
  delimiter: number
  /** LF, which a CR may stand before; or CR, in a file that has no LF between its rows. */
  newline: number
}

/** What the head of a CSV file says about the rest. It is plain data, and goes to the threads with each block. */
export interface CsvForm extends Separators {
  /** One for each column, no two alike. */
  names: string[]
  /** The header as written, by which it is known when it comes again. Null when the file has none. */
  header: string[] | null
  /** How many cells a row may have without being called long: a header can end in empty ones. */
  longest: number
  /** For a query's result: each column's type. Every line is then a row, even one of empty cells. */
  types?: ValueType[]
  /** Where the rows start. */
  offset: number
  line: number
}

/** The name of a column that the header does not name. `taken` has the others. */
export function numberedName(index: number, taken: { has(name: string): boolean }): string {
  let name = `column_${index + 1}`
  while (taken.has(name)) name += '_'
  return name
}

export const isBlank = (cell: string): boolean => cell.trim() === ''

/** How many cells a row has, without the empty ones at its end. */
export function reachOf(cells: string[]): number {
  let reach = cells.length
  while (reach > 0 && cells[reach - 1] === '') reach--
  return reach
}
