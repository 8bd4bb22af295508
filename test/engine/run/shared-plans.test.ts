import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { Writable } from 'node:stream'
import { expect, it } from 'vitest'
import { convert, SharedPlans } from '../../../electron/engine'
import { MOST_PATHS_WITH_FIXES } from '../../../shared/summary'
import { convertText, mappingWith } from '../convert-text'
import { inputOf, seeded } from '../input/scratch'
import { QUIRKS, randomInvoice } from '../random-invoice'

const SEEDS = Number(process.env.ROWAN_SEEDS ?? 6)
const SINGLE_QUIRKS = Object.entries(QUIRKS).flatMap(([name, values]) =>
  values.slice(1).map((value) => ({ [name]: value })),
)

function severalQuirks(seed) {
  const below = seeded(seed)
  return Object.assign({}, ...[1, 2, 3].map(() => SINGLE_QUIRKS[below(SINGLE_QUIRKS.length)]))
}

/** Each quirk by itself, so that an invoice differs in one thing only from some whose plans are kept. Then mixtures. */
const INVOICES = [{}, {}, {}, ...SINGLE_QUIRKS, ...Array.from({ length: SEEDS }, (_, seed) => severalQuirks(seed + 1))]

const where = (column, operator, value = '') => ({ match: 'all', conditions: [{ column, operator, value }] })
const MAPPINGS = {
  'the guess': {},
  tidying: { tidy: true },
  'tidying with types': { tidy: true, output: { format: 'parquet' } },
  'a tree, its main columns first': { record: 'line', everyNode: true, order: 'record-first' },
  'a field of a parent': { record: 'line', show: ['../../seller/name', '../../issueDate'] },
  'whole paths as names': { record: 'line', naming: 'path', repeats: 'join', output: { format: 'xml' } },
  'fixed columns': { record: 'line', columns: ['@no', '/invoice/number', 'tag[3]', "tax[@type='eco']", 'gift', 'tag'] },
  'a position in a joined list': { record: 'line', repeats: 'join', columns: ['@no', 'tag[3]'] },
  'a formula and a filter': {
    record: 'line',
    detectTypes: true,
    show: ['=[weight]+1'],
    filter: where({ name: 'size' }, 'not-empty'),
    sort: [{ column: { path: 'discount' }, descending: true }],
  },
  'linked tables': { record: 'line', repeats: 'tables', parents: 'all', needsFiles: true },
  'all tables': { allTables: true, needsFiles: true },
}

/** The output, and all that a batch reports of a file. */
async function outcome(input, { needsFiles, ...changes }, options) {
  const chunks = []
  const stream = new Writable({ write: (chunk, _, done) => done(null, chunks.push(chunk)) })
  const target = needsFiles ? { path: join(dirname(input.path), 'out'), overwrite: true, protect: [] } : { stream }
  try {
    const summary = await convert({ inputs: [input], mapping: mappingWith(changes), target }, options)
    const { mapping, suggestions, seconds, files, ...rest } = summary
    if (rest.leftOut.length > MOST_PATHS_WITH_FIXES) rest.leftOut = rest.leftOut.map(({ fix, ...item }) => item)
    const tables = files.map((file) => [basename(file), readFileSync(file, 'utf8')])
    return { ...rest, text: Buffer.concat(chunks).toString('latin1'), tables }
  } catch (error) {
    expect(error.problem?.kind, error.stack).toBe('usage')
    return error.problem
  }
}

it.each(Object.entries(MAPPINGS))(
  'files that share plans get what each gets alone, with %s',
  async (_, changes) => {
    const options = { outcomeOnly: true, plans: new SharedPlans() }
    for (const [at, quirks] of INVOICES.entries()) {
      // A plan is kept once its structure has come twice.
      await outcome(inputOf(randomInvoice(2 * at, quirks)), changes, options)
      const input = inputOf(randomInvoice(2 * at + 1, quirks))
      expect(await outcome(input, changes, options), JSON.stringify(quirks)).toEqual(await outcome(input, changes, {}))
    }
    expect(options.plans.shared).toBeGreaterThan(3)
  },
  600_000,
)

it('the number of lines, and fields around them that are not written, do not keep files from sharing', async () => {
  const plans = new SharedPlans()
  for (const count of [2, 3, 4, 5, 6]) {
    const header = [...'abcdefghij'.slice(0, count + 2)].map((name) => `<${name}>1</${name}>`).join('')
    const lines = Array.from({ length: count }, (_, at) => `<line><sku>${at}</sku><price>1.50</price></line>`)
    const xml = `<invoice>${header}${lines.join('')}</invoice>`
    const { table, summary } = await convertText(xml, { record: 'line' }, { outcomeOnly: true, plans })
    expect([table[0], summary.records, summary.leftOut.length]).toEqual([['sku', 'price'], count, count + 2])
  }
  expect(plans.shared).toBe(3)
})
