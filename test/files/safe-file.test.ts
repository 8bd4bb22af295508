import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { join } from 'node:path'
import { Writable } from 'node:stream'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { checkTarget } from '../../electron/engine'
import { writeFileSafely } from '../../electron/files/safe-file'
import { systemError } from '../as-system'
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
const linked = (...names) => [...ONE, ...names.map((name) => [tableOf(['a'], name, 0), [['1']]])]
const onPosix = it.skipIf(process.platform === 'win32')

function folderWith(files) {
  const folder = scratchFolder()
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(folder, name), text)
  return { folder, path: join(folder, 'out.csv') }
}

afterEach(() => vi.restoreAllMocks())

describe('putting a file in place', () => {
  it('leaves the old file until the new one is whole', async () => {
    const { folder, path } = folderWith({ 'out.csv': 'old' })
    const writer = await startExport(path, ONE)
    expect(fs.readFileSync(path, 'utf8')).toBe('old')
    expect((await writer.finish()).files).toEqual([path])
    await writer.abort()
    expect(contentsOf(folder)).toEqual({ 'out.csv': NEW })
  })

  it.each(['csv', 'xlsx', 'sqlite'])('leaves only the old file when %s is aborted, even twice', async (format) => {
    const { folder, path } = folderWith({ 'out.csv': 'old' })
    const writer = await startExport(path, ONE, { format })
    await writer.attach('dropped.xml', [Buffer.from('<a')])
    await Promise.all([writer.abort(), writer.abort()])
    await expect(writer.finish()).rejects.toThrow('closed')
    expect(contentsOf(folder)).toEqual({ 'out.csv': 'old' })
  })

  onPosix('flushes the file before the rename, and the folder after it', async () => {
    const { path } = folderWith({})
    const flushed = []
    vi.spyOn(fs, 'fsync').mockImplementation((fd, done) => {
      flushed.push([fs.fstatSync(fd).isDirectory() ? 'folder' : 'file', fs.existsSync(path)])
      done(null)
    })
    await exportTables(path, ONE)
    expect(flushed).toEqual([
      ['file', false],
      ['folder', true],
    ])
  })

  onPosix('lets outputs share a flush of their folder, but never one that began before their rename', async () => {
    const { folder } = folderWith({})
    const flushes = []
    vi.spyOn(fs, 'fsync').mockImplementation((fd, done) => {
      if (fs.fstatSync(fd).isDirectory()) flushes.push(() => done(null))
      else done(null)
    })
    const finished = []
    const names = ['a.csv', 'b.csv', 'c.csv']
    for (const name of names) {
      void exportTables(join(folder, name), ONE).then(() => finished.push(name))
      await vi.waitUntil(() => fs.existsSync(join(folder, name)), { timeout: 30_000, interval: 5 })
    }
    flushes[0]()
    await vi.waitUntil(() => finished.length > 0, { timeout: 30_000, interval: 5 })
    expect(finished).toEqual(['a.csv'])
    flushes[1]()
    await vi.waitUntil(() => finished.length === 3, { timeout: 30_000, interval: 5 })
    expect(flushes).toHaveLength(2)
  })

  it('flushes a large file as it grows, and reports a fault of that flush', async () => {
    const { folder, path } = folderWith({ 'out.csv': 'old' })
    vi.spyOn(fs, 'fdatasync').mockImplementation((_, done) => done(systemError('EIO')))
    const writer = await startExport(path, ONE)
    await writer.write(0, { bytes: new Uint8Array(17 << 20), rows: 1, guarded: 0 })
    expect((await problemOf(writer.finish())).message).toContain('the disk reported a fault')
    expect(contentsOf(folder)).toEqual({ 'out.csv': 'old' })
  })

  onPosix.each([0o600, 0o666])('keeps the mode %d', async (mode) => {
    const { path } = folderWith({ 'out.csv': 'old' })
    fs.chmodSync(path, mode)
    await exportTables(path, ONE)
    expect(fs.statSync(path).mode & 0o777).toBe(mode)
  })

  onPosix.each([{ 'real.csv': 'old' }, {}])('writes through a link, into %j', async (files) => {
    const { folder, path } = folderWith(files)
    fs.symlinkSync('real.csv', path)
    await exportTables(path, ONE)
    expect(fs.readlinkSync(path)).toBe('real.csv')
    expect(contentsOf(folder)).toEqual({ 'out.csv': NEW, 'real.csv': NEW })
  })

  onPosix('takes a name as long as the system allows', async () => {
    const { folder } = folderWith({})
    const name = `${'é'.repeat(125)}.csv`
    await exportTables(join(folder, name), ONE)
    expect(contentsOf(folder)).toEqual({ [name]: NEW })
  })

  it('does not replace a file that turned up during the work', async () => {
    const { folder, path } = folderWith({})
    const writer = await startExport(fileTarget(path, { overwrite: false }), ONE)
    fs.writeFileSync(path, 'theirs')
    expect(await problemOf(writer.finish())).toMatchObject({ remedy: { action: 'overwrite' } })
    expect(contentsOf(folder)).toEqual({ 'out.csv': 'theirs' })
  })

  onPosix.each([0, 50])('never replaces an input among %d others, however it is spelled or linked', async (others) => {
    const { folder } = folderWith({ 'in.xml': '<a/>' })
    const input = join(folder, 'in.xml')
    const protect = [...Array(others).fill(join(folder, 'missing.xml')), input]
    fs.symlinkSync(input, join(folder, 'soft'))
    fs.linkSync(input, join(folder, 'hard'))
    fs.symlinkSync(folder, join(folder, 'here'))
    for (const name of ['in.xml', './in.xml', 'soft', 'hard', 'here/in.xml']) {
      const problem = await problemOf(exportTables(fileTarget(`${folder}/${name}`, { protect }), ONE))
      expect(problem.message).toBe(
        `${folder}/${name} is an input, and Rowan never replaces an input. Choose another name.`,
      )
    }
    expect(fs.readFileSync(input, 'utf8')).toBe('<a/>')
  })

  it('lands small writes to one path in the order of the calls', async () => {
    const { folder, path } = folderWith({})
    await Promise.all(['1', '2', '3'].map((text) => writeFileSafely(path, text)))
    expect(contentsOf(folder)).toEqual({ 'out.csv': '3' })
  })
})

