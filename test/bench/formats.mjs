import { createCipheriv } from 'node:crypto'
import { closeSync, mkdirSync, openSync, rmSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { makeXml } from './make-xml.mjs'
import { measure, printRow, ROWAN } from './measure.mjs'

const FORMATS = { 'JSON Lines': 'jsonl', Excel: 'xlsx', SQLite: 'sqlite', Parquet: 'parquet' }

/** Each run gets an empty folder, since linked tables may be several files. */
function convertTo(extension, { input, folder, runs }, ...flags) {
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

const VALUE_BYTES = 30e6
/** How base64 is laid out in each file. Lines that end in CR cannot be used where they lie, and must be copied. */
const LAYOUTS = {
  'in one line': (text) => text,
  'in lines that end in CRLF': (text) => text.replace(/.{76}/g, '$&\r\n'),
}

/** Six messages with attachments of 30 MB, some side by side and some among many small messages. One has two. */
export function makeAttachments(file, layOut) {
  const out = openSync(file, 'w')
  const noise = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16))
  const base64 = (length) => layOut(noise.update(Buffer.alloc(0.75 * length)).toString('base64')).slice(0, length)
  let id = 0
  function addMessage(...lengths) {
    writeSync(out, `<message id="${++id}"><subject>Scan ${id}</subject>`)
    for (const length of lengths) writeSync(out, `<attachment>${base64(length)}</attachment>`)
    writeSync(out, '</message>\n')
  }
  writeSync(out, '<mail>\n')
  for (const [small, large] of [
    [3, 1],
    [0, 1],
    [0, 1],
    [20_000, 1],
    [5, 2],
    [20_000, 1],
  ]) {
    for (let count = 0; count < small; count++) addMessage(400)
    addMessage(...Array(large).fill(VALUE_BYTES))
  }
  writeSync(out, '</mail>\n')
  closeSync(out)
}

export function benchLargeValues(where) {
  for (const [layout, layOut] of Object.entries(LAYOUTS)) {
    makeAttachments(where.input, layOut)
    console.log(`\nValues of 30 MB, ${layout}`)
    for (const [label, extension] of Object.entries({ CSV: 'csv', XML: 'xml', ...FORMATS }))
      printRow(label, convertTo(extension, where), '')
    printRow('CSV, --repeats tables', convertTo('csv', where, '--repeats', 'tables'), '')
  }
}
