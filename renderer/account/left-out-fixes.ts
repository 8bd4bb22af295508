import type { LeftOut } from '../../shared/summary'
import { includePaths } from '../mapping/column-edits'
import { chooseRepeat, editColumns } from '../session/edit-table'
import { showTable } from '../tables/table-actions'

type Fix = NonNullable<LeftOut['fix']>

export function fixLabel(fix: Fix): string {
  if ('columns' in fix) return fix.columns.length > 1 ? 'Add columns' : 'Add column'
  if ('repeat' in fix) return 'Keep all'
  return fix.record.includes('|') || fix.record.endsWith('*') ? 'Add as rows' : 'Use for the rows'
}

export function applyFix(fix: Fix): void {
  if ('columns' in fix) editColumns(includePaths(fix.columns))
  else if ('repeat' in fix) chooseRepeat(fix.repeat, fix.choice)
  else showTable(fix.record)
}

/** The columns that would bring in all that can be had without changing what a row is. */
export function addableColumns(leftOut: LeftOut[]): string[] {
  return [...new Set(leftOut.flatMap(({ fix }) => (fix && 'columns' in fix ? fix.columns : [])))]
}
