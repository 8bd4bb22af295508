import { userInfo } from 'node:os'
import { checkServerIdentity } from 'node:tls'
import pg from 'pg'
import Cursor from 'pg-cursor'
import pgpass from 'pgpass'
import type { Database } from '../../../shared/database'
import { readSslMode, SERVERS, type ServerUrl } from '../../../shared/server-url'
import {
  type Cell,
  type Connection,
  DatabaseFault,
  type FaultKind,
  type Limits,
  type NewColumn,
  QUERY_BATCH_ROWS,
  doubleQuoted as quote,
  sentence,
  standardUpdateFrom,
} from './connection'
import { describeTable, queryColumnOf } from './postgres-catalog'
import { copyIn } from './postgres-copy'
import { CONNECT_TIMEOUT_MS, hostOf, LOCK_TIMEOUT_SECONDS, reachServer, type Tls } from './reach-server'
import { tableKey } from './work-names'

const SYSTEM_COLUMNS = /^(tableoid|xmin|cmin|xmax|cmax|ctid)$/
const LIMITS: Limits = {
  label: 'PostgreSQL',
  longestName: 63,
  lengthOf: (name) => Buffer.byteLength(name),
  mostColumns: 1600,
  tableName: (name) => name,
  columnName: (name) => name.replace(SYSTEM_COLUMNS, '$&_'),
  fold: (name) => name,
  ignoresTableCase: false,
}
const TYPES: Record<NewColumn['holds'], string> = {
  text: 'text',
  key: 'bigint',
  decimal: 'numeric',
  date: 'date',
  timestamp: 'timestamp',
  zoned: 'timestamptz',
}
const AS_TEXT = { getTypeParser: () => (text: string) => text }
const SET_UP = `SET client_encoding = 'UTF8'; SET DateStyle = 'ISO'; SET extra_float_digits = 3; SET bytea_output = 'hex';
  SET lock_timeout = '${LOCK_TIMEOUT_SECONDS}s'`

/** By SQLSTATE. An error without one comes from the socket. */
function kindOf(error: Error): FaultKind {
  if (!(error instanceof pg.DatabaseError) || /^(08|57P|25P03)/.test(error.code ?? '')) return 'lost'
  if (/^(40|55P03|53300)/.test(error.code ?? '')) return 'busy'
  return /^(22|23|27|44|54|P0)/.test(error.code ?? '') ? 'refused' : 'other'
}

function reasonOf({ message, detail, where }: Error & { detail?: string; where?: string }): string {
  const column = /^COPY .*?, line \d+, column (.*?): "/.exec(where ?? '')?.[1]
  return [sentence(column ? `${message} (column ${column})` : message), detail && sentence(detail)].join(' ').trim()
}

function open(url: ServerUrl, { location, password }: Database, signal: AbortSignal | undefined) {
  const { env } = process
  const host = hostOf(url, env.PGHOST)
  const user = url.user || env.PGUSER || userInfo().username
  const port = Number(url.port || env.PGPORT || SERVERS.postgres.port)
  const place = { host, port, user, database: url.database || env.PGDATABASE || user }
  const parameters = {
    sslmode: env.PGSSLMODE && !url.parameters.sslmode ? readSslMode(env.PGSSLMODE) : undefined,
    sslrootcert: env.PGSSLROOTCERT,
    sslcert: env.PGSSLCERT,
    sslkey: env.PGSSLKEY,
    ...url.parameters,
  }
  async function findPassword(): Promise<string> {
    const found = password || env.PGPASSWORD || (await new Promise<string | undefined>((done) => pgpass(place, done)))
    if (!found) throw new Error('the server asks for a password, and none was given.')
    return found
  }
  const sslOf = ({ checksAuthority, checksName, ...files }: Tls) => ({
    ...files,
    rejectUnauthorized: checksAuthority,
    checkServerIdentity: (_: string, certificate: Parameters<typeof checkServerIdentity>[1]) =>
      checksName ? checkServerIdentity(host, certificate) : undefined,
  })
  return reachServer(
    { location, host, parameters },
    {
      async open(tls, onCancel) {
        const client = new pg.Client({
          ...place,
          password: findPassword,
          ssl: tls ? sslOf(tls) : false,
          application_name: 'Rowan',
          connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
          keepAlive: true,
          keepAliveInitialDelayMillis: 30_000,
          types: AS_TEXT,
        })
        // The call under way, or the next, reports it. Unheard, it would end the process.
        client.on('error', () => {})
        const drop = () => client.connection.stream.destroy()
        onCancel(drop)
        await client.connect().catch((error) => {
          drop()
          throw error
        })
        return client
      },
      lacksTls: ({ message }) => message.includes('does not support SSL'),
      mayPass: (error) =>
        error instanceof pg.DatabaseError ? kindOf(error) !== 'other' : /timeout|terminated/i.test(error.message),
    },
    signal,
  )
}

function csvOf(rows: Cell[][]): Buffer {
  const cellOf = (cell: Cell) => (cell === null ? '' : `"${String(cell).replaceAll('"', '""')}"`)
  return Buffer.from(rows.map((row) => `${row.map(cellOf).join(',')}\n`).join(''))
}

