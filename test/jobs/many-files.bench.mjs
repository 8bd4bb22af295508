// `node test/jobs/many-files.bench.mjs [files] [rounds]`, after `npm run build`: times the command on many small
// files, beside processes that only read them, or read them and write as many. Each figure is the best of its rounds.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { open, rename } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { dist } from '../../build/paths.mjs'

const RECORDS = 10
const AT_ONCE = 8

const PLAIN = {
  read() {
    for (const name of fs.readdirSync('in')) fs.readFileSync(join('in', name))
  },
  copy() {
    for (const name of fs.readdirSync('in')) fs.writeFileSync(join('out', name), fs.readFileSync(join('in', name)))
  },
  /** What it takes to put a file in place whole: write it under another name, flush, rename, and flush the folder. */
  async copySafely() {
    const names = fs.readdirSync('in').values()
    const folder = await open('out')
    async function lane() {
      for (const name of names) {
        const file = await open(join('out', `.${name}`), 'wx')
        fs.writeSync(file.fd, fs.readFileSync(join('in', name)))
        await file.sync()
        await file.close()
        await rename(join('out', `.${name}`), join('out', name))
        await folder.sync()
      }
    }
    await Promise.all(Array.from({ length: AT_ONCE }, lane))
  },
}

function orders(file) {
  const order = (at) =>
    `<order no="${file}-${at}"><placed>2025-02-1${at}</placed><customer>Customer ${(file * 7 + at) % 997}</customer>` +
    `<total>${file % 500}.${at}0</total><line><sku>A-${at}</sku><qty>2</qty></line><line><sku>B-${at}</sku><qty>1</qty></line></order>\n`
  return `<?xml version="1.0"?>\n<orders>\n${Array.from({ length: RECORDS }, (_, at) => order(at)).join('')}</orders>\n`
}

function measure(files, rounds) {
  const cwd = fs.mkdtempSync(join(tmpdir(), 'rowan-bench-'))
  const [self, rowan, out] = [fileURLToPath(import.meta.url), join(dist, 'rowan.js'), join(cwd, 'out')]
  const runs = [
    ['read them', [self, 'read'], 0],
    ['rowan, merged', [rowan, 'convert', 'in', '-q', '-o', 'out/all.csv'], 1],
    ['copy them', [self, 'copy'], files],
    ['copy them, each flushed and renamed', [self, 'copySafely'], files],
    ['rowan, one output each', [rowan, 'convert', 'in', '-q', '--out-dir', 'out'], files],
  ]
  try {
    fs.mkdirSync(join(cwd, 'in'))
    for (let file = 0; file < files; file++) fs.writeFileSync(join(cwd, 'in', `${file}.xml`), orders(file))
    console.log(`${files} files of ${RECORDS} records, ${orders(files).length} bytes each`)
    for (const [label, args, outputs] of runs) {
      let best = Number.POSITIVE_INFINITY
      for (let round = 0; round < rounds; round++) {
        fs.rmSync(out, { recursive: true, force: true })
        fs.mkdirSync(out)
        const began = performance.now()
        execFileSync(process.execPath, args, { cwd, stdio: 'inherit' })
        best = Math.min(best, performance.now() - began)
        const written = fs.readdirSync(out).filter((name) => !name.startsWith('.')).length
        if (written !== outputs) throw new Error(`${label}: ${written} outputs, and not ${outputs}`)
      }
      console.log(`${(best / 1000).toFixed(2).padStart(7)} s  ${label}`)
    }
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true })
  }
}

const [first = '10000', second = '3'] = process.argv.slice(2)
if (Object.hasOwn(PLAIN, first)) await PLAIN[first]()
else measure(Number(first), Number(second))
