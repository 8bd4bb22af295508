// `npm run bench -- [part…] [--size MB] [--runs N] [--folder DIR] [--files N] [--other ROWAN.JS]`.
// docs/performance.md describes the parts.
import {
  appendFileSync,
  createReadStream,
  createWriteStream,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { createGzip } from 'node:zlib'
import iconv from 'iconv-lite'
import { benchBatch } from './batch.mjs'
import { csvDigest } from './csv-digest.mjs'
import { benchDatabase } from './database.mjs'
import { benchFormats } from './formats.mjs'
import { benchLargeValues } from './large-values.mjs'
import { makeProject, makeXml } from './make-xml.mjs'
import { measure, printRow, ROWAN, works } from './measure.mjs'
import { benchNames } from './names.mjs'
import { REWRITTEN, writeEntries } from './rewritten-files.mjs'
import { WIDE_SHAPES } from './wide-shapes.mjs'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    size: { type: 'string', default: '1000' },
    runs: { type: 'string', default: '3' },
    files: { type: 'string', default: '10000' },
    other: { type: 'string' },
    folder: { type: 'string', default: tmpdir() },
  },
})
const [size, runs] = [Number(values.size), Number(values.runs)]
const peersFolder = fileURLToPath(new URL('peers', import.meta.url))
const folder = mkdtempSync(join(values.folder, 'rowan-bench-'))
const [input, output] = [join(folder, 'in.xml'), join(folder, 'out.csv')]
const RECORDS = { listings: 'Item', posts: 'row', catalog: 'Book' }
/** Rowan alone has the parent's column, and it puts keys in column names where the others have them in cells. */
const LAID_OUT_DIFFERENTLY = /^Store_id$|@type$/

const rowan = (file, ...flags) => measure([...ROWAN, 'convert', file, '-o', output, '--quiet', ...flags], output, runs)
const times = (result, base) => `${(result.seconds / base.seconds).toFixed(2)}x`

function findPeers() {
  const python = ['python3', '/usr/bin/python3'].find((program) => works([program, '-c', 'import lxml']))
  const hasJava = works(['javac', '-d', folder, join(peersFolder, 'StaxToCsv.java')])
  if (!hasJava) console.log('No JDK was found, so the Java converter is left out.')
  if (!python) console.log('No Python with lxml was found, so the lxml converter is left out.')
  return [
    ...(hasJava ? [{ label: 'Java StAX', command: ['java', '-cp', folder, 'StaxToCsv'], runs }] : []),
    ...(python ? [{ label: 'Python lxml', command: [python, join(peersFolder, 'lxml_to_csv.py')], runs: 1 }] : []),
  ]
}

async function peers() {
  const others = findPeers()
  const copy = `fs.copyFileSync(...process.argv.slice(1)); fs.fsyncSync(fs.openSync(process.argv[2], 'r+'))`
  for (const [shape, record] of Object.entries(RECORDS)) {
    makeXml(shape, size, input)
    const own = rowan(input)
    const digest = await csvDigest(output, LAID_OUT_DIFFERENTLY)
    console.log(`\n${shape}, ${size} MB: ${digest}`)
    printRow('Rowan', own, `${Math.round(size / own.seconds)} MB/s`)
    const compare = (label, result) => printRow(label, result, `${times(result, own)} Rowan's time`)
    compare('Rowan, --threads 1', rowan(input, '--threads', '1'))
    for (const peer of others) {
      compare(peer.label, measure([...peer.command, input, record, output], output, peer.runs))
      const theirs = await csvDigest(output, LAID_OUT_DIFFERENTLY)
      if (theirs !== digest) throw new Error(`${peer.label} wrote other values: ${theirs}`)
    }
    compare('Copying the file, flushed', measure([process.execPath, '-e', copy, input, output], output, runs))
  }
}

/** Java numbers every list where Rowan joins or keys some, so here only the count of rows can be compared. */
async function wide() {
  const java = findPeers().filter(({ label }) => label.startsWith('Java'))
  const rowCount = async () => Number.parseInt(await csvDigest(output, LAID_OUT_DIFFERENTLY), 10)
  for (const [shape, { recordName }] of Object.entries(WIDE_SHAPES)) {
    const records = makeXml(shape, size, input)
    const own = rowan(input)
    console.log(`\n${shape}, ${size} MB: ${records} records`)
    printRow('Rowan', own, `${Math.round(size / own.seconds)} MB/s`)
    if ((await rowCount()) !== records) throw new Error('Rowan wrote another number of rows.')
    for (const { label, command } of java) {
      const result = measure([...command, input, recordName, output], output, 1)
      printRow(label, result, `${times(result, own)} Rowan's time`)
      if ((await rowCount()) !== records) throw new Error(`${label} wrote another number of rows.`)
    }
  }
}