export async function connectPostgres(url: ServerUrl, access: Database, signal?: AbortSignal): Promise<Connection> {
  const { client, encrypted, notices } = await open(url, access, signal)
  const faultOf = (error: Error) => new DatabaseFault(kindOf(error), reasonOf(error), access.location)
  const call = <T>(work: Promise<T>) => work.catch((error) => Promise.reject(faultOf(error)))
  const run = async (text: string) => (await call(client.query({ text, rowMode: 'array' }))).rows ?? []
  const literal = pg.escapeLiteral
  const list = (columns: string[]) => columns.map(quote).join(', ')
  let ended: Promise<void> | undefined
  function close(): Promise<void> {
    // `end` drops the socket at once when a statement is under way.
    ended ??= client.end().catch(() => {})
    return ended
  }

  let version: string
  let schema: string | null
  try {
    await run(SET_UP)
    if (url.parameters.schema) {
      const path = `${literal(`${quote(url.parameters.schema)}, `)} || current_setting('search_path')`
      await run(`SELECT set_config('search_path', ${path}, false)`)
    }
    ;[[version, schema]] = await run(`SELECT current_setting('server_version'), current_schema()`)
  } catch (error) {
    await close()
    throw error
  }
  const home = url.parameters.schema ?? schema ?? 'public'
  const table = (name: string) => `${quote(home)}.${quote(name)}`

  const copy = (ref: string, columns: string[], csv: Uint8Array[], onSent?: () => void) =>
    call(copyIn(client, `COPY ${ref} (${list(columns)}) FROM STDIN (FORMAT csv)`, csv, onSent))

  return {
    limits: LIMITS,
    server: `PostgreSQL ${version.split(' ')[0]}`,
    encrypted,
    notices,
    ddlRollsBack: true,
    isLooselyTyped: false,
    quote,
    table,
    literal,
    typeOf: ({ holds }) => TYPES[holds],
    updateFrom: standardUpdateFrom,
    run,
    async *query(sql) {
      await run('BEGIN READ ONLY')
      // A cursor takes one statement only, so the text cannot end the transaction and go on.
      const cursor = client.query(new Cursor(sql, undefined, { rowMode: 'array', types: AS_TEXT }))
      const read = () =>
        new Promise<[(string | null)[][], pg.FieldDef[]]>((resolve, reject) =>
          cursor.read(QUERY_BATCH_ROWS, (error, rows, result) =>
            error ? reject(error) : resolve([rows, result?.fields ?? []]),
          ),
        )
      let [rows, fields] = await call(read())
      const columns = fields.map(queryColumnOf)
      for (;;) {
        yield { columns, rows: rows.map((row) => row.map((text, at) => text && columns[at].print(text))) }
        if (rows.length < QUERY_BATCH_ROWS) return
        ;[rows] = await call(read())
      }
    },
    describe: (name) => describeTable(run, literal(table(name))),
    // At a stricter level, what another load committed before this one had its lock would stay out of sight.
    begin: async () => void (await run('BEGIN ISOLATION LEVEL READ COMMITTED')),
    lock: async (name) =>
      (await run(`SELECT pg_try_advisory_xact_lock(${BigInt(`0x${tableKey(table(name))}`)})`))[0][0] === 't',
    async create({ workName, columns }) {
      const definitions = columns.map(({ name, holds }) => `${quote(name)} ${TYPES[holds]}`)
      await run(`CREATE TABLE ${table(workName)} (${definitions.join(', ')})`)
    },
    async addKeys({ name, id, links }) {
      if (id) await run(`ALTER TABLE ${table(name)} ADD PRIMARY KEY (${quote(id)})`)
      for (const { column, optional } of links) {
        if (!optional) await run(`ALTER TABLE ${table(name)} ALTER ${quote(column)} SET NOT NULL`)
        await run(`CREATE INDEX ON ${table(name)} (${quote(column)})`)
      }
      for (const link of links.filter((each) => each.isForward || each.table === name)) {
        const parent = `${table(link.table)} (${quote(link.id)})`
        await run(`ALTER TABLE ${table(name)} ADD FOREIGN KEY (${quote(link.column)}) REFERENCES ${parent}`)
      }
    },
    async retype(ref, columns) {
      const changes = columns.map(
        ({ name, holds }) => `ALTER ${quote(name)} TYPE ${TYPES[holds]} USING ${quote(name)}::${TYPES[holds]}`,
      )
      await run(`ALTER TABLE ${ref} ${changes.join(', ')}`)
    },
    async createScratch(name, definition) {
      await run(`CREATE TEMPORARY TABLE ${quote(name)} ${definition.replace(/^AS |$/, ' ON COMMIT DROP $&')}`)
      return `pg_temp.${quote(name)}`
    },
    async indexScratch(name, columns) {
      await run(`CREATE INDEX ON pg_temp.${quote(name)} (${list(columns)}); ANALYZE pg_temp.${quote(name)}`)
    },
    insert: (ref, columns, rows) => copy(ref, columns, [csvOf(rows)]),
    copy,
    async publish(tables) {
      const old = tables.filter(({ replaces }) => replaces).map(({ name }) => table(name))
      if (old.length > 0) await run(`DROP TABLE ${old.join(', ')}`)
      for (const { workName, name } of tables) await run(`ALTER TABLE ${table(workName)} RENAME TO ${quote(name)}`)
    },
    commit: async () => void (await run('COMMIT')),
    close,
  }
}
