import { expect, it } from 'vitest'
import { items, until, workspace } from '../cli/workspace'
import { loadHere } from './convert-here'
import { contentsOf, xmlOf } from './modes'
import { relayTo } from './relay'
import { PASSWORD } from './servers.mjs'

const ROWS = 6000
/** More than one batch, so that the server has taken rows by the time that it is sent the last. */
const BIG = xmlOf(
  ...Array.from({ length: ROWS }, (_, id) => ({ id: id + 10, name: id < ROWS - 9 ? 'x'.repeat(900) : 'LAST' })),
)
const MODES = [['replace'], ['append'], ['upsert', '--upsert-key', 'id']]

/** What can be tried only on a real server. */
export function testFaults(kind, open) {
  async function setUp() {
    const [db, space] = [await open(), workspace({ 'a.xml': items(1, 2), 'b.xml': items(3, 4), 'big.xml': BIG })]
    const start = (file, url, ...mode) => space.start('convert', file, '-o', url, '--if-exists', ...mode)
    const load = (file, url, ...mode) => loadHere(space.path(file), url, ['--if-exists', ...mode])
    expect((await load('a.xml', db.url, 'append')).isDone).toBe(true)
    async function startThrough(pattern, action, file, ...mode) {
      const relay = await relayTo(db.server.port, pattern, action)
      const run = start(file, db.urlAt(relay.port), ...mode)
      await relay.reached
      return { ...run, relay }
    }
    const count = async () => Number(await db.ask('SELECT COUNT(*) FROM records'))
    return { db, space, start, load, startThrough, count, before: await contentsOf(db) }
  }

  it.each(MODES)('%s changes nothing when it is cancelled or killed in mid-load', async (...mode) => {
    const { db, load, startThrough, before } = await setUp()
    for (const signal of ['SIGINT', 'SIGKILL']) {
      const { child, ended } = await startThrough(/LAST/, 'hold', 'big.xml', ...mode)
      child.kill(signal)
      expect((await ended).signal).toBe(signal)
      const after = await contentsOf(db)
      // A killed run cannot drop its work table, and MySQL does not do so by itself.
      const mayLeaveWork = kind === 'mysql' && signal === 'SIGKILL'
      expect(mayLeaveWork ? { records: after.records, _rowan_loads: after._rowan_loads } : after).toEqual(before)
    }
    expect((await load('b.xml', db.url, 'append')).isDone).toBe(true)
    expect(await db.tables()).toEqual(['_rowan_loads', 'records'])
  })

  it.each(MODES)('%s is tried again after a lost connection', async (...mode) => {
    const { db, startThrough, count } = await setUp()
    const { ended } = await startThrough(/LAST/, 'cut', 'big.xml', ...mode)
    expect(await ended).toMatchObject({ status: 0, stderr: expect.stringMatching(/was lost.*Trying again \(2 of 4\)/) })
    expect(await count()).toBe(mode[0] === 'replace' ? ROWS : ROWS + 2)
    expect(await db.tables()).toEqual(['_rowan_loads', 'records'])
  })

  it.each(['cut', 'cut-answer'])('appends once when the connection is lost at the commit (%s)', async (action) => {
    const { startThrough, count } = await setUp()
    const { status, stderr } = await (await startThrough(/COMMIT\b/, action, 'b.xml', 'append')).ended
    expect([status, stderr.includes('Trying again'), await count()]).toEqual([0, action === 'cut', 4])
  })

  it('says so when it cannot tell whether a replace was committed', async () => {
    const { startThrough } = await setUp()
    const { ended } = await startThrough(/COMMIT\b/, 'cut-answer', 'b.xml', 'replace')
    expect(await ended).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('either whole or not there at all'),
    })
  })

  it('does not let two runs load one table at once', async () => {
    const { db, start, startThrough, count } = await setUp()
    const first = await startThrough(/LAST/, 'hold', 'big.xml', 'append', '--resume')
    const second = start('big.xml', db.url, 'append', '--resume')
    await until(() => second.seen.stderr.includes('Another run of Rowan is loading the table records'))
    first.relay.release()
    expect((await first.ended).status).toBe(0)
    expect(await second.ended).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1 file had been loaded already'),
    })
    expect(await count()).toBe(ROWS + 2)
  })

  it('leaves the table as it was when the server is stopped in mid-load', async () => {
    const { db, start, startThrough, count, before } = await setUp()
    const { ended } = await startThrough(/LAST/, 'hold', 'big.xml', 'append')
    await db.server.stop()
    const { status, stderr } = await ended.finally(() => db.server.start())
    expect([status, stderr]).toEqual([1, expect.stringMatching(/Trying again \(4 of 4\).*\n.*Cannot connect to/)])
    expect(await contentsOf(db)).toEqual(before)
    await start('big.xml', db.url, 'append', '--resume').ended
    expect(await count()).toBe(ROWS + 2)
  })

  it('takes the password from the URL or the environment, and repeats it nowhere', async () => {
    const { db, space, count } = await setUp()
    const bare = db.url.replace(/:[^:@]*@/, '@')
    const append = (url, more = '', env = '') =>
      space.shell(`${env} rowan convert b.xml -o '${url}' --if-exists append ${more}`)
    const runs = [
      await append(bare.replace('@', `:${PASSWORD}@`), '--save-preset p.json'),
      await append(bare, '', `${kind === 'postgres' ? 'PGPASSWORD' : 'MYSQL_PWD'}='${PASSWORD}'`),
      await append(bare.replace('@', ':s3crooked@')),
      await append(bare),
      await append(db.url, `'--outptu=${db.url}'`),
    ]
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 1, 1, 2])
    expect(runs[2].stderr).toMatch(/^error: Cannot connect to .*(authentication failed|Access denied)/)
    expect(JSON.stringify([runs, space.read('p.json')])).not.toContain('s3cr')
    expect(await count()).toBe(6)
  })

  it('appends for a user who may do no more than that, and says that it cannot note the file', async () => {
    const db = await open()
    await db.ask('CREATE TABLE records (id TEXT, name TEXT)')
    await db.ask(kind === 'postgres' ? "CREATE USER bob PASSWORD 'b'" : "CREATE USER bob IDENTIFIED BY 'b'")
    await db.ask('GRANT SELECT, INSERT ON records TO bob')
    const args = ['convert', 'a.xml', '-o', db.url.replace(/ann:.*@/, 'bob:b@'), '--if-exists', 'append']
    const { rowan } = workspace({ 'a.xml': items(1, 2) })
    expect(await rowan(...args)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('cannot make the table _rowan_loads'),
    })
    expect((await rowan(...args, '--resume')).status).toBe(1)
    expect(await contentsOf(db)).toEqual({ records: ['1,n1', '2,n2'] })
  })

  it.runIf(kind === 'mysql')(
    'refuses a table whose engine cannot roll back, and makes one of 600 columns',
    async () => {
      const { db, space, load } = await setUp()
      await db.ask('ALTER TABLE records ENGINE = MyISAM')
      expect((await load('b.xml', db.url, 'append')).said).toContain('cannot undo a load that fails')
      const row = Object.fromEntries(Array.from({ length: 600 }, (_, at) => [`c${at}`, at]))
      space.write('wide.xml', xmlOf(row, row))
      await load('wide.xml', db.url, 'replace', '--record', 'item')
      expect(await db.ask('SELECT c599 FROM records')).toEqual([['599'], ['599']])
    },
  )

  it('follows sslmode, and never drops TLS without a word', async () => {
    const { db, load: loadInto } = await setUp()
    const { port, cert } = db.server
    const load = (query, host = 'localhost') => loadInto('b.xml', `${db.urlAt(port, host)}?${query}`, 'replace')
    const ends = (isDone, text) => ({ isDone, said: expect.stringMatching(text) })
    expect(await load('sslmode=require')).toMatchObject(ends(false, 'does not offer TLS, and sslmode is require'))
    expect(await load('sslmode=prefer')).toMatchObject(ends(true, 'the connection was not encrypted'))
    expect(await load('ssl=true')).toMatchObject(ends(false, 'unknown parameter'))

    await db.server.stop()
    await db.server.start({ tls: true })
    expect(await load('sslmode=require')).toMatchObject(ends(true, 'Replaced'))
    expect(await load('sslmode=verify-full')).toMatchObject(ends(false, /self.signed/))
    expect(await load(`sslmode=verify-full&sslrootcert=${cert}`)).toMatchObject(ends(true, 'Replaced'))
    expect(await load(`sslmode=verify-ca&sslrootcert=${cert}`, '127.0.0.1')).toMatchObject(ends(true, 'Replaced'))
    expect((await load(`sslmode=verify-full&sslrootcert=${cert}`, '127.0.0.1')).said).toMatch(
      /does not match|host by name/,
    )
  })
}
