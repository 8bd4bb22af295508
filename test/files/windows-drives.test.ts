// Each mock does what libuv's src/win/fs.c does on such a drive.
import fs from 'node:fs'
import { join, relative } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { checkTarget, listInputs } from '../../electron/engine'
import { copyToWrite } from '../../electron/engine/connections/sqlite-file'
import { openFile } from '../../electron/engine/input/open-bytes'
import { findDestination } from '../../electron/files/destination'
import { outputFault } from '../../electron/files/faults'
import { checkWindowsName } from '../../electron/files/windows-names'
import { makeFolder } from '../../electron/jobs/batch/output-folder'
import { Arrivals } from '../../electron/jobs/watch/arrivals'
import { asSystem, systemError } from '../as-system'
import { contentsOf, exportTables, fileTarget, problemOf, scratchFolder, tableOf } from '../engine/formats/harness'
import { folderOf } from '../engine/input/scratch'

const ONE = [[tableOf(['a'], 'rows'), [['1']]]]
const fail = (code) => () => {
  throw systemError(code)
}

afterEach(() => vi.restoreAllMocks())

async function mergedAndWatched(folder) {
  const arrivals = new Arrivals(folder, 0, () => false)
  await arrivals.look()
  const watched = [...arrivals.takeSettled(performance.now())].filter((path) => path.endsWith('.xml'))
  return {
    merged: (await listInputs([folder])).inputs.map(({ name }) => name),
    watched: watched.map((path) => relative(folder, path).replaceAll('\\', '/')).sort(),
  }
}

describe("a drive's root", () => {
  test('is read without deleted files and what the system keeps there', async () => {
    const names = ['Recycler/b.xml', 'System Volume Information 2/c.xml']
    const others = ['$RECYCLE.BIN', 'd/$Recycle.Bin', 'System Volume Information', '#recycle', 'lost+found']
    const files = [...names, ...others.map((name) => `${name}/S-1/a.xml`)].map((name) => [name, '<r/>'])
    expect(await mergedAndWatched(folderOf(Object.fromEntries(files)))).toEqual({ merged: names, watched: names })
  })

  test('takes outputs, though it cannot be made', () => {
    const root = scratchFolder()
    vi.spyOn(fs, 'mkdirSync').mockImplementation(fail('EPERM'))
    expect(() => makeFolder(root)).not.toThrow()
    expect(() => makeFolder(join(root, 'new'))).toThrow('you have no permission')
  })
})

describe('folders that are listed as links', () => {
  test("are entered when they are OneDrive's", async () => {
    const folder = folderOf({ 'a.xml': '<r/>', '2024/June/b.xml': '<r/>' })
    const types = { isSymbolicLink: true, isDirectory: false, isFile: false }
    for (const [method, answer] of Object.entries(types)) vi.spyOn(fs.Dirent.prototype, method).mockReturnValue(answer)
    const names = ['2024/June/b.xml', 'a.xml']
    expect(await mergedAndWatched(folder)).toEqual({ merged: names, watched: names })
  })

  test.skipIf(process.platform === 'win32')('are not entered when they are real links', async () => {
    const folder = folderOf({ 'a.xml': '<r/>' })
    fs.symlinkSync(folder, join(folder, 'circle'))
    expect(await mergedAndWatched(folder)).toEqual({ merged: ['a.xml'], watched: ['a.xml'] })
  })
})

function changeStats(change) {
  for (const method of ['statSync', 'fstatSync']) {
    const real = fs[method]
    vi.spyOn(fs, method).mockImplementation((...args) => {
      const stats = real(...args)
      return stats && Object.assign(stats, change(stats))
    })
  }
}

