import { describe, expect, it } from 'vitest'
import { convertText, refusalOf, tableOf } from '../convert-text'
import { randomDocument } from '../random-document'

const records = (...bodies) => `<all>${bodies.map((body) => `<r>${body}</r>`).join('')}</all>`
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const R = { record: 'r' }
const modes = (choices) => ({
  ...R,
  repeatChoices: Object.fromEntries(Object.entries(choices).map(([path, mode]) => [path, { mode }])),
})

describe('keyed repeats', () => {
  it('keep both values of a key that occurs twice, and those without a key', async () => {
    const xml = records('<n>1</n><tax type="CA">1</tax><tax type="NV">2</tax><tax type="CA">3</tax><tax>4</tax>')
    expect(await tableOf(xml, R)).toEqual([
      ['n', 'tax_CA', 'tax_CA_2', 'tax_NV', 'tax'],
      ['1', '1', '3', '2', '4'],
    ])
  })

  it('are named by the key alone when they are all that a record has', async () => {
    const xml = records('<p><name>age</name><value>9</value></p><p><name>town</name><value>Ely</value></p>')
    expect(await tableOf(xml, R)).toEqual([
      ['age', 'town'],
      ['9', 'Ely'],
    ])
  })

  it('join a key that turns out to occur many times', async () => {
    const usual = '<t k="a">1</t><t k="b">2</t>'
    const table = await tableOf(records(...times(300, () => usual), '<t k="b">x</t>'.repeat(9)), R)
    expect([table[0], table[1], table.at(-1)]).toEqual([
      ['a', 'b'],
      ['1', '2'],
      ['', 'x|x|x|x|x|x|x|x|x'],
    ])
  })

  it('give way when the keys, few at first, turn out to be thousands', async () => {
    const record = (a, b) => `<t k="${a}">1</t><t k="${b}">2</t>`
    const xml = records(...times(300, () => record('a', 'b')), ...times(1500, (n) => record('a', `key${n}`)))
    const table = await tableOf(xml, R, { blockSize: 4096 })
    expect([table[0], table.at(-1)]).toEqual([
      ['t_1_k', 't_1', 't_2_k', 't_2'],
      ['a', '1', 'key1499', '2'],
    ])
  })
})

describe('other repeats', () => {
  it('are numbered up to 50 columns, and joined beyond', async () => {
    const list = (count) => records(times(count, (n) => `<t>${n}</t>`).join(''))
    expect((await tableOf(list(50), R))[0]).toHaveLength(50)
    expect(await tableOf(list(51), R)).toEqual([['t'], [times(51, String).join('|')]])
  })

  it('escape the separators when joined, and keep nested lists apart', async () => {
    const xml = records('<l><s>a|b\\</s><x>1;2</x><x>3</x></l><l/><l><s>c;</s><x/><x>4</x></l>', '<l/><l/>')
    expect(await tableOf(xml, { ...R, repeats: 'join' })).toEqual([
      ['l_s', 'l_x'],
      ['a\\|b\\\\||c;', '1\\;2;3||;4'],
      ['', ''],
    ])
  })

  it('transform each value of a joined cell', async () => {
    const columns = [{ path: 't', transforms: [{ kind: 'number', decimalMark: ',' }] }]
    const { table, summary } = await convertText(records('<t>1,5</t><t>x</t><t>2,5</t>'), { ...R, columns })
    expect(table[1]).toEqual(['1.5|x|2.5'])
    expect(summary.misfits).toEqual([{ column: 't', count: 1, examples: [{ row: 1, value: 'x' }] }])
  })

  it('as rows add up and never multiply', async () => {
    const xml = records('<n>1</n><a>a1</a><a>a2</a><b>b1</b><b>b2</b><b>b3</b>', '<n>2</n>')
    expect((await tableOf(xml, modes({ a: 'rows', b: 'rows' }))).map((row) => row.join())).toEqual([
      'n,a,b',
      '1,a1,',
      '1,a2,',
      '1,,b1',
      '1,,b2',
      '1,,b3',
      '2,,',
    ])
  })

  it('as a linked table point to the first row of their record', async () => {
    const xml = records('<a>1</a><a>2</a><b>x</b><b>y</b>', '<b>z</b>')
    const { tables } = await convertText(xml, modes({ a: 'rows', b: 'tables' }))
    expect(tables.map((table) => table.map((row) => row.join()))).toEqual([
      ['_id,a', '1,1', '2,2', '3,'],
      ['_id,_parent_id,b', '1,1,x', '2,1,y', '3,3,z'],
    ])
  })

  it('can be chosen by a bare name at any depth', async () => {
    expect(await tableOf(records('<ls><l>1</l><l>2</l></ls>'), modes({ l: 'rows' }))).toEqual([['l'], ['1'], ['2']])
  })

  it('cannot become rows inside a joined element', async () => {
    const problem = await refusalOf(records('<l><x>1</x><x>2</x></l><l/>'), modes({ l: 'join', 'l/x': 'rows' }))
    expect(problem.message).toBe('l/x lies in an element that is joined into one cell, so it cannot become rows.')
  })
})

it('a saved mapping gives the bytes of the run that it was saved from', async () => {
  for (let seed = 1; seed <= 30; seed++) {
    const { xml } = randomDocument(seed)
    const first = await convertText(xml, { parents: 'all', repeats: ['auto', 'join', 'tables', 'columns'][seed % 4] })
    const again = await convertText(xml, first.summary.mapping)
    expect(again.texts, `seed ${seed}`).toEqual(first.texts)
    expect(again.summary.notices, `seed ${seed}`).toEqual(first.summary.notices)
  }
})
