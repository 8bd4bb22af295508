import { isIP, connect as openSocket, type Socket } from 'node:net'
import { userInfo } from 'node:os'
import mysql from 'mysql2'
import type { Database } from '../../../shared/database'
import { usageError } from '../../../shared/errors'
import { SERVERS, type ServerUrl } from '../../../shared/server-url'
import {
  type Connection,
  DatabaseFault,
  type FaultKind,
  type Limits,
  type NewColumn,
  QUERY_BATCH_ROWS,
  type QueryBatch,
  sentence,
} from './connection'
import { describeTable, queryColumnOf } from './mysql-catalog'
import { CONNECT_TIMEOUT_MS, hostOf, LOCK_TIMEOUT_SECONDS, reachServer } from './reach-server'
import { keyInWorkName, tableKey, workName } from './work-names'

const cleanName = (name: string) => name.replace(/[\u{10000}-\u{10ffff}]|\s$/gu, '_')
const LIMITS: Limits = {
  label: 'MySQL',
  longestName: 64,
  lengthOf: (name) => name.length,
  mostColumns: 1000,
  tableName: cleanName,
  columnName: (name) => cleanName(name).replace(/^db_(row_id|trx_id|roll_ptr)$/i, '$&_'),
  fold: (name) => name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase(),
  ignoresTableCase: false,
}
/** A decimal column has a fixed number of places. These leave room for the rows that are appended later. */
const DECIMAL_PLACES = { least: 10, most: 30 }
/** Well below the smallest `max_allowed_packet` that servers come with, even at three bytes a character. */
const STATEMENT_LENGTH = 256 * 1024
const TEXT = 'LONGTEXT CHARACTER SET utf8mb4 COLLATE utf8mb4_bin'
// Without a strict mode the server would cut values short. Setting the mode also ensures that backslashes escape.
const SET_UP = `SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION,NO_AUTO_VALUE_ON_ZERO', autocommit = 0,
  lock_wait_timeout = ${LOCK_TIMEOUT_SECONDS}`

const quote = (name: string) => mysql.escapeId(name, true)
const list = (columns: string[]) => columns.map(quote).join(', ')

function typeOf({ holds, scale = 0 }: NewColumn): string | null {
  if (holds === 'decimal') {
    return scale > DECIMAL_PLACES.most ? null : `DECIMAL(65,${Math.max(scale, DECIMAL_PLACES.least)})`
  }
  return { text: TEXT, key: 'BIGINT', date: 'DATE', timestamp: 'DATETIME(6)', zoned: null }[holds]
}

function kindOf({ errno = 0, sqlState = '', fatal }: Partial<mysql.QueryError>): FaultKind {
  // The server is shutting down, or someone has ended the connection.
  if (fatal || errno <= 0 || [1053, 1927, 4031].includes(errno)) return 'lost'
  // Too many connections, a lock that was waited for too long, a deadlock, and a statement that was stopped.
  if ([1040, 1205, 1213, 1317].includes(errno)) return 'busy'
  // The numbers are for a row that is too large, a missing or wrong value, and a failed check.
  return /^(01|22|23|45)/.test(sqlState) || [1118, 1364, 1366, 3819].includes(errno) ? 'refused' : 'other'
}

function open(url: ServerUrl, { location, password }: Database, signal: AbortSignal | undefined) {
  const { env } = process
  const host = hostOf(url, env.MYSQL_HOST)
  const port = Number(url.port || env.MYSQL_TCP_PORT || SERVERS.mysql.port)
  if (!url.database) throw usageError(`${location} names no database. Add its name after the last slash.`)
  return reachServer<{ driver: mysql.Connection; socket: Socket }>(
    { location, host, parameters: url.parameters },
    {
      open(tls, onCancel) {
        // The driver would compare the certificate with "localhost" instead.
        if (tls?.checksName && isIP(host)) {
          throw usageError(
            'To check a MySQL server’s certificate, give its host by name, or use sslmode=verify-ca with sslrootcert.',
          )
        }
        const socket = host.startsWith('/') ? openSocket(host) : openSocket({ host, port, noDelay: true })
        socket.setKeepAlive(true, 30_000)
        const driver = mysql.createConnection({
          stream: socket,
          host,
          user: url.user || userInfo().username,
          password: password || env.MYSQL_PWD,
          database: url.database,
          charset: 'utf8mb4',
          connectTimeout: CONNECT_TIMEOUT_MS,
          // A server may ask the client for any of its files, unless this is off.
          flags: ['-LOCAL_FILES'],
          ssl: tls
            ? {
                ca: tls.ca,
                cert: tls.cert,
                key: tls.key,
                rejectUnauthorized: tls.checksAuthority,
                verifyIdentity: tls.checksName,
              }
            : undefined,
          rowsAsArray: true,
          typeCast: false,
        })
        onCancel(() => socket.destroy(new Error('Cancelled')))
        return new Promise((resolve, reject) => {
          const fail = (error: Error) => {
            socket.destroy()
            reject(error)
          }
          driver.on('error', fail).connect((error) => (error ? fail(error) : resolve({ driver, socket })))
        })
      },
      lacksTls: (error) => (error as mysql.QueryError).code === 'HANDSHAKE_NO_SSL_SUPPORT',
      mayPass: (error) =>
        /^(PROTOCOL_CONNECTION_LOST|ER_CON_COUNT_ERROR|ER_SERVER_SHUTDOWN)$/.test((error as mysql.QueryError).code),
    },
    signal,
  )
}