function prefixes() {
  const withPrefixes = (prefixOf) => {
    let count = 0
    const rename = (book, prefix) =>
      book.replace(/<\/?(?=[A-Z])/g, `$&${prefix}:`).replace(' ', ` xmlns:${prefix}="urn:books" `)
    makeXml('catalog', size, input, (text) =>
      text.replace(/<Book .*<\/Book>/g, (book) => rename(book, prefixOf(++count))),
    )
    return rowan(input)
  }
  console.log(`\ncatalog, ${size} MB, with a namespace declared on each record`)
  const one = withPrefixes(() => 'ns1')
  printRow('one prefix', one, '')
  const many = withPrefixes((count) => `ns${count}`)
  printRow('a new prefix for each record', many, `${times(many, one)} that time`)
}

async function variants() {
  const head = /<\?xml.*\?>/
  const inEncoding = (name) => (text) =>
    iconv.encode(text.replace('UTF-8', name).replaceAll('книга', 'kniga').replaceAll('東京', 'Tokyo'), name)
  let pieces = 0
  const edits = {
    'a DOCTYPE, with an entity in use': (text) =>
      text
        .replace(head, '$&<!DOCTYPE Stores [<!ENTITY o "oak"><!ATTLIST Book id ID #REQUIRED>]>')
        .replace(/(?<= )oak/g, '&o;'),
    'namespaces, declared on each record': (text) =>
      text
        .replace(/<(\/?)(Book|Title|Price)\b(?!s)/g, '<$1b:$2')
        .replaceAll('<b:Book ', '<b:Book xmlns:b="urn:books" '),
    'Windows-1252': inEncoding('windows-1252'),
    'parent fields after the records': (text) => text.replaceAll('</Books>', '</Books><Town>Ely</Town>'),
    'one odd record': (text) =>
      ++pieces === 9 ? text.replace('<Title>', '<?odd <Book>?><!-- </Store> --><Title >') : text,
    'a column first seen in mid-file': (text) =>
      ++pieces % 997 === 0 ? text.replace('<Title>', '<Late>1</Late><Title>') : text,
  }
  makeXml('catalog', size, input)
  const plain = rowan(input)
  console.log(`\ncatalog, ${size} MB, changed in one way each`)
  const compare = (label, result) => printRow(label, result, `${times(result, plain)} the plain file's time`)
  compare('plain', plain)
  compare('a filter', rowan(input, '--where', 'Price > 100'))
  compare('a transform', rowan(input, '--transform', 'Price=number(".")'))
  compare('repeats joined', rowan(input, '--repeats', 'join'))
  await pipeline(createReadStream(input), createGzip({ level: 4 }), createWriteStream(`${input}.gz`))
  compare('gzip', rowan(`${input}.gz`))
  for (const [label, edit] of Object.entries(edits)) {
    pieces = 0
    makeXml('catalog', size, input, edit)
    compare(label, rowan(input))
  }
}

function tables() {
  const run = (label, base, ...flags) => {
    const result = rowan(input, '--force', ...flags)
    printRow(label, result, `${times(result, base ?? result)} the single table's time`)
    return result
  }
  for (const shape of [...Object.keys(RECORDS), 'project']) {
    if (shape === 'project') makeProject(size, input)
    else makeXml(shape, size, input)
    console.log(`\n${shape}, ${size} MB`)
    const single = run('one table', null)
    run('--all-tables', single, '--all-tables')
    run('--repeats tables', single, '--repeats', 'tables')
    run('--tidy', single, '--tidy')
    if (shape === 'project')
      run('the root as the record, --repeats tables', single, '--record', '/Project', '--repeats', 'tables')
  }
}

function rewrites() {
  for (const [label, shape] of Object.entries(REWRITTEN)) {
    console.log(`\n${label}, ${size} MB`)
    const count = writeEntries(input, shape, { megabytes: size })
    const rewritten = rowan(input, '--tidy')
    writeEntries(input, { entry: shape.plain }, { count })
    const plain = rowan(input, '--tidy')
    printRow('the same rows as ordinary XML', plain, '')
    printRow('rewritten', rewritten, `${times(rewritten, plain)} that time`)
  }
}

