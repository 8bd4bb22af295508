import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { convertText, threadScript } from '../convert-text'
import { damaged, randomDocument } from '../random-document'

const SEEDS = Number(process.env.ROWAN_SEEDS ?? 24)
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1)
const REFERENCE = { fastLane: false }
const WAYS = [{}, { blockSize: 64 }, { blockSize: 700 }, { blockSize: 300, fastLane: false }]
const MAPPINGS = [
  {},
  { record: 'r', parents: 'all' },
  { record: 'r', repeats: 'join', trim: false, output: { quoting: 'all', lineEnd: 'lf', delimiter: ';' } },
  { record: 'r', repeats: 'tables', parents: 'all' },
  { record: 'g', repeatChoices: { r: { mode: 'rows' }, 'r/line': { mode: 'rows' } }, parents: 'all' },
  { record: 'line|tag', parents: 'all', output: { formulaGuard: false } },
  {
    record: 'r',
    columns: [
      'row-number()',
      '../foot',
      { path: '@id', transforms: [{ kind: 'number', decimalMark: '.' }] },
      'line/tax',
    ],
    filter: { match: 'all', conditions: [{ column: { path: '@when' }, operator: 'not-empty', value: '' }] },
  },
]

/** All that a user can see of a run, but the time and the scratch folder. */
async function outcome(xml, mapping, options) {
  try {
    const { summary, texts } = await convertText(xml, mapping, options)
    const { seconds, files, droppedFile, ...rest } = summary
    return { texts, ...rest, dropped: droppedFile && readFileSync(droppedFile, 'utf8') }
  } catch (error) {
    const { kind, message, place } = error.problem ?? { kind: 'internal', message: error.stack }
    expect(kind, message).not.toBe('internal')
    return { kind, message, line: place?.line, column: place?.column }
  }
}

async function expectSame(xml, mapping, label, ways = WAYS) {
  const expected = await outcome(xml, mapping, REFERENCE)
  for (const way of ways) expect(await outcome(xml, mapping, way), `${label} ${JSON.stringify(way)}`).toEqual(expected)
  return expected
}

describe('the lanes, block sizes and threads give the same output, notices and errors', () => {
  it('on the sample cases', async () => {
    const folder = join(import.meta.dirname, '../../cases')
    for (const name of readdirSync(folder).filter((file) => file.endsWith('.xml'))) {
      await expectSame(readFileSync(join(folder, name)), { parents: 'all' }, name)
    }
  })

  it('on long runs of flat records that are alike, or nearly', async () => {
    const odd = [
      '<b>x</b><a>1</a><c/>',
      '<a>1</a><a>2</a><c/>',
      '<a>1</a><b k="v"/>',
      '<a>1</a>own<b/><c/>',
      '<a><b>2</b></a><c/>',
    ]
    const fields = (n) => odd[n % 331] ?? `<a>${n % 7 ? n : ''}</a><b> b${n} </b><c>${n > 500 ? '2025-01-02' : ''}</c>`
    const records = (from, count) =>
      Array.from({ length: count }, (_, n) => `<r id="${n}">${fields(from + n)}</r>`).join('')
    const xml = `<all><g no="1">${records(5, 900)}</g><g no="2">${records(905, 90)}</g></all>`
    const mappings = [
      {},
      { tidy: true, output: { format: 'jsonl' } },
      { record: 'r', columns: ['b', '../@no'], trim: false },
      { record: 'g', repeats: 'tables' },
    ]
    // A block this small holds no two records, so each is dealt with by itself.
    for (const mapping of mappings) await expectSame(xml, mapping, JSON.stringify(mapping), [{ blockSize: 64 }])
  }, 60_000)

  it('on generated documents', async () => {
    let converted = 0
    for (const seed of seeds(SEEDS)) {
      const result = await expectSame(randomDocument(seed).xml, MAPPINGS[seed % MAPPINGS.length], `seed ${seed}`)
      if (result.texts) converted++
    }
    expect(converted).toBeGreaterThan(0.9 * SEEDS)
  })

  it('on damaged documents, refused and repaired', async () => {
    let refused = 0
    for (const seed of seeds(2 * SEEDS)) {
      const xml = damaged(randomDocument(seed, 4).xml, seed)
      const result = await expectSame(xml, { record: 'r' }, `seed ${seed}`)
      if (result.kind) refused++
      if (seed % 4 === 0) await expectSame(xml, { record: 'r', input: { repair: true } }, `repaired seed ${seed}`)
    }
    expect(refused).toBeGreaterThan(SEEDS)
  })

  it('on UTF-16 and gzip', async () => {
    for (const seed of seeds(SEEDS / 6)) {
      const { xml } = randomDocument(seed)
      const { texts } = await outcome(xml, MAPPINGS[1], REFERENCE)
      const utf16 = Buffer.from(`\ufeff${xml}`, 'utf16le')
      for (const bytes of [utf16, Buffer.from(utf16).swap16(), gzipSync(xml)]) {
        expect((await expectSame(bytes, MAPPINGS[1], `seed ${seed}`)).texts).toEqual(texts)
      }
    }
  })

  it('with helper threads', async () => {
    for (const [seed, mapping] of MAPPINGS.entries()) {
      const { xml } = randomDocument(seed + 3, 900)
      const ways = [{ threadScript, threads: 3, blockSize: 1500 }]
      expect((await expectSame(xml, mapping, `seed ${seed}`, ways)).records).toBeGreaterThan(0)
      await expectSame(damaged(xml, seed), mapping, `damaged seed ${seed}`, ways)
    }
  })
})
