import fs from 'node:fs'
import { basename, join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { writeFileSafely } from '../../electron/files/safe-file'
import { asSystem, systemError } from '../as-system'
import { contentsOf, exportTables, problemOf, scratchFolder, startExport, tableOf } from '../engine/formats/harness'

const pauses = vi.hoisted(() => ({ during: (_ms) => {} }))
vi.mock('node:timers/promises', async (original) => ({
  ...(await original()),
  setTimeout: async (ms) => pauses.during(ms),
}))

const LINKED = [
  [tableOf(['a']), [['1']]],
  [tableOf(['b'], 'line'), [['2']]],
]
const OLD = { 'out.csv': 'old', 'out.line.csv': 'old line' }
const NEW = { 'out.csv': 'a\r\n1\r\n', 'out.line.csv': 'b\r\n2\r\n' }
const KEPT = { 'out (new).csv': NEW['out.csv'], 'out.line (new).csv': NEW['out.line.csv'] }

let waitedMs = 0
beforeEach(() => {
  waitedMs = 0
  pauses.during = (ms) => {
    waitedMs += ms
  }
})
afterEach(() => vi.restoreAllMocks())

/** A folder on Windows, in which the files that `isHeld` picks by name cannot be renamed, replaced or removed. */
function folderWith(files, isHeld) {
  const folder = scratchFolder()
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(folder, name), text)
  asSystem('win32')
  const { renameSync, unlinkSync } = fs
  const holds = (path) => isHeld(basename(path)) && fs.existsSync(path)
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (holds(from)) throw systemError('EBUSY', 'rename')
    if (holds(to)) throw systemError('EPERM', 'rename')
    renameSync(from, to)
  })
  vi.spyOn(fs, 'unlinkSync').mockImplementation((path) => {
    if (holds(path)) throw systemError('EBUSY', 'unlink')
    unlinkSync(path)
  })
  return { folder, path: join(folder, 'out.csv') }
}

test.each([
  ['the old main file', /^out\.csv$/, OLD],
  ['an old linked table', /^out\.line\.csv$/, OLD],
  ['the new files', /\.tmp$/, OLD],
  ['the new files, with no old ones', /\.tmp$/, {}],
  ['a linked table as soon as it is in place, and the old main file', /^out\./, { 'out.csv': 'old' }],
  ['the locks', /\.rowan-lock$/, OLD],
])('an export waits while a scanner holds %s', async (_, held, files) => {
  const { folder, path } = folderWith(files, (name) => held.test(name) && waitedMs < 2000)
  await exportTables(path, LINKED)
  expect(waitedMs).toBeGreaterThanOrEqual(2000)
  expect(contentsOf(folder)).toEqual(NEW)
})

test('a cancel during the wait leaves the old files, and nothing else', async () => {
  const { folder, path } = folderWith(OLD, (name) => name === 'out.csv')
  const writer = await startExport(path, LINKED)
  pauses.during = () => writer.abort()
  await problemOf(writer.finish())
  expect(contentsOf(folder)).toEqual(OLD)
})

test('a finished export is saved beside a file that stays held, and is not to be made again', async () => {
  const { folder, path } = folderWith(OLD, (name) => name === 'out.csv')
  const kept = Object.keys(KEPT).map((name) => join(folder, name))
  expect(await problemOf(exportTables(path, LINKED))).toEqual({
    kind: 'output',
    file: path,
    message: `${path} is open in another program, such as Excel, and was not replaced. The finished export was saved as ${kept.join(', ')}.`,
  })
  expect(contentsOf(folder)).toEqual({ ...OLD, ...KEPT })

  await problemOf(exportTables(path, LINKED))
  const second = { 'out (new 2).csv': NEW['out.csv'], 'out.line (new 2).csv': NEW['out.line.csv'] }
  expect(contentsOf(folder)).toEqual({ ...OLD, ...KEPT, ...second })
})

test('a new file that stays held is copied', async () => {
  const { folder, path } = folderWith(OLD, (name) => name.endsWith('.tmp'))
  expect((await problemOf(exportTables(path, LINKED))).message).toContain('out (new).csv')
  expect(contentsOf(folder)).toMatchObject({ ...OLD, ...KEPT })
})

test('settings that stay held get no copy beside them', async () => {
  const { folder, path } = folderWith(OLD, (name) => name === 'out.csv')
  expect((await problemOf(writeFileSafely(path, 'new'))).passing).toBe(true)
  expect(contentsOf(folder)).toEqual(OLD)
})

test('a lock that could not be removed goes stale, also for the process that made it', async () => {
  let isHeld = true
  const { folder, path } = folderWith({}, (name) => isHeld && name === '.out.csv.rowan-lock')
  await exportTables(path, LINKED)
  isHeld = false
  fs.utimesSync(join(folder, '.out.csv.rowan-lock'), new Date(0), new Date(0))
  await exportTables(path, LINKED)
  expect(contentsOf(folder)).toEqual(NEW)
})

test('on Linux the same code means a missing permission, which is not waited for', async () => {
  const { path } = folderWith(OLD, (name) => name === 'out.csv')
  Object.defineProperty(process, 'platform', { value: 'linux' })
  expect((await problemOf(exportTables(path, LINKED))).message).toContain('you have no permission')
  expect(waitedMs).toBe(0)
})
