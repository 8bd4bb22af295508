import { expect, test } from 'vitest'
import { convertText, refusalOf, tableOf } from '../convert-text'

const STATEMENT = `<statement><account>K-1</account>
  <entry><Amt>12.50</Amt><Side>DBIT</Side><part><n>1</n></part><part><n>2</n></part></entry>
  <entry><Amt>100.00</Amt><Side>CRDT</Side><part><n>3</n></part></entry>
  <entry><Amt>many</Amt><Side>DBIT</Side></entry>
</statement>`
const SIGNED = ['Signed', '=IF([Side]="DBIT", -[Amt], [Amt])']
const record = '/statement/entry'
const where = (name, operator, value) => ({ match: 'all', conditions: [{ column: { name }, operator, value }] })

test('a formula reads columns that are not exported, and a row that cannot be computed is counted', async () => {
  const { table, summary } = await convertText(STATEMENT, { record, columns: [SIGNED, 'Side'] })
  expect(table).toEqual([
    ['Signed', 'Side'],
    ['-12.50', 'DBIT'],
    ['100.00', 'CRDT'],
    ['', 'DBIT'],
  ])
  expect(summary.misfits).toEqual([
    { column: 'Signed', isFormula: true, count: 1, examples: [{ row: 3, value: '"many" is not a number' }] },
  ])
  expect(summary.leftOut.map(({ path }) => path)).toEqual(['/statement/account', '/statement/entry/part/n'])
  expect((await convertText(STATEMENT, summary.mapping)).table).toEqual(table)
})

test('formulas read later and hidden formulas, parents, paths and row numbers, and take filters and transforms', async () => {
  const columns = [
    {
      name: 'Label',
      path: '=[../account] & "/" & [row-number()] & "/" & [part[1]/n]',
      transforms: [{ kind: 'lower' }],
    },
    ['Double', '=[Signed]*2'],
    { name: SIGNED[0], path: SIGNED[1], included: false },
  ]
  expect(await tableOf(STATEMENT, { record, columns, filter: where('Signed', 'greater', '0') })).toEqual([
    ['Label', 'Double'],
    ['k-1/1/3', '200.00'],
  ])
  const { summary } = await convertText(STATEMENT, { record, columns })
  expect(summary.misfits[0].examples).toEqual([{ row: 3, value: 'The value of Signed could not be read' }])
})

test('a formula sees a column after its transforms, and never a value that they could not read', async () => {
  const xml = '<r><i><p>1.000,5</p></i><i><p>1.5</p></i></r>'
  const columns = [{ name: 'p', path: 'p', transforms: [{ kind: 'number', decimalMark: ',' }] }, ['q', '=[p]*2']]
  expect(await tableOf(xml, { columns })).toEqual([
    ['p', 'q'],
    ['1000.5', '2001.0'],
    ['1.5', ''],
  ])
})

test('a numeric result is a number in formats that have them, unless the column is set to text', async () => {
  const columns = [SIGNED, { name: 'Text', path: '=1+1', type: 'text' }, ['Word', '=LEFT([Amt])']]
  const { text, summary } = await convertText(STATEMENT, { record, columns, output: { format: 'jsonl' } })
  expect(text.split('\n')[0]).toBe('{"Signed":-12.50,"Text":"2","Word":"1"}')
  expect((await convertText(STATEMENT, summary.mapping)).text).toBe(text)
})

test('a formula goes to the linked table whose columns it reads, or to each of a list of rows', async () => {
  const linked = { record, repeatChoices: { part: { mode: 'tables' } } }
  const { tables } = await convertText(STATEMENT, { ...linked, columns: ['Side', ['Ten', '=[part/n]*10']] })
  expect(tables[1].map((row) => row[2])).toEqual(['Ten', '10', '20', '30'])
  const columns = [['Both', '=[Side]&[part/n]']]
  expect((await refusalOf(STATEMENT, { ...linked, columns })).message).toContain(
    'reads columns of different linked tables',
  )
  const rows = await tableOf(STATEMENT, { record, repeatChoices: { part: { mode: 'rows' } }, columns })
  expect(rows.flat()).toEqual(['Both', 'DBIT1', 'DBIT2', 'CRDT3', 'DBIT'])
})

