import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readyMadePresets } from '../../electron/jobs/ready-made-presets'
import { convertText, refusalOf } from '../engine/convert-text'

// Each preset has inputs here that are called `ID.xml` or `ID.VARIANT.xml`, with their tables beside them.

const presets = await readyMadePresets()
const inputs = readdirSync(__dirname).filter((file) => file.endsWith('.xml'))
const read = (file) => readFileSync(join(__dirname, file), 'utf8')
const mappingOf = (id) => presets.find((preset) => preset.id === id).mapping

describe.each(presets)('$id', ({ id, mapping }) => {
  const own = inputs.filter((file) => file.startsWith(`${id}.`))

  test('gives the table of each input without a notice, and those fill every column', async () => {
    const filled = new Set()
    for (const file of own) {
      const { text, table, summary } = await convertText(read(file), mapping)
      await expect(text.replaceAll('\r', '')).toMatchFileSnapshot(file.replace(/xml$/, 'csv'))
      expect([summary.notices, summary.misfits], file).toEqual([[], []])
      expect((await convertText(read(file), summary.mapping)).text, file).toBe(text)
      const [header, ...rows] = table
      for (const row of rows) for (const [at, cell] of row.entries()) if (cell) filled.add(header[at])
    }
    expect(mapping.columns.filter(({ name, included }) => included && !filled.has(name))).toEqual([])
  })

  test("gives the same table in a later version's namespaces", async () => {
    const later = read(`${id}.xml`).replace(/(xmlns[^=]*="[^"]*)"/g, '$1.99"')
    expect((await convertText(later, mapping)).text.replaceAll('\r', '')).toBe(read(`${id}.csv`))
  })

  test("refuses another standard's file", async () => {
    const other = { camt053: 'camt054.xml', camt05x: 'ofx.xml' }[id] ?? 'camt053.xml'
    expect(await refusalOf(read(other), mapping)).toMatchObject({ remedy: { action: 'choose-record' } })
  })
})

test('a statement without entries gives the header alone', async () => {
  const { table } = await convertText(read('camt053.xml').replace(/<Ntry>.*<\/Ntry>/s, ''), mappingOf('camt053'))
  expect(table.map((row) => row.slice(0, 3))).toEqual([['Date', 'Value date', 'Amount']])
})

test('statements of different versions merge into one table', async () => {
  const older = read('camt053.xml')
  const newer = older
    .replace('001.02', '001.08')
    .replace(/<Nm>.*?<\/Nm>/g, '<Pty>$&</Pty>')
    .replaceAll('BOOK', '<Cd>BOOK</Cd>')
  const [, ...rows] = (await convertText([older, newer], mappingOf('camt053'))).table
  expect(rows.slice(4)).toEqual(rows.slice(0, 4))
  expect(rows).toHaveLength(8)
})
