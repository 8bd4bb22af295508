import { readdirSync } from 'node:fs'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { SpillFile } from '../../../electron/engine/sorting/spill-file'
import { convertText, refusalOf, tableOf, threadScript } from '../convert-text'
import { inputOf } from '../input/scratch'

const by = (...keys) => keys.map((key) => ({ column: { name: key.replace('-', '') }, descending: key[0] === '-' }))
const list = (rows) =>
  `<all>${rows.map(([n, a, b = '']) => `<r><n>${n}</n><a>${a}</a><b>${b}</b></r>`).join('\n')}</all>`
const names = (table) => table.slice(1).map(([name]) => name)
const FEW = list([
  ['p', 9, 'x'],
  ['q', '', 'x'],
  ['r', 10, 'y'],
  ['s', 'n/a', 'x'],
  ['t', '9.0', 'y'],
  ['u', 9, 'x'],
])
const order = (id, total, ...lines) =>
  `<order id="${id}"><total>${total}</total>${lines.map((n) => `<line><sku>${n}</sku><qty>1</qty></line>`).join('')}</order>`
const ORDERS = `<orders>${order('A', 5, 'a1', 'a2')}${order('B', 70, 'b1', 'b2')}${order('C', 20, 'c2', 'c1')}</orders>`

describe('a sort', () => {
  it('is stable, and leaves text and empty cells last in both directions', async () => {
    expect(names(await tableOf(FEW, { sort: by('a') }))).toEqual([...'ptursq'])
    expect(names(await tableOf(FEW, { sort: by('-a') }))).toEqual([...'rptusq'])
    expect(names(await tableOf(FEW, { sort: by('-b', 'a') }))).toEqual([...'trpusq'])
  })

  it('reads a column that is not exported, which then counts as left out', async () => {
    const { table, summary } = await convertText(FEW, { columns: ['n'], sort: by('-a'), limit: 2 })
    expect(table).toEqual([['n'], ['r'], ['p']])
    expect(summary).toMatchObject({
      records: 6,
      rows: 2,
      beyondLimit: 4,
      mapping: { sort: [{ column: { path: 'a' } }] },
    })
    expect(summary.leftOut.map(({ path }) => path)).toEqual(['/all/r/a', '/all/r/b'])
  })

  it('goes by what a transform made, and reports misfits at their new rows', async () => {
    const xml = list([
      ['p', 'soon'],
      ['q', '02/01/2024'],
      ['r', '31/12/2023'],
    ])
    const transforms = [{ kind: 'date', from: 'dd/MM/yyyy', to: 'd MMM yyyy' }]
    const changes = { columns: ['n', { path: 'a', transforms }], sort: by('a') }
    const { table, summary } = await convertText(xml, changes)
    expect(names(table)).toEqual([...'rqp'])
    expect(summary.misfits).toEqual([{ column: 'a', count: 1, examples: [{ row: 3, value: 'soon' }] }])
    expect((await convertText(xml, { ...changes, limit: 2 })).summary.misfits).toEqual([])
  })

  it('comes after the filter, and a limit alone keeps the first rows', async () => {
    const filter = { match: 'all', conditions: [{ column: { name: 'b' }, operator: 'equal-any-case', value: 'X' }] }
    const { table, summary } = await convertText(FEW, { filter, limit: 3 })
    expect(names(table)).toEqual([...'pqs'])
    expect(summary).toMatchObject({ records: 6, filteredOut: 2, beyondLimit: 1, rows: 3 })
  })

  it('gives the same bytes however the work is cut up, also with more runs than are merged at once', async () => {
    const rows = Array.from({ length: 4000 }, (_, n) => [
      n,
      (n * 7919) % 13,
      'long '.repeat(n === 77 ? 300_000 : n % 100),
    ])
    const expected = [...rows].sort((a, b) => b[1] - a[1]).map(([n]) => String(n))
    const whole = await convertText(list(rows), { sort: by('-a') })
    expect(names(whole.table)).toEqual(expected)
    for (const options of [{ blockSize: 1500 }, { blockSize: 100_000, threads: 3, threadScript }])
      expect((await convertText(list(rows), { sort: by('-a') }, options)).text === whole.text).toBe(true)
    const top = await tableOf(list(rows), { sort: by('-a'), limit: 400 }, { blockSize: 300_000 })
    expect(names(top)).toEqual(expected.slice(0, 400))
  }, 120_000)

  it('keeps links right, and drops the rows inside those beyond the limit', async () => {
    const changes = { record: '/orders/order', repeats: 'tables', sort: by('-total', 'line_sku'), limit: 2 }
    const { texts, summary } = await convertText(ORDERS, changes, { blockSize: 64 })
    expect(texts).toEqual([
      '_id,id,total\r\n2,B,70\r\n3,C,20\r\n',
      '_id,_parent_id,line_sku,line_qty\r\n3,2,b1,1\r\n4,2,b2,1\r\n6,3,c1,1\r\n5,3,c2,1\r\n',
    ])
    expect(summary.linkedTables).toEqual([{ name: 'line', rows: 4 }])
    expect(summary.notices.map(({ message }) => message)).toEqual(['The limit took 2 rows out of the table line.'])
  })

  it('keeps the top rows of a tree, and empties the links to rows beyond the limit', async () => {
    const tree = '<t><d n="1"><d n="7"><d n="9"/><d n="2"/></d><d n="8"/></d><d n="4"><d n="3"/></d></t>'
    const columns = [{ path: '@n', name: 'n', included: true, transforms: [] }]
    const table = { record: 'd', everyNode: true, allTables: true, columns, otherColumns: 'leave-out' }
    const { texts } = await convertText(tree, { ...table, sort: by('-n'), limit: 3 }, { blockSize: 32 })
    expect(texts).toEqual(['_id,_parent_id,n\r\n3,2,9\r\n5,,8\r\n2,,7\r\n'])
  })

  it('refuses a column that is not there', async () => {
    expect((await refusalOf(FEW, { sort: by('z') })).message).toMatch(/^There is no column called "z"/)
  })
})

it.skipIf(process.platform === 'win32')(
  'spills to a file without a name, which a kill cannot leave behind',
  async () => {
    const folder = inputOf('').path.replace(/[^/]+$/, '')
    const before = readdirSync(folder)
    vi.stubEnv('TMPDIR', folder)
    onTestFinished(() => void vi.unstubAllEnvs())
    const spill = new SpillFile()
    await spill.append(Buffer.from('head'))
    await spill.append(Buffer.alloc(3 << 20, 'x'))
    expect(readdirSync(folder)).toEqual(before)
    const read = Buffer.alloc(4)
    spill.read({ start: 2, end: 6 }, read, 0)
    expect(read.toString()).toBe('adxx')
    await spill.close()

    vi.stubEnv('TMPDIR', `${folder}missing`)
    await expect(new SpillFile().append(Buffer.alloc(3 << 20))).rejects.toThrow(/needs room for the rows that it sorts/)
  },
)
