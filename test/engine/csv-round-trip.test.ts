import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readCsv } from '../read-csv'
import { convertText } from './convert-text'

const cell = fc.string({ unit: fc.constantFrom(...'a,;:"\r\n\t é😀=\ufeff\\|<&') })
const ROWS = fc.sample(fc.tuple(cell, cell), { seed: 1, numRuns: 2000 })
const escaped = (text) => text.replace(/["\r\n\t<&]/g, (character) => `&#${character.charCodeAt(0)};`)
const XML = `<all>${ROWS.map(([a, b]) => `<r a="${escaped(a)}" b="${escaped(b)}"/>`).join('')}</all>`

// UTF-8 with a usual delimiter is written by the kernel, and the rest by papaparse.
test.for([
  [{}, {}],
  [{ quoting: 'all' }, {}],
  [
    { delimiter: ';', lineEnd: 'lf' },
    { delimiter: ';', lineEnd: '\n' },
  ],
  [{ format: 'tsv' }, { delimiter: '\t' }],
  [{ delimiter: ':' }, { delimiter: ':' }],
  [{ encoding: 'utf-16le' }, {}],
])('CSV with the options %j reads back as the values of the file', async ([output, dialect]) => {
  for (const columns of [['a', 'b'], ['a']]) {
    const { summary } = await convertText(XML, {
      record: 'r',
      columns: columns.map((name) => `@${name}`),
      output: { ...output, formulaGuard: false },
    })
    const text = readFileSync(summary.files[0], output.encoding ?? 'utf8')
    expect(readCsv(text, dialect)).toEqual([columns, ...ROWS.map((row) => row.slice(0, columns.length))])
  }
})
