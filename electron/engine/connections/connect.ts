import { isUrl, parseServerUrl } from '../../../shared/server-url'
import type { Access, Connection } from './connection'

/** Loads only the driver that is needed. `read` never creates, copies or locks a SQLite file. */
export async function connect(access: Access, purpose: 'read' | 'write', signal?: AbortSignal): Promise<Connection> {
  signal?.throwIfAborted()
  if (!isUrl(access.location)) return (await import('./sqlite')).openSqlite(access, purpose)
  const { url } = parseServerUrl(access.location)
  if (url.kind === 'mysql') return (await import('./mysql')).connectMysql(url, access, signal)
  return (await import('./postgres')).connectPostgres(url, access, signal)
}

/** Runs `use` with a connection for reading, which a cancel closes. */
export async function withConnection<T>(
  access: Access,
  signal: AbortSignal | undefined,
  use: (connection: Connection) => Promise<T>,
): Promise<T> {
  const connection = await connect(access, 'read', signal)
  const close = () => void connection.close()
  signal?.addEventListener('abort', close)
  try {
    signal?.throwIfAborted()
    return await use(connection)
  } catch (error) {
    signal?.throwIfAborted()
    throw error
  } finally {
    signal?.removeEventListener('abort', close)
    await connection.close()
  }
}
