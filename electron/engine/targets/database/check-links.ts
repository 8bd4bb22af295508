import { usageError } from '../../../../shared/errors'
import type { Connection } from '../../connections/connection'
import { isSameTable } from './match'
import { loadError } from './refusals'
import type { TableLoad } from './table-load'

/** Throws if the links of the tables that exist mean something else, or if an upsert could not keep them right. */
export function checkLinks(connection: Connection, location: string, tables: TableLoad[], key: string[]): void {
  for (const { name, columns, links, exists, matched } of tables) {
    const references = matched.old?.references ?? []
    for (const { column, table } of links) {
      const isParent = (other: string) => isSameTable(connection, tables[table].name, other)
      const own = references.find((reference) => reference.column === column)
      const isOurs =
        own && (exists ? isParent(own.table) : tables.some((each) => isSameTable(connection, each.name, own.table)))
      // Which link is called `_parent_id` depends on the file, so the same name may have meant another table.
      const hasMoved =
        !own && exists && references.some((other) => !columns.includes(other.column) && isParent(other.table))
      if ((!own || isOurs) && !hasMoved) continue
      const message = `In ${location}, the column ${column} of ${name} does not point to ${tables[table].name}, as it does in this export.`
      throw loadError(location, `${message} Give the tables other names, or use the preset that made them.`)
    }
  }
  if (key.length === 0) return
  const [first, ...others] = tables
  const apart = others.find(({ links }, at) => links.every(({ table }) => table === at + 1))
  const outside = apart ?? first.links.map(({ table }) => tables[table]).find((table) => table !== first)
  if (outside) {
    throw usageError(
      `The key belongs to ${first.name}, and the rows of ${outside.name} do not lie in that table, so they cannot be upserted.`,
    )
  }
  if (key.some((column) => column === first.id || first.links.some((link) => link.column === column))) {
    throw usageError('Rowan numbers the rows of linked tables afresh in each file, so those numbers cannot be the key.')
  }
}