export async function connectMysql(url: ServerUrl, access: Database, signal?: AbortSignal): Promise<Connection> {
  const { client, encrypted, notices } = await open(url, access, signal)
  const { driver, socket } = client
  // The server counts rows from the start of its statement, which says nothing to the user.
  const faultOf = (error: Error) =>
    new DatabaseFault(kindOf(error), sentence(error.message.replace(/ at row \d+$/, '')), access.location)
  const waiting = new Set<(error: Error) => void>()
  let gone: Error | undefined
  function lose(error: Error): void {
    gone ??= error
    for (const fail of waiting) fail(gone)
  }
  driver.on('error', lose)

  function run(sql: string): Promise<(string | null)[][]> {
    return new Promise((resolve, reject) => {
      const fail = (error: Error) => reject(faultOf(error))
      if (gone) return fail(gone)
      waiting.add(fail)
      driver.query(sql, (error, result) => {
        waiting.delete(fail)
        if (error) return fail(error)
        const rows = Array.isArray(result) ? (result as unknown as (Buffer | null)[][]) : []
        resolve(rows.map((row) => row.map((cell) => cell?.toString() ?? null)))
      })
    })
  }

  async function close(): Promise<void> {
    const isIdle = !gone && waiting.size === 0
    lose(new Error('Rowan closed it'))
    // A goodbye keeps a warning out of the server's log.
    if (isIdle) await new Promise((resolve) => socket.once('close', resolve) && driver.end(resolve))
    socket.destroy()
  }

  async function* query(sql: string): AsyncIterable<QueryBatch> {
    // For the session, since a statement that makes or drops a table would end a read-only transaction and go on.
    await run('SET SESSION TRANSACTION READ ONLY')
    await run('SET SESSION net_write_timeout = 3600')
    let columns: ReturnType<typeof queryColumnOf>[] = []
    let rows: QueryBatch['rows'] = []
    const stream = driver
      .query(sql)
      .on('fields', (fields?: mysql.FieldPacket[]) => {
        columns = fields?.map(queryColumnOf) ?? columns
      })
      .stream({ highWaterMark: QUERY_BATCH_ROWS })
    const fail = (error: Error) => void stream.destroy(error)
    waiting.add(fail)
    try {
      for await (const row of stream) {
        if (!Array.isArray(row)) continue
        if (rows.push(row.map((cell, at) => cell && columns[at].print(cell))) < QUERY_BATCH_ROWS) continue
        yield { columns, rows }
        rows = []
      }
    } catch (error) {
      throw faultOf(error as Error)
    }
    waiting.delete(fail)
    yield { columns, rows }
  }

  const [[version, foldsCase]] = await run('SELECT VERSION(), @@lower_case_table_names').catch(async (error) => {
    await close()
    throw error
  })
  const lockName = (key: string) => `'rowan ${tableKey(url.database)} ${key}'`
  const lockKey = async (key: string) => (await run(`SELECT GET_LOCK(${lockName(key)}, 1)`))[0][0] === '1'

  async function drop(tables: string[]): Promise<void> {
    // They may point to one another.
    await run('SET foreign_key_checks = 0')
    await run(`DROP TABLE IF EXISTS ${list(tables)}`).finally(() => run('SET foreign_key_checks = 1'))
  }

  return {
    limits: { ...LIMITS, ignoresTableCase: foldsCase !== '0' },
    server: `${/mariadb/i.test(version as string) ? 'MariaDB' : 'MySQL'} ${version?.split('-')[0]}`,
    encrypted,
    notices,
    ddlRollsBack: false,
    isLooselyTyped: false,
    quote,
    table: quote,
    literal: mysql.escape,
    typeOf,
    updateFrom: (ref, otherRef, sets, where) =>
      `UPDATE ${ref} AS t, ${otherRef} AS s SET ${sets.map(([column, value]) => `t.${quote(column)} = ${value}`).join(', ')} WHERE ${where}`,
    run,
    query,
    describe: (name) => describeTable(run, name, mysql.escape(name), foldsCase !== '0'),
    async begin() {
      await run(SET_UP)
      // InnoDB otherwise refuses a table of some hundred text columns, because a row might not fit. Not every user may.
      await run('SET SESSION innodb_strict_mode = 0').catch(() => {})
    },
    lock: (name) => lockKey(tableKey(name)),
    async create({ workName, columns, id }) {
      const definitions = columns.map((column) => `${quote(column.name)} ${typeOf(column)}`)
      const key = id ? [`PRIMARY KEY (${quote(id)})`] : []
      await run(
        `CREATE TABLE ${quote(workName)} (${[...definitions, ...key].join(', ')}) ENGINE = InnoDB CHARSET = utf8mb4`,
      )
    },
    async addKeys({ workName, name, links }) {
      // The server names a key after its table, with this much added. InnoDB checks each row as it comes, so a key
      // to a table that is filled later, or to the table itself, would refuse rows that are right.
      const hasRoom = `${name}_ibfk_99`.length <= LIMITS.longestName
      const changes = links.flatMap(({ column, workTable, id, optional, isForward }) => [
        ...(optional ? [] : [`MODIFY ${quote(column)} BIGINT NOT NULL`]),
        `ADD INDEX (${quote(column)})`,
        ...(isForward && hasRoom
          ? [`ADD FOREIGN KEY (${quote(column)}) REFERENCES ${quote(workTable)} (${quote(id)})`]
          : []),
      ])
      if (changes.length > 0) await run(`ALTER TABLE ${quote(workName)} ${changes.join(', ')}`)
    },
    async retype(ref, columns) {
      await run(
        `ALTER TABLE ${ref} ${columns.map((column) => `MODIFY ${quote(column.name)} ${typeOf(column)}`).join(', ')}`,
      )
    },
    async createScratch(name, definition) {
      await run(`CREATE TEMPORARY TABLE ${quote(name)} ${definition.replace(/^AS |$/, ' ENGINE = InnoDB $&')}`)
      return quote(name)
    },
    async indexScratch(name, columns) {
      const types = new Map((await run(`SHOW COLUMNS FROM ${quote(name)}`)).map(([column, type]) => [column, type]))
      // Long text can be indexed only by its start, and a whole key holds 768 characters.
      const room = Math.floor(700 / columns.length)
      const parts = columns.map((column) => {
        const type = types.get(column) ?? ''
        const isLong = /text|blob/.test(type) || Number(/(?:char|binary)\((\d+)/.exec(type)?.[1]) > room
        return quote(column) + (isLong ? `(${Math.min(room, 63)})` : '')
      })
      await run(`ALTER TABLE ${quote(name)} ADD INDEX (${parts.join(', ')})`)
    },
    async insert(ref, columns, rows) {
      const start = `INSERT INTO ${ref} (${list(columns)}) VALUES `
      let values = ''
      for (const [at, row] of rows.entries()) {
        values += `${values && ','}(${row.map((cell) => mysql.escape(cell)).join(',')})`
        if (values.length < STATEMENT_LENGTH && at < rows.length - 1) continue
        await run(start + values)
        values = ''
      }
    },
    async publish(tables) {
      const old = tables.filter(({ replaces }) => replaces).map(({ name }) => [name, workName(name, 'old')])
      const moves = [...old, ...tables.map((table) => [table.workName, table.name])]
      await run(`RENAME TABLE ${moves.map(([from, to]) => `${quote(from)} TO ${quote(to)}`).join(', ')}`)
      // The load has happened. What cannot be dropped now is left to the next sweep.
      if (old.length > 0) await drop(old.map(([, aside]) => aside)).catch(() => {})
    },
    commit: async () => void (await run('COMMIT')),
    async sweep() {
      for (const [name] of (await run(String.raw`SHOW TABLES LIKE '\_rowan\_%'`)) as string[][]) {
        const key = keyInWorkName(name)
        if (!key || (await run(`SELECT GET_LOCK(${lockName(key)}, 0)`))[0][0] !== '1') continue
        // It may be another user's, and no reason to stop.
        await drop([name]).catch(() => {})
        await run(`SELECT RELEASE_LOCK(${lockName(key)})`)
      }
    },
    close,
  }
}
