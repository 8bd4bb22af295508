import { createHash } from 'node:crypto'
import { createReadStream, statSync } from 'node:fs'
import { UNNAMED_TABLE } from '../../../../shared/database'
import type { Input } from '../../../../shared/input'
import type { Mapping } from '../../../../shared/mapping'
import { withConnection } from '../../connections/connect'
import type { Connection, NewTable } from '../../connections/connection'
import { workName } from '../../connections/work-names'
import type { DatabaseTarget } from '../export-target'
import { fitTableNames } from './names'

// Each file that is appended or upserted is noted in the database, in the transaction that loads it. A list kept
// anywhere else would be wrong after a kill between the two writes.

const COLUMNS = ['table_name', 'file', 'fingerprint', 'run', 'loaded_at']
export const RECEIPTS: NewTable = {
  name: '_rowan_loads',
  workName: workName('_rowan_loads'),
  columns: COLUMNS.map((name) => ({ name, holds: 'text' })),
  id: null,
  links: [],
}

/** By path. A zip file's members share its digest, and a load asks for it twice. */
const digests = new Map<string, { stamp: string; digest: string }>()

async function digestOf(path: string, signal: AbortSignal | undefined): Promise<string> {
  const { size, mtimeMs, ctimeMs } = statSync(path)
  const stamp = `${size} ${mtimeMs} ${ctimeMs}`
  const known = digests.get(path)
  if (known?.stamp === stamp) return known.digest
  const hash = createHash('sha256')
  for await (const bytes of createReadStream(path, { highWaterMark: 1 << 20, signal })) hash.update(bytes)
  const digest = hash.digest('hex')
  digests.set(path, { stamp, digest })
  return digest
}

/** A file is the same while its name and bytes are, wherever it lies and whenever it was copied there. */
export async function fingerprintsOf(inputs: Input[], signal: AbortSignal | undefined): Promise<string[]> {
  const fingerprints: string[] = []
  for (const { path, name } of inputs) {
    // A file that cannot be read is reported by the reader.
    const digest = await digestOf(path, signal).catch(() => signal?.throwIfAborted())
    fingerprints.push(createHash('sha256').update(`${digest} ${name}`).digest('hex'))
  }
  return fingerprints
}

/** The fingerprints noted for a table; with `run`, only those of that run. The notes of a dropped table count for nothing. */
export async function readReceipts(
  connection: Connection,
  table: string,
  run: string | null,
): Promise<Set<string | null>> {
  if (!(await connection.describe(RECEIPTS.name)) || !(await connection.describe(table))) return new Set()
  const { literal } = connection
  const where = `table_name = ${literal(table)}${run === null ? '' : ` AND run = ${literal(run)}`}`
  return new Set(
    (await connection.run(`SELECT fingerprint FROM ${connection.table(RECEIPTS.name)} WHERE ${where}`)).flat(),
  )
}

export async function forgetReceipts(connection: Connection, table: string): Promise<void> {
  await connection.run(`DELETE FROM ${connection.table(RECEIPTS.name)} WHERE table_name = ${connection.literal(table)}`)
}

export function writeReceipts(
  connection: Connection,
  ref: string,
  { table, run, inputs, fingerprints }: { table: string; run: string; inputs: Input[]; fingerprints: string[] },
): Promise<void> {
  const now = new Date().toISOString()
  return connection.insert(
    ref,
    COLUMNS,
    inputs.map(({ name }, at) => [table, name, fingerprints[at], run, now]),
  )
}

export async function findUnloaded(
  target: DatabaseTarget,
  mapping: Mapping,
  inputs: Input[],
  signal?: AbortSignal,
): Promise<Input[]> {
  // With these the table is named after its record, which only the file can tell.
  if (!mapping.name && (mapping.tidy || mapping.allTables || mapping.tables.length > 0)) return inputs
  const loaded = await withConnection(target, signal, (connection) => {
    const [table] = fitTableNames([mapping.name || UNNAMED_TABLE], connection.limits)
    return readReceipts(connection, table, target.once ? null : target.run)
  })
  if (loaded.size === 0) return inputs
  const fingerprints = await fingerprintsOf(inputs, signal)
  return inputs.filter((_, at) => !loaded.has(fingerprints[at]))
}
