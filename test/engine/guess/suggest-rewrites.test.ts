import { expect, test } from 'vitest'
import { inspect } from '../../../electron/engine'
import { convertText, mappingWith, refusalOf } from '../convert-text'
import { inputOf } from '../input/scratch'
import { each, escaped, times } from '../rewrite/rewritten'

const READING = ['pair', 'open-xml', 'log-lines']

async function suggested(xml, changes = {}, options = {}) {
  const { table } = await inspect([inputOf(xml)], mappingWith({ tidy: true, ...changes }), options)
  return { ...table, suggestions: table.suggestions.filter(({ kind }) => READING.includes(kind)) }
}

const idsOf = async (xml, changes) => (await suggested(xml, changes)).suggestions.map(({ id }) => id)
const all = (count, make) => `<all>${times(count, (n) => `<r>${make(n)}</r>`)}</all>`
const run = (length, make = (n) => n) => Array.from({ length }, (_, n) => make(n))
const words = (length) => run(length, (n) => `word${'abcdefghij'[n]}`)
const order = (n) => `<o><no>${n}</no><sum>9</sum></o>`
const WALK = `<walk>${each('at', run(5))}${each('km', run(5))}</walk>`

test.for([
  ['series side by side', WALK, 'pair:/walk=at,km'],
  ['series in wrappers', `<w><x>${each('v', run(6))}</x><y>${each('v', run(6))}</y></w>`, 'pair:/w=x/v,y/v'],
  [
    'lists that vary together',
    all(6, (n) => each('who', words(n + 1)) + each('org', words(n + 1))),
    'pair:/all/r=who,org',
  ],
  ['lists that take turns', `<faq>${times(3, (n) => `<q>why ${n}</q><a>so ${n}</a>`)}</faq>`, 'pair:/faq=q,a'],
  [
    'one record of names and values',
    all(1, () => '<name>A</name><value>1</value><name>B</name><value>2</value>'),
    'pair-names:/all/r/name=/all/r/value',
  ],
  [
    'values of several kinds',
    all(2, () => '<key>A</key><int>1</int><key>B</key><text>x</text>'),
    'pair-names:/all/r/key=/all/r/*',
  ],
  [
    'headings in attributes',
    `<t><columns><column type="int" name="a"/><column type="int" name="b"/></columns><row>${each('cell', [1, 2])}</row></t>`,
    'pair-names:/t/columns/column/@name=/t/row/cell',
  ],
  [
    'XML in records, one of them damaged',
    all(3, (n) => `<x>${escaped(n === 1 ? '<o><no>' : order(n))}</x>`),
    'open-xml:/all/r/x',
  ],
  [
    'XML as all the text of the root',
    `<string>${escaped(`<all>${times(2, order)}</all>`)}</string>`,
    'open-xml:/string',
  ],
  ['a log whose times have commas', times(3, (n) => `2025-01-01 10:00:0${n},120 INFO ${order(n)}\n`), 'log-lines'],
  ['a log of one line', `10:00:00 INFO ${order(1)}`, 'log-lines'],
])('suggests a rewrite for %s', async ([, xml, id]) => {
  expect(await idsOf(xml)).toEqual([id])
})

test.for([
  ['words that are as many by chance', `<book>${each('author', words(5))}${each('topic', words(5))}</book>`],
  [
    'two of many lists that are as long by chance',
    `<facts>${[4, 4, 5, 6, 7].map((length, n) => each(`f${n}`, run(length))).join('')}</facts>`,
  ],
  ['two of each in every record', all(20, () => each('phone', [1, 2]) + each('fax', [3, 4]))],
  ['lists that only add up alike', all(8, (n) => each('a', run(n % 2 ? 4 : 5)) + each('b', run(n % 2 ? 5 : 4)))],
  [
    'authors above records with as many values',
    `<all>${each('author', words(3))}${times(9, () => `<r>${each('value', run(3))}</r>`)}</all>`,
  ],
  [
    'cells that name themselves',
    `<t>${each('column', words(2))}${times(4, () => '<row><c of="x">1</c><c of="y">2</c></row>')}</t>`,
  ],
  ['prose in HTML', all(3, () => `<x>${escaped('<p>One <b>two</b></p><p>three</p>')}</x>`)],
  ['a table in HTML', all(3, () => `<x>${escaped('<table><tr><td>1</td><td>2</td></tr></table>')}</x>`)],
  ['prose in other markup', all(3, () => `<x>${escaped('<para>One <term>two</term> three</para>')}</x>`)],
  ['a drawing', all(3, () => `<x>${escaped('<svg><rect x="1" y="2"/></svg>')}</x>`)],
  ['text in angle brackets', all(3, () => `<x>${escaped('<none>')}</x><y>${escaped('<ann@example.org>')}</y>`)],
  ['a list of tags', all(3, () => `<x>${escaped('<red><blue>')}</x>`)],
  ['XML that is mostly damaged', all(3, (n) => `<x>${escaped(n === 0 ? order(n) : '<o><no>')}</x>`)],
])('suggests none for %s', async ([, xml]) => {
  expect(await idsOf(xml)).toEqual([])
})

