import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { build } from 'rolldown'
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest'
import { claimFolder } from '../../electron/files/folder-claim'
import { clearAfterThread } from '../../electron/files/safe-file'
import { isWine } from '../as-system'
import {
  contentsOf,
  exportTables,
  fileTarget,
  problemOf,
  scratchFolder,
  startExport,
  tableOf,
} from '../engine/formats/harness'

const ONE = [[tableOf(['a']), [['1']]]]
const NEW = 'a\r\n1\r\n'
const FORMATS = ['csv', 'xlsx', 'sqlite']
const bundle = fs.mkdtempSync(join(tmpdir(), 'rowan-test-'))
const script = join(bundle, 'other-run.js')

beforeAll(async () => {
  await build({ input: join(__dirname, 'other-run.ts'), platform: 'node', output: { dir: bundle, format: 'cjs' } })
})
afterAll(() => fs.rmSync(bundle, { recursive: true }))

function oldOutput() {
  const folder = scratchFolder()
  fs.writeFileSync(join(folder, 'out'), 'old')
  return { folder, path: join(folder, 'out') }
}

async function startOtherRun(...args) {
  const child = spawn(process.execPath, [script, ...args], { stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => void child.kill('SIGKILL'))
  await once(child.stdout, 'data')
  return { pid: child.pid, kill: () => child.kill('SIGKILL') && once(child, 'exit') }
}

const RUNS = [...FORMATS.map((format) => [format, 'itself']), ['sqlite', 'claim']]

it.each(RUNS)('keeps off the %s of a live run, and clears all of it once that is killed (%s)', async (format, how) => {
  const { folder, path } = oldOutput()
  const other = await startOtherRun(path, format, how)
  expect(await problemOf(exportTables(path, ONE))).toMatchObject({
    message: `Another run of Rowan (process ${other.pid}) is writing ${path}. Wait until it is done, or choose another name.`,
    passing: true,
  })
  await other.kill()
  expect(fs.readFileSync(path, 'utf8')).toBe('old')
  expect(fs.readdirSync(folder).length).toBeGreaterThan(2)
  await exportTables(path, ONE)
  expect(contentsOf(folder)).toEqual({ out: NEW })
})

it('clears what a killed run left for another output, and spares a live one', async () => {
  const { folder, path } = oldOutput()
  await startOtherRun(join(folder, 'live'), 'csv')
  const liveFiles = fs.readdirSync(folder)
  await (await startOtherRun(join(folder, 'dead'), 'csv')).kill()
  await exportTables(path, ONE)
  expect(fs.readdirSync(folder)).toEqual(liveFiles)
})

it('lists a folder once, however many outputs go into it', async () => {
  const folder = scratchFolder()
  const list = vi.spyOn(fs, 'opendirSync')
  for (const name of ['a', 'b', 'c']) await exportTables(join(folder, name), ONE)
  expect(list).toHaveBeenCalledTimes(1)
  list.mockRestore()
})

it.each(FORMATS)('leaves nothing when the process exits in the middle of %s', (format) => {
  const { folder, path } = oldOutput()
  expect(spawnSync(process.execPath, [script, path, format, 'exit']).status).toBe(130)
  expect(contentsOf(folder)).toEqual({ out: 'old' })
})

const IN_THREADS = [...RUNS, ['csv', 'hand-on']]

it.each(IN_THREADS)('leaves nothing when a thread is terminated in the middle of %s (%s)', async (format, ending) => {
  const { folder, path } = oldOutput()
  const worker = new Worker(script, { argv: [path, format, ending] })
  clearAfterThread(worker)
  await once(worker, 'message')
  expect((await problemOf(exportTables(path, ONE))).passing).toBe(true)
  await worker.terminate()
  expect(contentsOf(folder)).toEqual({ out: 'old' })
})

it.skipIf(process.platform === 'win32').each(FORMATS)(
  'names the cause when the system stops %s from growing',
  (format) => {
    const { folder, path } = oldOutput()
    const { stdout } = spawnSync('sh', [
      '-c',
      'ulimit -f 100; exec "$@"',
      '-',
      process.execPath,
      script,
      path,
      format,
      'finish',
    ])
    expect(String(stdout)).toBe(
      `${path} cannot be written: it would be larger than a file may be on this disk. Choose another disk.\n`,
    )
    expect(contentsOf(folder)).toEqual({ out: 'old' })
  },
)

async function withLockChanged(changes) {
  const { folder, path } = oldOutput()
  const writer = await startExport(path, [[tableOf(['first']), []]])
  onTestFinished(() => writer.abort())
  const lock = join(folder, '.out.rowan-lock')
  fs.writeFileSync(lock, JSON.stringify({ ...JSON.parse(fs.readFileSync(lock, 'utf8')), ...changes }))
  return { folder, path, lock, writer }
}

// Here the earlier process is this one, which still has its temporary file open.
it.skipIf(isWine)('clears the lock of an earlier process that had the same id', async () => {
  const { folder, path } = await withLockChanged({ started: -5000 })
  await exportTables(path, ONE)
  expect(contentsOf(folder)).toEqual({ out: NEW })
})

it('takes over from another computer only after a long silence, and that run then fails', async () => {
  const { folder, path, lock, writer } = await withLockChanged({ host: 'elsewhere' })
  expect((await problemOf(exportTables(path, ONE))).message).toContain('on elsewhere')
  fs.utimesSync(lock, new Date(0), new Date(0))
  const second = await startExport(path, ONE)
  expect((await problemOf(writer.finish())).message).toContain('Another run of Rowan')
  await second.finish()
  expect(contentsOf(folder)).toEqual({ out: NEW })
})

it('clears a lock whose run was killed before it could fill it', async () => {
  const { folder, path } = oldOutput()
  fs.writeFileSync(join(folder, '.out.rowan-lock'), '')
  await exportTables(path, ONE)
  expect(contentsOf(folder)).toEqual({ out: NEW })
})

it.each([
  ['hard links', fs.linkSync],
  ['none', () => fs.accessSync('')],
])('two claims on a folder with %s write side by side, but never one file', async (_, link) => {
  const spy = vi.spyOn(fs, 'linkSync').mockImplementation(link)
  onTestFinished(() => spy.mockRestore())
  const folder = scratchFolder()
  const [one, other] = [await claimFolder(folder), await claimFolder(folder)]
  const target = (name, claim) => fileTarget(join(folder, name), { claim, overwrite: false })
  const first = await startExport(target('a', one), ONE)
  await exportTables(target('b', other), ONE)
  expect((await problemOf(exportTables(target('a', other), ONE))).message).toContain('Another run of Rowan')
  await first.finish()
  expect((await problemOf(exportTables(target('a', other), ONE))).message).toContain('already exists')
  await Promise.all([one.release(), other.release()])
  expect(contentsOf(folder)).toEqual({ a: NEW, b: NEW })
})
