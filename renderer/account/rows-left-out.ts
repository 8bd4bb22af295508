import type { Account, MissingRows } from '../../shared/summary'
import { count, someOf } from '../../shared/wording'

const KINDS_NAMED = 2

/** "29 rows in BUYMF, SELLSTOCK and 1 more are not in this table". */
export function describeMissingRows({ rows, kinds }: MissingRows): string {
  const more = kinds.length - KINDS_NAMED
  const named = someOf(more > 0 ? [...kinds.slice(0, KINDS_NAMED), `${more} more`] : kinds)
  return `${count(rows, 'row')} in ${named} ${rows === 1 ? 'is' : 'are'} not in this table`
}

/** "20 rows in 2 other tables not exported". */
export function describeOtherTables(tables: Account['otherTables']): string {
  const rows = tables.reduce((sum, table) => sum + table.rows, 0)
  return `${count(rows, 'row')} in ${count(tables.length, 'other table')} not exported`
}
