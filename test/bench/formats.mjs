import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { makeXml } from './make-xml.mjs'
import { measure, printRow, ROWAN } from './measure.mjs'

export const FORMATS = { 'JSON Lines': 'jsonl', Excel: 'xlsx', SQLite: 'sqlite', Parquet: 'parquet' }

/** Each run gets an empty folder, since linked tables may be several files. */
export function convertTo(extension, { input, folder, runs }, ...flags) {
  const outputs = join(folder, 'formats')
  const output = join(outputs, `out.${extension}`)
  mkdirSync(outputs)
  const result = measure([...ROWAN, 'convert', input, '-o', output, '--quiet', '--force', ...flags], output, runs)
  rmSync(outputs, { recursive: true })
  return result
}

/** Every format, as text and with types, beside the same file's plain CSV. */
export function benchFormats({ shapes, size, ...where }) {
  for (const shape of shapes) {
    makeXml(shape, size, where.input)
    const csv = convertTo('csv', where)
    console.log(`\n${shape}, ${size} MB`)
    const compare = (label, result) =>
      printRow(label, result, `${(result.seconds / csv.seconds).toFixed(2)}x the CSV time`)
    printRow('CSV', csv, '')
    for (const [label, extension] of Object.entries(FORMATS)) {
      compare(label, convertTo(extension, where))
      compare(`${label}, --tidy`, convertTo(extension, where, '--tidy'))
    }
    compare('SQLite, --repeats tables', convertTo('sqlite', where, '--repeats', 'tables'))
  }
}
