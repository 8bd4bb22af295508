import { RowanError } from '../../../../shared/errors'
import { type Connection, isFault } from '../../connections/connection'

export function loadError(location: string, message: string, passing = false): RowanError {
  return new RowanError({ kind: 'output', file: location, message, ...(passing && { passing }) })
}

/** If `work` fails, the transaction goes on as though it had not been tried. */
export async function attempt(connection: Connection, work: () => Promise<unknown>): Promise<void> {
  await connection.run('SAVEPOINT rowan')
  try {
    await work()
  } catch (error) {
    // A fault that has ended the whole transaction is the one to report.
    await connection.run('ROLLBACK TO SAVEPOINT rowan').catch(() => Promise.reject(error))
    throw error
  }
  await connection.run('RELEASE SAVEPOINT rowan')
}

interface Rows {
  location: string
  table: string
  /** Counted from 0, and without `to`. */
  from: number
  to: number
}

/**
 * Writes a range of rows. Servers seldom say which row they refuse, and never in the same way, so a refused range is
 * halved until one row is left.
 */
export async function writeNamingRefusal(
  connection: Connection,
  { location, table, from, to }: Rows,
  write: (from: number, to: number) => Promise<unknown>,
): Promise<void> {
  const refusalOf = (start: number, end: number) =>
    attempt(connection, () => write(start, end)).then(
      () => null,
      (error) => (isFault(error, 'refused') ? error : Promise.reject(error)),
    )
  const whole = await refusalOf(from, to)
  if (!whole) return
  let [start, end] = [from, to]
  while (end - start > 1) {
    const middle = Math.floor((start + end) / 2)
    if (await refusalOf(start, middle)) end = middle
    else start = middle
  }
  const own = await refusalOf(start, end)
  const what = own ? `Row ${start + 1}` : 'A row'
  throw loadError(location, `${what} was refused by the table ${table} in ${location}: ${(own ?? whole).reason}`)
}
