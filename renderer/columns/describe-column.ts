import {
  constantText,
  DEPTH_PATH,
  formulaText,
  KIND_PATH,
  parseLookUp,
  ROW_NUMBER_PATH,
  SOURCE_FILE_PATH,
} from '../../shared/computed-columns'
import { splitPaths } from '../../shared/paths'
import type { Column, Table } from '../../shared/table'
import { nameOfRecord } from '../tables/table-edits'
import { number, share } from '../wording/quantities'

const COMPUTED = new Map([
  [KIND_PATH, 'Kind of record'],
  [DEPTH_PATH, 'Level'],
  [ROW_NUMBER_PATH, 'Row number'],
  [SOURCE_FILE_PATH, 'File name'],
])

/** Where a column's values come from: its path, or in words where it has none in the file. */
export function sourceOf({ path }: Column): string {
  const lookUp = parseLookUp(path)
  if (lookUp) return `${lookUp.field} of ${nameOfRecord(lookUp.list)}, looked up by ${lookUp.id}`
  if (formulaText(path) !== null) return path
  if (constantText(path) !== null) return 'Fixed text'
  return (
    COMPUTED.get(path) ??
    splitPaths(path, '|')
      .join(' or ')
      .replace(/^ancestor::/, '…/')
  )
}

export function fillOf({ filled, output }: Column, table: Table | null): { short: string; long: string } | null {
  const rows = table?.outputs[output]?.unfilteredRows
  if (filled === null || rows === undefined) return null
  return { short: share(filled, rows), long: `${number(filled)} of ${number(rows)} rows have a value` }
}
