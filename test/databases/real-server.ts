import { afterAll, beforeAll, describe, it } from 'vitest'
import { testFaults } from './faults'
import { testModes } from './modes'
import { testQueries } from './queries'
import { PASSWORD, startServer } from './servers.mjs'

/** All the tests of one kind of server, each in a database of its own. */
export function testRealServer(kind, label) {
  if (!process.env.ROWAN_TEST_SERVERS) {
    process.stderr.write(
      `\n*** SKIPPED: the tests against a real ${label} server, which include every lost connection, kill and TLS mode.\n` +
        '*** .ci/run runs them. To run them yourself, install the server and set ROWAN_TEST_SERVERS=1.\n\n',
    )
    return it.skip(`needs a real ${label} server`)
  }
  let server = null
  let made = 0
  beforeAll(async () => {
    server = await startServer(kind)
  }, 180_000)
  afterAll(() => server?.remove())

  async function open() {
    const name = `shop${++made}`
    await server.ask(null, `CREATE DATABASE ${name}`)
    const ask = (sql) => server.ask(name, sql)
    const urlAt = (port, host = '127.0.0.1') => `${kind}://ann:${encodeURIComponent(PASSWORD)}@${host}:${port}/${name}`
    const schema = kind === 'postgres' ? "'public'" : 'DATABASE()'
    const tables = async () =>
      (await ask(`SELECT table_name FROM information_schema.tables WHERE table_schema = ${schema}`)).flat().sort()
    return { kind, name, server, ask, tables, urlAt, url: urlAt(server.port) }
  }
  describe('modes', () => testModes(kind, open))
  describe('queries', () => testQueries(kind, open))
  describe('faults', () => testFaults(kind, open))
}
