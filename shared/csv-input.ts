import type { Mapping } from './mapping'

/**
 * To the rest of Rowan a CSV file is a document: this root, a `row` element for each row, and in it an element for
 * each column. No XML name has a `#`, so no XML file is ever taken for one.
 */
export const CSV_ROOT = '#csv'
export const CSV_ROW = 'row'
export const CSV_RECORD = `/${CSV_ROOT}/${CSV_ROW}`

export function hasCsvName(name: string): boolean {
  return /\.(csv|tsv|tab)(\.gz)?$/i.test(name)
}

/** Which files a folder gives. A mapping asks for CSV by saying so, or by having been made from a CSV file. */
export function formatInFolders({ input, record }: Mapping): 'xml' | 'csv' {
  return input.format ?? (record === CSV_RECORD ? 'csv' : 'xml')
}
