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
const inOneLine = (text) => text
/** Lines that end in CR cannot be used where they lie, and must be copied. */
const inLines = (text) => text.replace(/.{76}/g, '$&\r\n')
const ATTACHMENTS = {
  'one to a record, in one line': { layOut: inOneLine, most: 1 },
  'one to a record, in lines that end in CRLF': { layOut: inLines, most: 1 },
  'up to two to a record, in one line': { layOut: inOneLine, most: 2 },
}

/** Six messages with attachments in base64, some side by side and some among many small messages. */
function makeAttachments(file, { layOut, most }) {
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
  for (const [place, small] of [3, 0, 0, 20_000, 5, 20_000].entries()) {
    for (let count = 0; count < small; count++) addMessage(400)
    addMessage(...Array(place === 4 ? most : 1).fill(VALUE_BYTES))
  }
  writeSync(out, '</mail>\n')
  closeSync(out)
}

export function benchLargeValues(where) {
  for (const [kind, attachments] of Object.entries(ATTACHMENTS)) {
    makeAttachments(where.input, attachments)
    console.log(`\nValues of 30 MB, ${kind}`)
    for (const [label, extension] of Object.entries({ CSV: 'csv', XML: 'xml', ...FORMATS }))
      printRow(label, convertTo(extension, where), '')
    printRow('CSV, --repeats tables', convertTo('csv', where, '--repeats', 'tables'), '')
  }
}