test('a formula over row numbers counts on from block to block', async () => {
  const xml = `<r>${'<i><a>some text to fill the blocks</a></i>'.repeat(60_000)}</r>`
  const table = await tableOf(xml, { columns: [['n', '=[row-number()]*2']] })
  expect(table.slice(1).every(([n], row) => n === String(2 * row + 2))).toBe(true)
}, 60_000)

test.each([
  [
    [['x', '=1+[amt]']],
    'The formula of x has a mistake at character 3. There is no other column called "amt". Did you mean [Amt]?\n1+[amt]\n  ^',
  ],
  [
    [
      ['a', '=[b]'],
      ['b', '=[a]'],
    ],
    'The formula of b has a mistake at character 1. a is itself computed from this column.\n[a]\n^',
  ],
  [Array.from({ length: 257 }, (_, n) => [`f${n}`, `=${n}`]), 'A table may have up to 256 formulas.'],
])('formulas that cannot work are refused (%#)', async (columns, message) => {
  expect(await refusalOf(STATEMENT, { record, columns })).toMatchObject({ kind: 'usage', message })
})

test('a file that lacks what a formula reads gets a notice, unless differences are expected', async () => {
  const columns = ['Amt', { name: 'Fee', path: 'fee', included: false }, ['Net', '=[Fee]']]
  const codesOf = async (changes) =>
    (await convertText(STATEMENT, { record, columns, ...changes })).summary.notices.map(({ code }) => code)
  expect(await codesOf({})).toEqual(['missing-columns', 'new-columns'])
  expect(await codesOf({ reportDifferences: false })).toEqual([])
  expect(await codesOf({ reportDifferences: false, columns: columns.slice(1) })).toEqual(['missing-columns'])
})

const TAGS = '<r><i><t><v>a|1</v></t><t/><t><v>b</v><v/><v>c</v></t><t/></i><i><t><v>d</v></t></i></r>'

test.each([
  [{}, 'a\\|1||b;;c|'],
  [{ dropEmptyPlaces: true }, 'a\\|1|b;c'],
  [{ joinWith: ', ' }, 'a|1, , b;;c, '],
  [{ joinWith: '\n', dropEmptyPlaces: true }, 'a|1\nb;c'],
])('with %j a joined cell is %j, and a filter still finds its values', async (joining, cell) => {
  const mapping = {
    record: 'i',
    repeats: 'join',
    columns: [['v', 't/v']],
    filter: where('v', 'equal', 'c'),
    ...joining,
  }
  expect(await tableOf(TAGS, mapping)).toEqual([['v'], [cell]])
})

test('formulas that double one another cannot build a text far longer than the value that they start from', async () => {
  const doubling = Array.from({ length: 20 }, (_, at) => [`c${at + 1}`, `=[c${at}]&[c${at}]`])
  const columns = [['c0', '.'], ...doubling, ['marked', '=[c0]&"!"'], ['again', '=[marked]&"!"']]
  const { table, summary } = await convertText(`<r><a>x</a><a>${'y'.repeat(40_000)}</a></r>`, { record: 'a', columns })
  const [, short, long] = table.map((row) => row.map((cell) => cell.length))
  expect(short.slice(14)).toEqual([16_384, 32_768, 0, 0, 0, 0, 0, 2, 3])
  expect([long[1], ...long.slice(-2)]).toEqual([0, 40_001, 40_002])
  expect(summary.misfits.find(({ column }) => column === 'c16')).toMatchObject({
    count: 2,
    examples: [{ row: 1, value: 'The text would be too long' }, { row: 2 }],
  })
})
