import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { listInputs } from '../../../electron/engine/input/list-inputs'
import { folderOf, problemOf, read, zipOf } from './scratch'

const namesOf = ({ inputs }) => inputs.map(({ name }) => name)

test('a folder gives its XML files in natural order, and a notice names the rest', async () => {
  const folder = folderOf({
    'page10.xml': '<r/>',
    'page2.XML': '',
    'track.gpx': '<gpx/>',
    'sub/old.gz': gzipSync('<r/>'),
    'all.zip': await zipOf({ 'a.xml': '<a/>', 'b/c.kml': '<c/>', '__MACOSX/._a.xml': 'x', 'logo.png': 'x' }),
    'broken.zip': 'PK\x03\x04',
    'notes.txt': 'Hello',
    'schema.xsd': '<schema/>',
    '.hidden.xml': '<r/>',
  })
  const listing = await listInputs([folder])
  expect(namesOf(listing)).toEqual([
    'all.zip/a.xml',
    'all.zip/b/c.kml',
    'broken.zip',
    'page2.XML',
    'page10.xml',
    'sub/old.gz',
    'track.gpx',
  ])
  expect((await read(listing.inputs[1])).text).toBe('<c/>')
  expect(listing.notices.map(({ message }) => message)).toEqual([
    'Passed over 3 files with no XML data: all.zip/logo.png, notes.txt and schema.xsd.',
  ])
})

test('equal names are told apart by their folders, and a file named twice is read once', async () => {
  const folder = folderOf({ 'may/in/a.xml': '<r/>', 'june/in/a.xml': '<r/>', 'b.xml': '<r/>' })
  const paths = ['may/in/a.xml', 'june/in/a.xml', 'b.xml', 'b.xml'].map((path) => join(folder, path))
  expect(namesOf(await listInputs(paths))).toEqual(['may/in/a.xml', 'june/in/a.xml', 'b.xml'])
})

test('two members of one name are both read', async () => {
  const zip = await zipOf({ 'a.xml': '<one/>', 'b.xml': '<two/>' })
  const folder = folderOf({ 'z.zip': Buffer.from(zip.toString('latin1').replaceAll('b.xml', 'a.xml'), 'latin1') })
  const listing = await listInputs([join(folder, 'z.zip')])
  expect(namesOf(listing)).toEqual(['z.zip/a.xml', 'z.zip/a (2).xml'])
  expect((await read(listing.inputs[1])).text).toBe('<two/>')
})

test('a missing file and a folder without XML stay inputs, and fail when opened', async () => {
  const folder = folderOf({ 'a.txt': 'a' })
  const { inputs } = await listInputs([join(folder, 'gone.xml'), folder])
  const problems = await Promise.all(inputs.map((input) => problemOf(read(input))))
  expect(problems.map(({ message }) => message)).toEqual([
    'There is no such file.',
    'This is a folder with no XML file in it.',
  ])
})
