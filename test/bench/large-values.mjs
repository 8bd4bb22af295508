// The benchmark's part `large-values`: the memory that attachments of 30 MB take, however they are read and written.
import { createCipheriv } from 'node:crypto'
import { closeSync, createReadStream, createWriteStream, openSync, rmSync, writeSync } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import yazl from 'yazl'
import { convertTo, FORMATS } from './formats.mjs'
import { printRow } from './measure.mjs'

const VALUE_BYTES = 30e6
/** Lines that end in CR cannot be used where they lie, and must be decoded. */
const inLines = (end) => (text) => text.replace(/.{76}/g, `$&${end}`)

/** `most` is how many values a record can have. Those that are `inEveryFormat` are written in all ways, and the rest in two. */
export const ATTACHMENTS = {
  'in one line': { inEveryFormat: true },
  'in lines that end in CRLF': { layOut: inLines('\r\n'), inEveryFormat: true },
  'two to a record': { most: 2, inEveryFormat: true },
  'two to a record, in lines that end in CRLF': { layOut: inLines('\r\n'), most: 2, inEveryFormat: true },
  'in lines that end in &#13;': { layOut: inLines('&#13;\n') },
  'in CDATA sections, with CRLF': { layOut: (text) => `\r\n<![CDATA[${inLines('\r\n')(text)}]]>\r\n` },
  'in UTF-16': { encoding: 'UTF-16' },
  'in Windows-1252, with CRLF': { layOut: inLines('\r\n'), encoding: 'windows-1252' },
  'gzipped, with CRLF': { layOut: inLines('\r\n'), pack: gzip, inEveryFormat: true },
  'in a zip file': { pack: zip },
}

const OUTPUTS = {
  CSV: ['csv'],
  'CSV, --sort': ['csv', '--sort', 'subject desc'],
  'CSV, --tidy': ['csv', '--tidy'],
  'CSV, --repeats tables': ['csv', '--repeats', 'tables'],
  'CSV in Windows-1252': ['csv', '--output-encoding', 'windows-1252'],
  'CSV in UTF-16': ['csv', '--output-encoding', 'utf-16'],
  XML: ['xml'],
  ...Object.fromEntries(Object.entries(FORMATS).map(([label, extension]) => [label, [extension]])),
}

function gzip(file, packed) {
  return pipeline(createReadStream(file), createGzip({ level: 1 }), createWriteStream(packed))
}

function zip(file, packed) {
  const archive = new yazl.ZipFile()
  archive.addFile(file, 'mail.xml', { compressionLevel: 1 })
  archive.end()
  return pipeline(archive.outputStream, createWriteStream(packed))
}

/** Six messages with attachments in base64, some side by side and some among many small messages. */
export async function makeAttachments(file, { layOut = (text) => text, most = 1, encoding = 'UTF-8', pack }) {
  const plain = pack ? `${file}.plain` : file
  const out = openSync(plain, 'w')
  const write = (text) => writeSync(out, text, null, { 'UTF-16': 'utf16le', 'windows-1252': 'latin1' }[encoding])
  const noise = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16))
  const base64 = (length) => layOut(noise.update(Buffer.alloc(0.75 * length)).toString('base64'))
  let id = 0
  function addMessage(...lengths) {
    write(`<message id="${++id}"><subject>Résumé ${id}</subject>`)
    for (const length of lengths) write(`<attachment>${base64(length)}</attachment>`)
    write('</message>\n')
  }
  write(`${encoding === 'UTF-16' ? '\ufeff' : ''}<?xml version="1.0" encoding="${encoding}"?>\n<mail>\n`)
  for (const [place, small] of [3, 0, 0, 20_000, 5, 20_000].entries()) {
    for (let count = 0; count < small; count++) addMessage(400)
    addMessage(...Array(place === 4 ? most : 1).fill(VALUE_BYTES))
  }
  write('</mail>\n')
  closeSync(out)
  if (!pack) return
  await pack(plain, file)
  rmSync(plain)
}

export async function benchLargeValues(where) {
  for (const [kind, attachments] of Object.entries(ATTACHMENTS)) {
    await makeAttachments(where.input, attachments)
    console.log(`\nValues of 30 MB, ${kind}`)
    const outputs = Object.entries(OUTPUTS).slice(0, attachments.inEveryFormat ? undefined : 2)
    for (const [label, [extension, ...flags]] of outputs) printRow(label, convertTo(extension, where, ...flags), '')
  }
}
