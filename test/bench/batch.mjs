// The benchmark's part `batch`: many small invoices, merged and with one output each.
import { createHash } from 'node:crypto'
import { createWriteStream, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { fileURLToPath } from 'node:url'
import yazl from 'yazl'
import { makeInvoice } from './make-invoice.mjs'
import { measure, printRow, ROWAN } from './measure.mjs'

const FLUSHED_COPY = [process.execPath, fileURLToPath(new URL('peers/flushed-copy.mjs', import.meta.url))]

/** Writes the same invoices into a new folder and into a zip file. Returns their size. */
export async function writeInvoices(count, folder, zipPath) {
  const zip = new yazl.ZipFile()
  let bytes = 0
  mkdirSync(folder)
  for (let number = 1; number <= count; number++) {
    const [name, content] = [`invoice-${number}.xml`, Buffer.from(makeInvoice(number))]
    writeFileSync(join(folder, name), content)
    zip.addBuffer(content, name)
    bytes += content.length
  }
  zip.end()
  await pipeline(zip.outputStream, createWriteStream(zipPath))
  return bytes
}

const digest = (text) => createHash('sha256').update(text).digest('hex')
const visibleIn = (folder) => readdirSync(folder).filter((name) => !name.startsWith('.'))

/** `other` is the `rowan.js` of a build to compare with. */
export async function benchBatch({ files, runs, folder, other }) {
  const [loose, zip, table, tables] = ['invoices', 'invoices.zip', 'all.csv', 'tables'].map((name) =>
    join(folder, name),
  )
  const bytes = await writeInvoices(files, loose, zip)
  const builds = [['Rowan', ROWAN], ...(other ? [['The other build', [process.execPath, other]]] : [])]
  const row = (label, result, base, what) =>
    printRow(label, result, base ? `${(result.seconds / base.seconds).toFixed(2)}x ${what}` : '')
  const merge = (rowan, input, ...flags) =>
    measure([...rowan, 'convert', input, '-o', table, '--quiet', ...flags], table, runs)
  const intoFolder = (command) => {
    const result = measure(command, tables, runs)
    const written = visibleIn(tables).length
    if (written !== files) throw new Error(`${command.join(' ')} wrote ${written} files, and not ${files}.`)
    return result
  }
  const each = (rowan, ...flags) => intoFolder([...rowan, 'convert', loose, '--out-dir', tables, '--quiet', ...flags])

  console.log(`\n${files} invoices of ${(bytes / files / 1000).toFixed(1)} KB on average, merged`)
  const merged = merge(ROWAN, loose)
  const rows = digest(readFileSync(table, 'utf8'))
  row('Rowan', merged)
  row('Rowan, from a zip file', merge(ROWAN, zip), merged, "the loose files' time")
  if (digest(readFileSync(table, 'utf8').replaceAll('invoices.zip/', '')) !== rows)
    throw new Error('The zip file gave other rows than the loose files.')
  row('Rowan, --tidy', merge(ROWAN, loose, '--tidy'), merged, 'the time without it')
  for (const [label, rowan] of builds.slice(1)) row(label, merge(rowan, loose), merged, "Rowan's time")

  console.log('\nThe same, one output each')
  const copy = intoFolder([...FLUSHED_COPY, loose, tables])
  row('Copying each, flushed', copy)
  for (const [label, rowan] of builds) row(label, each(rowan), copy, "the copy's time")
  row('Rowan, --tidy', each(ROWAN, '--tidy'), copy, "the copy's time")
  row('Rowan, to Excel', each(ROWAN, '--format', 'xlsx'), copy, "the copy's time")
  for (const path of [loose, zip, tables]) rmSync(path, { recursive: true })
}
