import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { convert, listInputs } from '../../../electron/engine'
import { BundleSurvey } from '../../../electron/engine/run/survey-bundles'
import { TaskRunner } from '../../../electron/engine/threads/task-runner'
import { mappingWith } from '../convert-text'
import { folderOf, problemOf, seeded, zipOf } from '../input/scratch'

const bill = (n, extra = '', root = '') => {
  const lines = Array.from({ length: n % 4 }, (_, at) => `<line part="P-${at}"><qty>${n + at}</qty></line>`)
  const parts = [0, 1, 2].map((at) => `<part id="P-${at}"><name>Part ${at} of ${n}</name></part>`)
  return `<bill no="B-${n}"${root}>${n % 3 ? '<due>May</due>' : ''}${extra}${lines.join('')}${parts.join('')}</bill>`
}
const declared = (encoding, xml) => `<?xml version="1.0" encoding="${encoding}"?>\r\n${xml}\r\n`

/** Each gives one file, or two that would be sound if they ran together. */
const ODD = [
  (n) => [Buffer.from(declared('windows-1252', bill(n, '<by>Zoë</by>')), 'latin1')],
  (n) => [Buffer.from(`\ufeff${declared('UTF-16', bill(n, '<by>Zoë</by>'))}`, 'utf16le')],
  (n) => [`\ufeff${declared('ISO-8859-1', bill(n, '<by>Zoë Østergård</by>'))}`],
  (n) => [Buffer.from(bill(n, '<by>Zoë</by>'), 'latin1')],
  (n) => [gzipSync(bill(n))],
  (n) => [gzipSync(bill(n)).subarray(0, -9)],
  (n) => [`<?sheet a?><!-- made -->${bill(n)}`],
  (n) => [`${bill(n)}<!-- end -->`],
  (n) => [`\n${declared('UTF-8', bill(n))}`],
  (n) => [bill(n) + bill(n + 1)],
  (n) => [`${' '.repeat(520)}<!DOCTYPE bill [<!ENTITY e "x"><!ATTLIST line unit CDATA "kg">]>${bill(n)}`, bill(n + 1)],
  (n) => [bill(n, '<by>&eacute;</by>')],
  (n) => [bill(n, '<u:by>Ann</u:by>')],
  (n) => [bill(n, '', ' xmlns="urn:bill:1"'), bill(n + 1, '', ' xmlns="urn:bill:2"')],
  (n) => [bill(n, '<x:by xmlns:x="urn:by:1">Ann</x:by>'), bill(n + 1, '<x:by xmlns:x="urn:by:2">Bo</x:by>')],
  (n) => [`${bill(n)}<bill><![CDATA[`, '<a/>]]></bill>'],
  (n) => [`${bill(n)}<!--`, `<a/>-->${bill(n + 1)}`],
  (n) => [bill(n).slice(0, -7), `<due>June</due></bill>${bill(n + 1)}`],
  () => ['<plist><dict><key>a</key><string>1</string></dict></plist>'],
  () => ['<!-- nothing -->'],
]

const MAPPINGS = [
  {},
  { tidy: true },
  { record: '/bill', repeats: 'rows', input: { repair: true } },
  { record: '/bill', columns: ['source-file()', '@no'] },
  { allTables: true },
  { record: 'line', parents: 'all', output: { format: 'jsonl' } },
]

function billsWith(odd, seed, count = 40) {
  const random = seeded(seed)
  const contents = Array.from({ length: count }, (_, n) => (n % 2 ? bill(n) : declared('UTF-8', bill(n))))
  for (const make of odd) contents.splice(Math.floor(random() * count), 0, ...make(count + seed))
  return Object.fromEntries(contents.map((content, at) => [`${at}.xml`, content]))
}

async function merge(path, changes = {}, options = {}) {
  const { inputs } = await listInputs([path])
  const target = { path: join(folderOf(), 'out.txt'), overwrite: false, protect: [] }
  const { files, seconds, droppedFile, ...summary } = await convert(
    { inputs, mapping: mappingWith(changes), target },
    options,
  )
  return { texts: files.map((file) => readFileSync(file, 'utf8')), summary }
}

afterEach(() => vi.restoreAllMocks())

describe('the small files of a merge', () => {
  it('are read in one block for each pass, also from a zip file', async () => {
    const files = billsWith([], 1)
    const zip = join(folderOf({ 'all.zip': await zipOf(files) }), 'all.zip')
    for (const path of [folderOf(files), zip]) {
      const run = vi.spyOn(TaskRunner.prototype, 'run')
      const { texts, summary } = await merge(path, { record: 'line', columns: ['source-file()', 'qty'] })
      expect(run).toHaveBeenCalledTimes(3)
      run.mockRestore()
      expect(texts[0].replaceAll('all.zip/', '')).toMatch(
        /^source_file,qty\r\n1.xml,1\r\n2.xml,2\r\n2.xml,3\r\n3.xml,3/,
      )
      expect(summary).toMatchObject({ rows: 60, inputsWithoutRecords: 10 })
    }
  })

  it('give the same rows, notices and failures as when each is read by itself', async () => {
    for (const [seed, odd] of [...ODD.map((make) => [make]), ODD].entries()) {
      const folder = folderOf(billsWith(odd, seed, 20))
      const mapping = MAPPINGS[seed % MAPPINGS.length]
      const bundled = await merge(folder, mapping, { fastLane: seed % 5 > 0 })
      const refuse = vi.spyOn(BundleSurvey.prototype, 'tryAsBundle').mockResolvedValue(false)
      expect(bundled, `case ${seed}`).toEqual(await merge(folder, mapping))
      refuse.mockRestore()
    }
  }, 60_000)

  it('are read again when there are too many to hold, and a change to one is then named', async () => {
    const files = billsWith([], 2, 200)
    const folder = folderOf(files)
    expect(await merge(folder, {}, { blockSize: 4096 })).toEqual(await merge(folder))

    const onProgress = ({ fraction }) => fraction === 1 && writeFileSync(join(folder, '196.xml'), '<bill/>')
    const problem = await problemOf(merge(folder, {}, { blockSize: 4096, onProgress }))
    expect(problem).toMatchObject({ kind: 'input-changed', file: '196.xml' })
  })
})
