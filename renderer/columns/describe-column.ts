import { constantText, KIND_PATH, ROW_NUMBER_PATH, SOURCE_FILE_PATH } from '../../shared/computed-columns'
import type { Column, Table } from '../../shared/table'
import { number, share } from '../wording/quantities'

const COMPUTED = new Map([
  [KIND_PATH, 'Kind of record'],
  [ROW_NUMBER_PATH, 'Row number'],
  [SOURCE_FILE_PATH, 'File name'],
])

/** Where a column's values come from: its path, or in words where it has none in the file. */
export function sourceOf({ path }: Column): string {
  return COMPUTED.get(path) ?? (constantText(path) === null ? path : 'Fixed text')
}

export function fillOf({ filled, output }: Column, table: Table | null): { short: string; long: string } | null {
  const rows = table?.outputs[output]?.unfilteredRows
  if (filled === null || rows === undefined) return null
  return { short: share(filled, rows), long: `${number(filled)} of ${number(rows)} rows have a value` }
}
