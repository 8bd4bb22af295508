import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { convert } from '../../electron/engine'
import { HelperThread } from '../../electron/engine/threads/helper-thread'
import { readDatabase, readSheets } from '../read-tables'
import { mappingWith, threadScript } from './convert-text'
import { inputOf } from './input/scratch'

const ORDERS = 3000
const order = (n) =>
  `<order no="0${n}"><day>${1 + (n % 28)}/2/2025</day><total>${n % 97 ? `${n}.50` : 'unknown'}</total>` +
  `${`<line><sku>é "${n}"</sku><lot>a</lot><lot>b${n}</lot></line>`.repeat(n % 3)}</order>\n`
const XML = `<orders>${Array.from({ length: ORDERS }, (_, n) => order(n)).join('')}</orders>`

const readLines = (file) => readFileSync(file, 'utf8').trimEnd().split('\n')
const READERS = {
  xlsx: ([file]) => readSheets(file),
  sqlite: ([file]) => readDatabase(file),
  jsonl: (files) => Object.fromEntries(files.map((file) => [basename(file), readLines(file)])),
}

async function result(format, repeats, options) {
  const input = inputOf(XML)
  const mapping = mappingWith({
    repeats,
    output: { format },
    transformsByName: [
      { name: 'day', transforms: [{ kind: 'date', from: 'd/M/yyyy', to: 'yyyy-MM-dd' }] },
      { name: 'total', transforms: [{ kind: 'number', decimalMark: '.' }] },
    ],
  })
  const target = { path: join(dirname(input.path), `out.${format}`), overwrite: false, protect: [] }
  const { files, rows, misfits, notices, leftOut } = await convert({ inputs: [input], mapping, target }, options)
  return { rows, misfits, notices, leftOut, tables: await READERS[format](files) }
}

test.for(Object.keys(READERS).flatMap((format) => ['auto', 'tables'].map((repeats) => [format, repeats])))(
  '%s with repeats as %s is the same for any number of threads',
  async ([format, repeats]) => {
    const takeHelper = vi.spyOn(HelperThread, 'take')
    onTestFinished(() => takeHelper.mockRestore())

    const expected = await result(format, repeats, { threads: 1 })
    expect(expected).toMatchObject({ rows: ORDERS, misfits: [{ column: 'total', count: 31 }] })
    expect(Object.keys(expected.tables)).toHaveLength(repeats === 'tables' ? 3 : 1)
    for (const threads of [2, 4]) {
      expect(await result(format, repeats, { threadScript, threads, blockSize: 4000 })).toEqual(expected)
    }
    expect(takeHelper).toHaveBeenCalled()
  },
)
