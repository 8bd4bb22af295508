import type { Account, MissingRows } from './summary'
import { count, someOf } from './wording'

const KINDS_NAMED = 2

/** "29 rows in BUYMF, SELLSTOCK and 1 more are not in this table" */
export function describeMissingRows({ rows, kinds }: MissingRows): string {
  const named =
    kinds.length > KINDS_NAMED ? [...kinds.slice(0, KINDS_NAMED), `${kinds.length - KINDS_NAMED} more`] : kinds
  return `${count(rows, 'row')} in ${someOf(named)} ${rows === 1 ? 'is' : 'are'} not in this table`
}

/** "20 rows in 2 other tables" */
export function describeOtherTables(tables: Account['otherTables']): string {
  const rows = tables.reduce((sum, table) => sum + table.rows, 0)
  return `${count(rows, 'row')} in ${count(tables.length, 'other table')}`
}
