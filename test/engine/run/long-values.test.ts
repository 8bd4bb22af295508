import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { freeBuffer } from '../../../electron/engine/kernel/free-buffer'
import { StreamReader } from '../../../electron/engine/run/stream-reader'
import { convertText, refusalOf, tableOf, threadScript } from '../convert-text'

const list = (values) => `<all>${values.map((value, n) => `<r><n>${n}</n><v>${value}</v></r>\n`).join('')}</all>`
/** Compares without printing megabytes when they differ. */
const expectSame = (actual, expected) => expect(JSON.stringify(actual) === JSON.stringify(expected)).toBe(true)

it('a freed buffer is empty, and a small one is left alone', () => {
  const [large, small] = [Buffer.allocUnsafeSlow(1 << 20), Buffer.from('pooled')]
  for (const { buffer } of [large, small]) freeBuffer(buffer)
  expect([large.length, small.toString()]).toEqual([0, 'pooled'])
})

describe('a value that is longer than the pieces in which input is decoded', () => {
  it.each([
    ['UTF-16', 'utf-16le', 'a😀é東'],
    ['UTF-16', 'utf-16be', '😀'],
    ['UTF-32', 'utf-32le', '7 😀'],
    ['GB18030', 'gb18030', '😀1東é2x'],
    ['Shift_JIS', 'shift_jis', '表ソ東'],
    ['windows-1252', 'windows-1252', 'é€ 1'],
    ['UTF-8', 'utf-8', '😀é東'],
  ])('is read whole in %s (%s), with or without gzip', async (declared, encoding, characters) => {
    const values = ['x', characters.repeat(150_000), characters, `y${characters.repeat(90_000)}`]
    const xml = `<?xml version="1.0" encoding="${declared}"?>${list(values)}`
    const bytes = iconv.encode(xml, encoding, { addBOM: true })
    for (const input of [bytes, gzipSync(bytes, { level: 1 })]) {
      const table = await tableOf(input, { record: 'r', columns: ['v'] }, { blockSize: 200_000 })
      expectSame(table.slice(1).flat(), values)
    }
  })

  it('has a bad byte reported at its place', async () => {
    const xml = Buffer.from(`\ufeff<all>\n<r>${'é '.repeat(200_000)}\udc00</r></all>`, 'utf16le')
    expect(await refusalOf(xml)).toMatchObject({ kind: 'encoding', place: { line: 2, column: 400_004 } })
  })
})

it('a compressed source is never asked to go back behind a long stretch', async () => {
  const content = Buffer.from(Uint32Array.from({ length: 3 << 20 }, (_, at) => at).buffer)
  const offsets = []
  const reader = new StreamReader({
    read: async (offset, into) => offsets.push(offset) && content.copy(into, 0, offset),
  })
  const MB = 1 << 20
  const stretches = [
    [1, 2, true],
    [1, 5, true],
    [3, 1, false],
    [4, 1, true],
    [5, 2, false],
    [5, 3, true],
    [9, 1, false],
    [9, 8, true],
  ]
  for (const [from, size, isLong] of stretches) {
    const isRight = async (bytes) => content.subarray(from * MB, (from + size) * MB).equals(bytes)
    expect(await reader.with(from * MB, size * MB, isRight, isLong)).toBe(true)
  }
  expect(offsets).toEqual(offsets.toSorted((a, b) => a - b))
})

describe('a long cell in CSV that papaparse writes', () => {
  const long = 'é€x'.repeat(20_000)
  const cells = [
    long,
    `${long},`,
    `"${long}"`,
    `=${long}`,
    `+${'1'.repeat(70_000)}`,
    `-${'1'.repeat(70_000)}x`,
    '=a',
    '',
  ]
  const xml = `<all>${cells.map((cell) => `<r a=" ${long}"><v>${cell}</v><n>a,b</n></r><r><n>1</n></r>`).join('')}</all>`

  it.each([{}, { quoting: 'all' }, { formulaGuard: false, lineEnd: 'lf' }])(
    'is as in UTF-8, with %o',
    async (output) => {
      const fast = await convertText(xml, { record: 'r', output: { ...output, bom: false } })
      const { summary } = await convertText(xml, { record: 'r', output: { ...output, encoding: 'windows-1252' } })
      expectSame(iconv.decode(readFileSync(summary.files[0]), 'windows-1252'), fast.text)
      expect(summary.guarded).toBe(output.formulaGuard === false ? 0 : 3)
    },
  )

  it.each([
    [[long, 'x', `${long}東`], 3],
    [[long, 'x', '東', long], 3],
  ])('names the row of a character that the encoding lacks', async (values, row) => {
    const { message } = await refusalOf(list(values), { output: { encoding: 'windows-1252' } })
    expect(message).toContain(`Row ${row}, column v: The cell holds the character "東"`)
  })
})

describe('a sort of long rows', () => {
  const lengths = [40_000, 3, 5_000_000, 33_000, 0, 900_000, 32_760, 700_000, 10]
  const values = lengths.map((length, n) => 'ihgfedcba'[n].repeat(length))
  const rows = values.map((value, n) => [String(n), value])
  const by = (name, descending) => [{ column: { name }, descending }]

  it.each([{}, { blockSize: 20_000, threadScript, threads: 2 }])('keeps them whole, with %o', async (options) => {
    const sorted = async (changes) => (await tableOf(list(values), changes, options)).slice(1)
    expectSame(await sorted({ sort: by('n', true) }), rows.toReversed())
    expectSame(await sorted({ sort: by('n', true), limit: 4 }), rows.toReversed().slice(0, 4))
    expectSame(await sorted({ sort: by('v', false) }), [...rows.toReversed().filter(([, value]) => value), rows[4]])
  })

  it('reports a misfit in a long row at its new place', async () => {
    const xml = `<all><r><n>many</n><v>${values[0]}</v></r><r><n>2</n><v>b</v></r></all>`
    const columns = [{ path: 'n', transforms: [{ kind: 'number', decimal: '.' }] }, 'v']
    const { summary, table } = await convertText(xml, { columns, sort: by('n', false) })
    expectSame(table[2], ['many', values[0]])
    expect(summary.misfits).toMatchObject([{ count: 1, examples: [{ row: 2, value: 'many' }] }])
  })
})
