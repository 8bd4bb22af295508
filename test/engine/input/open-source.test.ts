import { execFileSync, spawnSync } from 'node:child_process'
import { appendFileSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { afterEach, expect, test, vi } from 'vitest'
import { openSource } from '../../../electron/engine/input/open-source'
import { spoolStream } from '../../../electron/engine/input/spool-stdin'
import { readFault } from '../../../electron/files/read-faults'
import { folderOf, inputOf, problemOf, read } from './scratch'

afterEach(() => vi.unstubAllEnvs())

test.each([
  ['', 'The file is empty.'],
  ['\ufeff \r\n', 'The file is empty.'],
  [gzipSync(''), 'The file is empty.'],
  ['{"a": "<b>x</b>"}', 'This is JSON, not XML.'],
  ['[\n  1, 2]', 'This is JSON, not XML.'],
  ['id;note\r\n1;"a,\n<b>x</b>"\r\n', 'This is a table in CSV or similar text, not XML.'],
  [Buffer.from('\ufeffid\tname\n1\tAnn\n', 'utf16le'), 'This is a table in CSV or similar text, not XML.'],
  ['<!DOCTYPE html>\n<html><head><meta charset="utf-8"></head></html>', 'This is a web page (HTML), not XML.'],
  ['%PDF-1.7\n<?xml version="1.0"?>', 'This is a PDF document, not XML.'],
  ['bplist00', expect.stringContaining('binary property list')],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), expect.stringContaining('Excel workbook')],
  [Buffer.alloc(100), 'This is a binary file, not XML.'],
  ['Dear Ann\nsee you soon', 'This is plain text, not XML: it does not start with a tag.'],
])('%j is told in plain words to be no XML', async (content, message) => {
  const remedy = /CSV|plain text/.test(message) ? { action: 'read-as-csv' } : undefined
  expect(await problemOf(read(inputOf(content)))).toEqual({ kind: 'not-xml', remedy, file: 'in.xml', message })
})

test.each([
  '<!DOCTYPE html><html><body><br/><link></link></body></html>',
  '[INFO] export, 2 rows\n<?xml version="1.0"?><r/>',
  'Exported today\n<r a="1"/>',
])('%j is left to the reader', async (text) => {
  expect((await read(inputOf(text))).text).toBe(text)
})

test('a missing file, a folder, and a forbidden or locked file each get their own message', async () => {
  const folder = folderOf({ 'a.xml': '<r/>' })
  expect((await problemOf(read({ path: join(folder, 'b.xml'), name: 'b' }))).message).toBe('There is no such file.')
  expect((await problemOf(read({ path: folder, name: 'f' }))).message).toBe('This is a folder, not an XML file.')
  expect(readFault({ code: 'EACCES' }, 'a').message).toBe('You do not have permission to read this file.')
  expect(readFault({ code: 'EBUSY' }, 'a').problem.passing).toBe(true)
})

test.each([
  ['changed', (path) => appendFileSync(path, '\n')],
  ['removed', (path) => rmSync(path)],
])('a file that is %s after it was opened is noticed', async (_, change) => {
  const input = inputOf('<r/>')
  const source = await openSource(input, null)
  await source.checkUnchanged()
  change(input.path)
  expect((await problemOf(source.checkUnchanged())).kind).toBe('input-changed')
  expect((await problemOf(source.read(0, Buffer.alloc(4)))).kind).toBe('input-changed')
})

test('a stream is copied to a temporary file, which can be removed', async () => {
  const { input, remove } = await spoolStream(Readable.from([gzipSync('<r>'), gzipSync('</r>')]))
  expect([input.name, (await read(input)).text]).toEqual(['stdin', '<r></r>'])
  await remove()
  expect(existsSync(input.path)).toBe(false)
})

test.skipIf(process.platform === 'win32')('a named pipe can be opened twice', async () => {
  const input = { path: join(folderOf(), 'pipe'), name: 'pipe' }
  execFileSync('mkfifo', [input.path])
  const [first] = await Promise.all([read(input), writeFile(input.path, '<r/>')])
  expect([first.text, (await read(input)).text]).toEqual(['<r/>', '<r/>'])
})

test("a dead run's temporary folder is cleared by the next, and a live run's is not", async () => {
  const temporary = folderOf()
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary)
  const dead = spawnSync(process.execPath, ['-e', '0']).pid
  for (const pid of [dead, process.ppid]) mkdirSync(join(temporary, `rowan-input-${pid}-abcdef`))
  vi.resetModules()
  const { makeTemporaryFolder } = await import('../../../electron/files/temporary-folder')
  await (await makeTemporaryFolder()).remove()
  expect(readdirSync(temporary)).toEqual([`rowan-input-${process.ppid}-abcdef`])
})