function small() {
  writeFileSync(input, `<all>${'<item id="1"><name>Lamp</name><price>2.50</price></item>'.repeat(20)}</all>`)
  const bare = measure([process.execPath, '-e', '0'], null, 41)
  const own = measure([...ROWAN, 'convert', input, '-o', output, '--force'], null, 41)
  console.log('\nA small file')
  printRow('node -e 0', bare, '')
  printRow('Rowan', own, `${times(own, bare)}; the aim is under ${(2 * bare.seconds + 0.05).toFixed(3)} s`)
}

function memory() {
  for (const shape of Object.keys(RECORDS)) {
    console.log(`\n${shape}, at ten times the size`)
    const [first, tenfold] = [size, 10 * size].map((megabytes) => {
      makeXml(shape, megabytes, input)
      return measure([...ROWAN, 'convert', input, '-o', output, '--quiet'], output, 1)
    })
    printRow(`${size} MB`, first, '')
    printRow(
      `${10 * size} MB`,
      tenfold,
      `${times(tenfold, first)} the time, ${(tenfold.megabytes / first.megabytes).toFixed(2)}x the memory`,
    )
  }
}

/** A CSV file of the benchmark's size: the table of a small XML file, with its rows repeated. */
function makeCsv(shape, path) {
  makeXml(shape, Math.min(size, 20), input)
  measure([...ROWAN, 'convert', input, '-o', path, '--force'], null, 1)
  const table = readFileSync(path)
  const rows = table.subarray(table.indexOf('\n') + 1)
  for (let bytes = table.length; bytes < size * 1e6; bytes += rows.length) appendFileSync(path, rows)
}

async function csv() {
  const path = join(folder, 'in.csv')
  const papaparse = [process.execPath, join(peersFolder, 'papaparse-csv.mjs'), path]
  for (const shape of Object.keys(RECORDS)) {
    makeCsv(shape, path)
    const own = rowan(path)
    const digest = await csvDigest(output, LAID_OUT_DIFFERENTLY)
    console.log(`\n${shape} as CSV, ${size} MB: ${digest}`)
    printRow('Rowan', own, `${Math.round(size / own.seconds)} MB/s`)
    const compare = (label, result) => printRow(label, result, `${times(result, own)} Rowan's time`)
    compare('Rowan, --threads 1', rowan(path, '--threads', '1'))
    compare('papaparse, reading and writing', measure([...papaparse, output], output, runs))
    if ((await csvDigest(output, LAID_OUT_DIFFERENTLY)) !== digest) throw new Error('papaparse wrote other values.')
    compare('papaparse, reading only', measure(papaparse, output, runs))
  }
}

function sort() {
  const keys = { listings: ['Price desc', 'Title'], posts: ['Score desc', 'CreationDate'], catalog: ['Price', 'Title'] }
  for (const [shape, [first, second]] of Object.entries(keys)) {
    makeXml(shape, size, input)
    const plain = rowan(input)
    console.log(`\n${shape}, ${size} MB, sorted`)
    const compare = (label, result) => printRow(label, result, `${times(result, plain)} the plain conversion's time`)
    compare('not at all', plain)
    compare(`by ${first}`, rowan(input, '--sort', first))
    compare(`by ${second}`, rowan(input, '--sort', second))
    compare(`by ${first}, the top ten`, rowan(input, '--sort', first, '--limit', '10'))
  }
}

const formats = () =>
  benchFormats({ shapes: [...Object.keys(RECORDS), ...Object.keys(WIDE_SHAPES)], size, runs, input, folder })
const largeValues = () => benchLargeValues({ runs, input, folder })
const names = () => benchNames({ runs, input, output })
const postgres = () => benchDatabase({ shapes: Object.keys(RECORDS), size, runs, input, output })
const batch = () => benchBatch({ files: Number(values.files), runs, folder, other: values.other })

const PARTS = {
  wide,
  prefixes,
  names,
  batch,
  formats,
  'large-values': largeValues,
  sort,
  tables,
  csv,
  peers,
  variants,
  rewrites,
  small,
  memory,
  postgres,
}
try {
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}; whole processes, median of ${runs}`)
  for (const part of positionals.length > 0 ? positionals : ['peers', 'small']) {
    if (!PARTS[part]) throw new Error(`There is no part "${part}". The parts are ${Object.keys(PARTS).join(', ')}.`)
    await PARTS[part]()
  }
} finally {
  rmSync(folder, { recursive: true, force: true })
}