test.for([
  ['the header of a message', `HTTP/1.1 200 OK\nContent-Length: 40\n\n${order(1)}`],
  ['stray bytes', `x${order(1)}`],
  ['JSON that quotes XML', times(3, (n) => `{"at":${n},"body":"${order(n)}"}\n`)],
  ['a text that quotes XML', `Write\nit so: ${order(1)}\nor\nelse so: ${order(2)}\n`],
  ['a table', 'a,b\n1,2\n'],
])('refuses %s as it does without tidy', async ([, text]) => {
  const refusal = await refusalOf(text, {})
  expect(refusal.kind).toMatch(/not-xml|malformed/)
  expect(await refusalOf(text, { tidy: true })).toEqual(refusal)
})

test.for([
  [
    'series of unequal length',
    `<walk>${each('at', run(5))}${each('km', run(4))}</walk>`,
    'unequal-lists: The lists at and km were not paired by position, because their lengths differ in 1 place. The first, on line 1: There are 5 at and 4 km.',
  ],
  [
    'rows that do not fit their headings',
    `<t><head><h>Name</h><h>Town</h><h>Fee</h></head>${times(3, () => `<row>${each('c', run(3))}</row>`)}${times(2, () => `\n<row>${each('c', run(2))}</row>`)}</t>`,
    'unequal-lists: The lists h and c were not paired by position, because their lengths differ in 2 places. The first, on line 2: It has 2 cells for 3 headings.',
  ],
  [
    'the only document being damaged',
    `<reply>\n<x>${escaped('<o><no>1</o>')}</x></reply>`,
    'unopened-xml: The text of /reply/x looks like XML, but is kept as text, because 1 value could not be read. The first, on line 2: The end tag </o> does not match: the open element is <no>.',
  ],
])('says so when a suggestion is held back by %s', async ([, xml, notice]) => {
  const { summary } = await convertText(xml, { tidy: true })
  expect(summary.mapping.input.rewrites).toEqual([])
  expect(summary.notices.map(({ code, message }) => `${code}: ${message}`)).toContain(notice)
})

test('a long series that lacks a reading is paired, with a notice', async () => {
  const { table, summary } = await convertText(`<walk>${each('at', run(20))}${each('km', run(19))}</walk>`, {
    tidy: true,
  })
  expect([table.length, table.at(-1)[1]]).toEqual([21, ''])
  expect(summary.notices.map(({ code }) => code)).toEqual(['unequal-lists'])
})

test('a list of times is paired with lists that lie further in', async () => {
  const days = each(
    'day',
    [1, 2, 3, 4].map((n) => `2025-03-0${n}`),
  )
  const xml = `<cast><axis>${days}</axis><data><heat>${each('v', run(4))}</heat><wind>${each('w', run(4))}</wind></data></cast>`
  const { table } = await convertText(xml, { tidy: true })
  expect([table[0], table.length]).toEqual([['day', 'v', 'w'], 5])
})

test('a name that is followed by an empty true or false keeps that value', async () => {
  const xml = all(4, (n) => `<key>Title</key><string>T${n}</string><key>Loved</key><${n % 2 === 0}/>`)
  const { table } = await convertText(xml, { tidy: true })
  expect(table.slice(0, 3)).toEqual([
    ['Title', 'Loved'],
    ['T0', 'true'],
    ['T1', 'false'],
  ])
})

