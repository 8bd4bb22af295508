/** Paths of the columns that hold no value of the file. */
export const KIND_PATH = 'name()'
export const SOURCE_FILE_PATH = 'source-file()'
export const ROW_NUMBER_PATH = 'row-number()'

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

export function isComputedPath(path: string): boolean {
  return [KIND_PATH, SOURCE_FILE_PATH, ROW_NUMBER_PATH].includes(path) || constantText(path) !== null
}
