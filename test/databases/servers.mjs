// Real PostgreSQL and MariaDB servers, each in a temporary folder and on a free port of the loopback.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import mysql from 'mysql2/promise'
import pg from 'pg'

/** With every character that means something in a URL. */
export const PASSWORD = 's3cr:t/p@ss#w?rd'
const DEBIAN_POSTGRES = '/usr/lib/postgresql'

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

export function postgresProgram(name) {
  const newest = fs.existsSync(DEBIAN_POSTGRES) && Math.max(...fs.readdirSync(DEBIAN_POSTGRES).map(Number))
  return newest ? join(DEBIAN_POSTGRES, String(newest), 'bin', name) : name
}

/** Runs one statement, and gives its rows with every value as text. */
async function askPostgres(port, database, sql) {
  const types = { getTypeParser: () => String }
  const client = new pg.Client({ host: '127.0.0.1', port, user: 'ann', password: PASSWORD, database, types })
  await client.on('error', () => {}).connect()
  return (await client.query({ text: sql, rowMode: 'array' }).finally(() => client.end())).rows
}

async function askMariadb(port, database, sql) {
  const place = { host: '127.0.0.1', port, user: 'ann', password: PASSWORD, database }
  const client = await mysql.createConnection({ ...place, rowsAsArray: true, typeCast: false, charset: 'utf8mb4' })
  await client.query("SET sql_mode = 'ANSI_QUOTES,STRICT_ALL_TABLES'")
  const [rows] = await client.query(sql).finally(() => client.end())
  return Array.isArray(rows) ? rows.map((row) => row.map((cell) => cell?.toString() ?? null)) : []
}

function makeCertificate(folder, options) {
  const [cert, key] = ['server.crt', 'server.key'].map((name) => join(folder, name))
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=localhost -addext subjectAltName=DNS:localhost'
  execFileSync('openssl', [...request.split(' '), '-out', cert, '-keyout', key], options)
  return { cert, key }
}

/** `kind` is `postgres` or `mysql`. The user `ann` may do anything. Unless `isDurable`, PostgreSQL never waits for the disk. */
export async function startServer(kind, { isDurable = false } = {}) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'rowan-server-'))
  const data = join(folder, 'data')
  const port = await freePort()
  const options = { cwd: folder, stdio: 'ignore', env: { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` } }
  // PostgreSQL refuses to run as root.
  if (kind === 'postgres' && process.getuid() === 0) {
    const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'postgres'])))
    fs.chownSync(folder, uid, gid)
    Object.assign(options, { uid, gid })
  }
  const { cert, key } = makeCertificate(folder, options)
  const setUp = join(folder, 'set-up')
  const mariadb = ['--no-defaults', `--datadir=${data}`, `--user=${userInfo().username}`, '--innodb-log-file-size=16M']
  if (kind === 'postgres') {
    fs.writeFileSync(setUp, PASSWORD)
    const flags = [
      '-D',
      data,
      '-U',
      'ann',
      '-A',
      'scram-sha-256',
      `--pwfile=${setUp}`,
      '-E',
      'UTF8',
      '--no-locale',
      '--no-sync',
    ]
    execFileSync(postgresProgram('initdb'), flags, options)
  } else {
    fs.writeFileSync(setUp, `GRANT ALL ON *.* TO ann@'%' IDENTIFIED BY '${PASSWORD}' WITH GRANT OPTION;\n`)
    execFileSync('mariadb-install-db', [...mariadb, '--skip-test-db'], options)
  }

  let child
  const ask = (database, sql) =>
    (kind === 'postgres' ? askPostgres : askMariadb)(port, database ?? (kind === 'postgres' ? kind : undefined), sql)
  const server = {
    port,
    cert,
    ask,
    async start({ tls = false } = {}) {
      const postgres = [
        '-D',
        data,
        '-p',
        port,
        '-h',
        '127.0.0.1',
        '-k',
        '',
        '-c',
        `fsync=${isDurable}`,
        '-c',
        'TimeZone=UTC',
      ]
      const place = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${folder}/socket`, `--init-file=${setUp}`]
      child =
        kind === 'postgres'
          ? spawn(
              postgresProgram('postgres'),
              [...postgres, ...(tls ? ['-l', `--ssl_cert_file=${cert}`, `--ssl_key_file=${key}`] : [])],
              options,
            )
          : spawn(
              'mariadbd',
              [...mariadb, ...place, ...(tls ? [`--ssl-cert=${cert}`, `--ssl-key=${key}`] : ['--skip-ssl'])],
              options,
            )
      for (;;) {
        const error = await ask(null, 'SELECT 1').then(
          () => null,
          (caught) => caught,
        )
        if (!error) return
        if (child.exitCode !== null) throw new Error(`The ${kind} server did not start: ${error.message}`)
        await sleep(100)
      }
    },
    /** Without warning, as in a crash. */
    async stop() {
      if (child.exitCode !== null || child.signalCode !== null) return
      child.kill(kind === 'postgres' ? 'SIGQUIT' : 'SIGKILL')
      await once(child, 'exit')
    },
    async remove() {
      await server.stop()
      fs.rmSync(folder, { recursive: true, force: true })
    },
  }
  await server.start()
  return server
}
