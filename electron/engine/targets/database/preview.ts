import type { Database, LoadPreview } from '../../../../shared/database'
import { RowanError, usageError } from '../../../../shared/errors'
import type { Input } from '../../../../shared/input'
import type { Mapping, OutputOptions } from '../../../../shared/mapping'
import { isUrl } from '../../../../shared/server-url'
import { findDestination } from '../../../files/destination'
import { withConnection } from '../../connections/connect'
import type { Connection } from '../../connections/connection'
import { matchTables, type TableHeader, tableExists } from './match'
import { fitTableNames } from './names'
import { fingerprintsOf, RECEIPTS, readReceipts } from './receipts'

async function sqliteTables(connection: Connection): Promise<string[]> {
  const rows = await connection.run(`SELECT name FROM main.sqlite_schema WHERE type IN ('table', 'view') ORDER BY name`)
  return rows.flatMap(([name]) => (name === null || name === RECEIPTS.name || name.startsWith('sqlite_') ? [] : name))
}

async function namesLoaded(connection: Connection, table: string, inputs: Input[], signal?: AbortSignal) {
  const loaded = await readReceipts(connection, table, null)
  const fingerprints = loaded.size > 0 ? await fingerprintsOf(inputs, signal) : []
  return inputs.flatMap(({ name }, at) => (loaded.has(fingerprints[at]) ? name : []))
}

/** With no tables, it only tests the connection. */
export function preview(
  database: Database,
  tables: TableHeader[],
  options: OutputOptions,
  signal?: AbortSignal,
  inputs: Input[] = [],
): Promise<LoadPreview> {
  return withConnection(database, signal, async (connection) => {
    const { server, encrypted, notices } = connection
    if (tables.length === 0) {
      const present = isUrl(database.location) ? undefined : await sqliteTables(connection)
      return { server, encrypted, tables: [], refusals: [], notices, present }
    }
    const match = await matchTables(connection, database.location, tables, options)
    const [main] = match.tables
    const addsFiles = main?.action === 'append' && inputs.length > 0
    return {
      server,
      encrypted,
      tables: match.tables.map(({ name, action, old, exists, columns }, index) => ({
        name,
        action,
        columns: columns.map((column, at) => ({
          name: tables[index].columns[at],
          target: exists && !column.existing ? null : column.name,
          type: column.existing?.type ?? null,
        })),
        unfilled: ((exists && old?.columns) || [])
          .filter((each) => !columns.some(({ existing }) => existing === each))
          .map((each) => each.name),
      })),
      refusals: match.refusals.map(({ message }) => message),
      notices: [...notices, ...match.notices],
      loadedBefore: addsFiles ? await namesLoaded(connection, main.name, inputs, signal) : undefined,
    }
  })
}

/** Before the input is read, only the connection and a table that the user named can be checked. */
export async function checkDatabase(
  database: Database,
  { name, output }: Mapping,
  signal?: AbortSignal,
): Promise<void> {
  if (output.ifExists === 'upsert' && output.upsertKey.length === 0) {
    throw usageError('An upsert needs a key: the columns that tell which row is which.')
  }
  if (!isUrl(database.location)) return void findDestination({ path: database.location, overwrite: true, protect: [] })
  await withConnection(database, signal, async (connection) => {
    if (output.ifExists !== 'fail' || !name) return
    const [table] = fitTableNames([name], connection.limits)
    if (await connection.describe(table)) throw new RowanError(tableExists(table, database.location))
  })
}