test('a log may have records of several kinds, and text after them', async () => {
  const line = (kind, n) => `10:0${n} got <${kind}><id>${n}</id><user>u${n}</user></${kind}> in 3 ms\n`
  const { table, summary } = await convertText(
    times(4, (n) => line(['login', 'logout'][n % 2], n)),
    { tidy: true },
  )
  expect(table.slice(0, 3)).toEqual([
    ['kind', 'log_prefix', 'id', 'user'],
    ['login', '10:00 got', '0', 'u0'],
    ['logout', '10:01 got', '1', 'u1'],
  ])
  expect(summary.notices.map(({ code }) => code)).toEqual(['log-text'])
})

test('one rewrite brings out the next, and a preset writes all of them out', async () => {
  const log = times(2, (n) => `10:0${n} got <m><body>${escaped(WALK)}</body></m>\n`)
  const { suggestions, pinned } = await suggested(log, {}, { blockSize: 64 })
  expect(suggestions.map(({ kind, applied }) => [kind, applied])).toEqual([
    ['log-lines', true],
    ['open-xml', true],
    ['pair', true],
  ])
  expect(pinned).toMatchObject({
    tidy: false,
    input: { rewrites: [{ kind: 'log-lines' }, { path: '/m/body' }, { parent: '/m/body/walk' }] },
  })
  expect((await convertText(log, pinned)).text).toBe((await convertText(log, { tidy: true })).text)
})

test('a declined suggestion is listed and not applied', async () => {
  const { suggestions, pinned } = await suggested(WALK, { declined: ['pair:/walk=at,km'] })
  expect(suggestions).toMatchObject([{ id: 'pair:/walk=at,km', applied: false }])
  expect(pinned.input.rewrites).toEqual([])
})

test('what the mapping rewrites itself is not suggested, and nothing is without tidy', async () => {
  expect(await idsOf(WALK, { input: { rewrites: [{ kind: 'pair', parent: 'walk', lists: ['km', 'at'] }] } })).toEqual(
    [],
  )
  expect(await idsOf(WALK, { tidy: false })).toEqual([])
})

test('the first file of a merge decides for all', async () => {
  const { table } = await convertText([WALK, `<walk><at>9</at><km>1</km></walk>`], { tidy: true, record: 'pair' })
  expect(table).toHaveLength(7)
})

test('a damaged file is sampled again once it is mended', async () => {
  const xml = `<all><name>R & D</name>${WALK}</all>`
  expect(await idsOf(xml, { input: { repair: true } })).toEqual(['pair:/all/walk=at,km'])
})

test('a suggestion that runs into a limit past the sample is taken back', { timeout: 120_000 }, async () => {
  const table = (width) =>
    `<t><head>${each(
      'column',
      run(width, (n) => `h${n}`),
    )}</head>${`<row>${each('c', [1, 2])}</row>`.repeat(2)}</t>`
  const start = `<all>${table(2)}${each('note', ['x'.repeat(1 << 20)]).repeat(5)}`
  expect(await idsOf(`${start}</all>`, { record: 'row' })).toHaveLength(1)
  const { suggestions, records } = await suggested(`${start}${table(16_385)}</all>`, { record: 'row' })
  expect({ suggestions, records }).toEqual({ suggestions: [], records: 4 })
})

test('headings after their rows name the cells, table by table and wherever blocks are cut', async () => {
  const rows = (start) => times(40, (n) => `<row><v>${start + n}</v><v>${start + n}.5</v></row>`)
  const table = (start, names) =>
    `<table>${rows(start)}<legend>${names.map((name) => `<entry>${name}</entry>`).join('')}</legend></table>`
  const xml = `<all>${table(100, ['low', 'high'])}${table(200, ['high', 'low'])}</all>`
  const settings = { tidy: true, record: 'row', parents: 'none' }
  const { table: cells, summary, text } = await convertText(xml, settings)
  expect([cells[0], cells[1], cells[41]]).toEqual([
    ['low', 'high'],
    ['100', '100.5'],
    ['200.5', '200'],
  ])
  expect(summary.mapping.input.rewrites).toEqual([
    { kind: 'pair-names', names: 'following::/all/table/legend/entry', values: '/all/table/row/v' },
  ])
  expect((await convertText(xml, summary.mapping, { blockSize: 300 })).text).toBe(text)
})