describe("a share that makes up a file's number each time", () => {
  test('does not make an input look changed, unless it was replaced', async () => {
    const path = join(folderOf({ 'a.xml': '<r/>' }), 'a.xml')
    const file = await openFile(path, 'a.xml')
    let [ino, later] = [1, 0]
    changeStats(({ ctimeMs }) => ({ ino: ino++, ctimeMs: ctimeMs + later }))
    expect(await file.read(0, Buffer.alloc(4))).toBe(4)
    await file.checkUnchanged()
    later = 1
    expect((await problemOf(file.checkUnchanged())).kind).toBe('input-changed')
  })

  test('does not make an old output look like an input', async () => {
    const folder = folderOf({ 'in.xml': '<r/>', 'out.csv': 'older' })
    changeStats(({ size }) => ({ ino: 7n, birthtimeNs: BigInt(size) }))
    await exportTables(fileTarget(join(folder, 'out.csv'), { protect: [join(folder, 'in.xml')] }), ONE)
    expect(contentsOf(folder)['out.csv']).toBe('a\r\n1\r\n')
  })
})

describe('a drive that gives no real paths', () => {
  test.each(['csv', 'sqlite'])('takes a new %s file, and then replaces it', async (format) => {
    const folder = scratchFolder()
    vi.spyOn(fs.realpathSync, 'native').mockImplementation(fail('EISDIR'))
    await exportTables(join(folder, 'out'), ONE, { format })
    vi.spyOn(fs, 'realpathSync').mockImplementation(fail('EPERM'))
    await exportTables(join(folder, 'out'), ONE, { format })
    expect(fs.readdirSync(folder)).toEqual(['out'])
  })

  test('still protects an input that is spelled in other letters, with no file numbers either', async () => {
    // Where letter case counts, the second file stands for the other spelling of the first.
    const folder = folderOf({ 'in.xml': '<r/>', 'IN.XML': '<r/>' })
    asSystem('win32')
    vi.spyOn(fs.realpathSync, 'native').mockImplementation(fail('EISDIR'))
    changeStats(() => ({ ino: 0n }))
    const target = fileTarget(join(folder, 'IN.XML'), { protect: [join(folder, 'in.xml')] })
    expect((await problemOf(checkTarget(target))).message).toContain('is an input')
  })
})

describe('a path that is too long for SQLite', () => {
  test('still gets its database, by way of the temporary folder', async () => {
    const folder = join(scratchFolder(), '木'.repeat(80))
    fs.mkdirSync(folder)
    asSystem('win32')
    const copy = await copyToWrite({ location: join(folder, 'out.sqlite') })
    expect(Buffer.byteLength(`${copy.path}-journal`)).toBeLessThanOrEqual(260)
    fs.writeFileSync(copy.path, 'pages')
    await copy.putInPlace()
    expect([contentsOf(folder), fs.existsSync(copy.path)]).toEqual([{ 'out.sqlite': 'pages' }, false])
  })
})

describe('names on Windows', () => {
  test.each(['NUL', 'nul:', 'C:\\data\\Nul', './nul'])('%s is the null device', (path) => {
    asSystem('win32')
    expect(findDestination(fileTarget(path))).toEqual({ kind: 'device', path: '\\\\.\\nul' })
  })

  test.each([
    ['what?.csv', 'Windows does not allow ? in a name'],
    ['C:\\out 12:30.csv', 'Windows does not allow : in a name'],
    ['C:\\my folder"', 'Windows does not allow " in a name'],
    ['a|b\\out.csv', 'Windows does not allow | in a name'],
    ['a\tb.csv', 'Windows does not allow a control character in a name'],
    ['out.', 'Windows does not allow a name to end in a dot or a space'],
    ['CON', 'Windows keeps the name CON for a device'],
  ])('%s is refused for a file and for a folder', async (path, cause) => {
    asSystem('win32')
    const message = `${path} cannot be written: ${cause}. Choose another name.`
    expect((await problemOf(checkTarget(fileTarget(path)))).message).toBe(message)
    expect(() => makeFolder(path)).toThrow(message)
  })

  test.each(['C:\\', 'C:out.csv', '..\\.\\null.csv', '\\\\?\\C:\\a.csv', '\\\\server\\c$\\a.csv', 'console'])(
    '%s is allowed',
    (path) => {
      asSystem('win32')
      expect(() => checkWindowsName(path)).not.toThrow()
    },
  )

  test('a folder that exists is never said to be missing', () => {
    expect(outputFault(systemError('ENOENT'), 'a.csv').message).toBe(
      'a.csv cannot be written: the disk does not allow that name, or it is a link that leads nowhere.',
    )
  })
})
