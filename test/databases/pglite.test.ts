import { afterAll, beforeAll } from 'vitest'
import { startEmbeddedServer } from './embedded-server'
import { testModes } from './modes'
import { testQueries } from './queries'

let server = null
beforeAll(async () => {
  server = await startEmbeddedServer()
}, 180_000)
afterAll(() => server?.remove())

async function open() {
  const { ask, port } = server
  await ask('DROP SCHEMA public CASCADE; CREATE SCHEMA public')
  const tables = async () => (await ask("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")).flat().sort()
  return { ask, tables, url: `postgres://ann@127.0.0.1:${port}/postgres` }
}

testModes('postgres', open)
testQueries('postgres', open)
