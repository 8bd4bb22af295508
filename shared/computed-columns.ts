import { splitPaths } from './paths'

/** Paths of the columns that hold no value of the record or its parents. */
export const KIND_PATH = 'name()'
export const SOURCE_FILE_PATH = 'source-file()'
export const ROW_NUMBER_PATH = 'row-number()'
/** 1 for a record that lies in no other of its table, 2 for one that lies in one, and so on. */
export const DEPTH_PATH = 'depth()'

/** A constant column's path is its text in double quotes, as in JSON. */
export function constantPath(text: string): string {
  return JSON.stringify(text)
}

/** The text of a constant column, or null for any other path. */
export function constantText(path: string): string | null {
  if (!path.startsWith('"')) return null
  try {
    return JSON.parse(path) as string
  } catch {
    return null
  }
}

/** A formula column's path is its formula after `=`, as in a spreadsheet. */
export function formulaPath(text: string): string {
  return `=${text.trim().replace(/^=\s*/, '')}`
}

/** The formula of a formula column, or null for any other path. */
export function formulaText(path: string): string | null {
  return path.startsWith('=') ? path.slice(1) : null
}

/** A column that holds a field of the entry in another list that has the same id. */
export interface LookUp {
  /** The column with the id, from the record. */
  id: string
  /** The record path of the other list. */
  list: string
  /** From an entry of that list: its id, and the field to take. */
  key: string
  field: string
}

export function lookUpPath({ id, list, key, field }: LookUp): string {
  return `look-up(${[id, list, key, field].join(', ')})`
}

/** Null for any other path. */
export function parseLookUp(path: string): LookUp | null {
  const parts = splitPaths(/^look-up\((.*)\)$/s.exec(path)?.[1] ?? '', ',')
  const [id, list, key, field] = parts
  return parts.length === 4 ? { id, list, key, field } : null
}

export function isComputedPath(path: string): boolean {
  const named = [KIND_PATH, SOURCE_FILE_PATH, ROW_NUMBER_PATH, DEPTH_PATH]
  return named.includes(path) || [constantText, formulaText, parseLookUp].some((read) => read(path) !== null)
}

/** The paths of the file's fields that a column reads: several for alternatives such as `total|deal/total`. */
export function fieldPathsOf(path: string): string[] {
  const id = parseLookUp(path)?.id
  return id === undefined && isComputedPath(path) ? [] : splitPaths(id ?? path, '|')
}