describe('linked tables', () => {
  it('gives each a safe name of its own, beside the output', async () => {
    const { folder, path } = folderWith({})
    const writer = await startExport(path, linked('line', 'Line', '../x:y', 'строка'))
    expect(await writer.attach('dropped.xml', [Buffer.from('<a')])).toBe(join(folder, 'out.dropped.xml'))
    const names = ['out.csv', 'out.line.csv', 'out.Line_2.csv', 'out._x_y.csv', 'out.строка.csv']
    expect((await writer.finish()).files).toEqual(names.map((name) => join(folder, name)))
    expect(fs.readdirSync(folder).sort()).toEqual([...names, 'out.dropped.xml'].sort())
  })

  it('does not replace one without leave', async () => {
    const { folder, path } = folderWith({ 'out.line.csv': 'old' })
    const problem = await problemOf(exportTables(fileTarget(path, { overwrite: false }), linked('line')))
    expect(problem.message).toBe(`${join(folder, 'out.line.csv')} already exists.`)
    expect(contentsOf(folder)).toEqual({ 'out.line.csv': 'old' })
  })

  it.each([true, false])('puts all back when the last cannot be replaced (hard links: %s)', async (hasLinks) => {
    const old = { 'out.csv': 'old', 'out.line.csv': 'old line' }
    const { folder, path } = folderWith(old)
    const { renameSync } = fs
    vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
      if (to === path) throw systemError('EIO')
      renameSync(from, to)
    })
    if (!hasLinks) vi.spyOn(fs, 'linkSync').mockImplementation(() => fs.statSync(join(folder, 'none')))
    expect((await problemOf(exportTables(path, linked('line', 'tax')))).message).toContain('the disk reported a fault')
    expect(contentsOf(folder)).toEqual(old)
  })

  it('cannot send them to a stream as text', async () => {
    const write = vi.fn()
    expect((await problemOf(exportTables({ stream: new Writable({ write }) }, linked('line')))).kind).toBe('usage')
    expect(write).not.toHaveBeenCalled()
  })
})

describe('faults', () => {
  it('finds what it can before any reading', async () => {
    const { folder, path } = folderWith({ 'out.csv': 'old' })
    const messageFor = async (path) => (await problemOf(checkTarget(fileTarget(path, { overwrite: false })))).message
    expect(await messageFor(path)).toBe(`${path} already exists.`)
    expect(await messageFor(folder)).toBe(`${folder} is a folder. The output needs the name of a file.`)
    expect(await messageFor(join(folder, 'no', 'a.csv'))).toContain(`the folder ${join(folder, 'no')} does not exist.`)
    expect(contentsOf(folder)).toEqual({ 'out.csv': 'old' })
  })

  it.each([
    ['accessSync', 'EACCES', 'you have no permission to write there. Choose another place.'],
    ['accessSync', 'EROFS', 'the disk is read-only. Choose another disk.'],
    ['writeFileSync', 'ENOSPC', 'the disk is full. Free some space or choose another disk.'],
    ['writeSync', 'ENOSPC', 'the disk is full. Free some space or choose another disk.'],
    ['renameSync', 'EDQUOT', 'your share of the disk is used up. Free some space or choose another disk.'],
  ])('explains %s failing with %s, and leaves the old file', async (call, code, cause) => {
    const { folder, path } = folderWith({ 'out.csv': 'old' })
    vi.spyOn(fs, call).mockImplementation(() => {
      throw systemError(code)
    })
    const problem = await problemOf(exportTables(path, ONE))
    vi.restoreAllMocks()
    expect(problem).toEqual({ kind: 'output', file: path, message: `${path} cannot be written: ${cause}` })
    expect(contentsOf(folder)).toEqual({ 'out.csv': 'old' })
  })

  it('takes a closed pipe as a cancel', async () => {
    const stream = new Writable({ write: (_chunk, _encoding, done) => done(systemError('EPIPE')) })
    expect((await problemOf(exportTables({ stream }, ONE))).kind).toBe('cancelled')
  })
})

// In the scratch folder, so that a fault here cannot replace one of the system's devices.
describe('a named pipe', () => {
  onPosix('is written to and stays a pipe', async () => {
    const { folder, path } = folderWith({})
    execFileSync('mkfifo', [path])
    const long = 'x'.repeat(300_000)
    const exported = exportTables(fileTarget(path, { overwrite: false }), [[tableOf(['a']), [[long]]]])
    expect(await fs.promises.readFile(path, 'utf8')).toBe(`a\r\n${long}\r\n`)
    expect((await exported).files).toEqual([])
    expect(fs.statSync(path).isFIFO()).toBe(true)
    expect(fs.readdirSync(folder)).toEqual(['out.csv'])
  })
})

onPosix('appends to a descriptor that was sent to a file', async () => {
  const { folder, path } = folderWith({ 'out.csv': 'before\n' })
  const fd = fs.openSync(path, 'a')
  await exportTables(fileTarget(`/dev/fd/${fd}`, { overwrite: false }), ONE)
  fs.closeSync(fd)
  expect(contentsOf(folder)).toEqual({ 'out.csv': `before\n${NEW}` })
})
