import { createHash } from 'node:crypto'

/** Stands for a table in locks and in the names of its work tables. Letter case does not count, as on some servers. */
export function tableKey(table: string): string {
  return createHash('sha256').update(table.toLowerCase()).digest('hex').slice(0, 15)
}

/** A new table has the first name until it is whole, and the table that it replaces has the second until it is dropped. */
export function workName(table: string, age: 'new' | 'old' = 'new'): string {
  return `_rowan_${age}_${tableKey(table)}`
}

/** The `tableKey` in a work table's name. */
export function keyInWorkName(name: string): string | undefined {
  return /^_rowan_(?:new|old)_([\da-f]{15})$/.exec(name)?.[1]
}
