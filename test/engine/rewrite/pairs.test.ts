import { describe, expect, test } from 'vitest'
import { refusalOf } from '../convert-text'
import { each, rewritten, times } from './rewritten'

describe('lists side by side', () => {
  const pair = (...lists) => [{ kind: 'pair', parent: 'walk', lists }]
  const byPair = { record: 'pair', parents: 'all' }

  test('become one element for each position, in each parent', async () => {
    const walk = (id, at, km) => `<walk id="${id}">${each('at', at)}<note>n${id}</note>${each('km', km)}</walk>\n`
    const xml = `<all>${walk(1, [7, 8], [0.5, 1.5])}<walk id="empty"/>${walk(2, [9], [2.5])}</all>`
    expect(await rewritten(xml, pair('at', 'km'), byPair)).toEqual({
      rows: ['walk_id,note,at,km', '1,n1,7,0.5', '1,n1,8,1.5', '2,n2,9,2.5'],
      notices: [],
      leftOut: ['/all/walk/@id 1'],
    })
  })

  test('take along the wrappers that tell them apart', async () => {
    const series = (name, values) => `<series name="${name}">${each('v', values)}</series>`
    const xml = `<walk><times>${each('v', [7, 8])}</times><more>${series('pulse', [90, 95])}${series('pace', [5, 6])}</more></walk>`
    const changes = { record: 'pair', repeatChoices: { series: { mode: 'keyed', key: '@name' } } }
    const { rows, leftOut } = await rewritten(xml, pair('times/v', 'more/series/v'), changes)
    expect(rows.slice(1)).toEqual(['7,90,5', '8,95,6'])
    expect(rows[0]).toMatch(/pulse.*pace/)
    expect(leftOut).toEqual([])
  })

  test('of unequal length keep every value, and are counted', async () => {
    const xml = `<all>\n<walk>${each('at', [1])}${each('km', ['a'])}</walk>\n<walk>${each('at', [2, 3, 4])}${each('km', ['b', 'c'])}</walk>\n<walk>${each('km', ['d'])}</walk></all>`
    expect(await rewritten(xml, pair('at', 'km'), byPair)).toEqual({
      rows: ['at,km', '1,a', '2,b', '3,c', '4,', ',d'],
      notices: [
        'unequal-lists: The lists at and km do not pair up in 2 places. Every value is kept, so some have no partner. The first, on line 3: There are 3 at and 2 km.',
      ],
      leftOut: [],
    })
  })

  test('that take turns have their gap where the file has it', async () => {
    const xml = '<walk><at>1</at><km>a</km><at>2</at><at>3</at><km>c</km></walk>'
    expect((await rewritten(xml, pair('at', 'km'), byPair)).rows).toEqual(['at,km', '1,a', '2,', '3,c'])
  })

  test('in a property list are paired whatever the size of the blocks', async () => {
    const array = (key, values) => `<key>${key}</key><array>${each('string', values)}</array>`
    const xml = `<plist><dict>${array('At', [1, 2, 3])}${array('Km', ['a', 'b', 'c'])}</dict></plist>`
    const { rows } = await rewritten(xml, [{ kind: 'pair', parent: 'dict', lists: ['At/At', 'Km/Km'] }], byPair)
    expect(rows.slice(1)).toEqual(['1,a', '2,b', '3,c'])
  })

  test('that the file does not have are reported', async () => {
    const { notices } = await rewritten('<all><r>1</r><r>2</r></all>', pair('at', 'km'))
    expect(notices).toEqual(['unused-rewrite: There is nothing to pair at walk/at and walk/km.'])
  })

  test('are refused when their parent is too long to hold', { timeout: 120_000 }, async () => {
    const xml = `<all><name>x</name>\n<walk>${each('at', ['7'.repeat(1 << 20)]).repeat(65)}<km>1</km></walk></all>`
    const refusal = await refusalOf(xml, { input: { rewrites: pair('at', 'km') } })
    expect(refusal).toMatchObject({ kind: 'limit', message: expect.stringMatching(/paired by position.*64 MB/) })
  })
})

describe('names and values that alternate', () => {
  const pairNames = (names, values) => [{ kind: 'pair-names', names, values }]

  test('become fields, and what has no partner is kept and counted', async () => {
    const xml = `<all>
      <r><k>Unit price</k><v cur="EUR">3</v><k>Size</k><v><w>1</w><h>2</h></v></r>
      <r><k>Lost</k><k>Unit price</k><v>4</v><v>stray</v></r></all>`
    expect(await rewritten(xml, pairNames('k', 'v'), { record: 'r' })).toEqual({
      rows: ['Unit price_cur,Unit price,w,h,k,v', 'EUR,3,1,2,,', ',4,,,Lost,stray'],
      notices: [
        'unequal-lists: k and v do not pair up in 2 places. Every value is kept. The first, on line 3: "Lost" has no value.',
      ],
      leftOut: [],
    })
  })

  test('may have values of any kind, and pairs inside them', async () => {
    const r = (n) => `<map><id>${n}</id><k>A</k><int>${n}</int><k>B</k><map><k>C</k><text>c${n}</text></map></map>`
    const { rows, notices } = await rewritten(`<all>${r(1)}${r(2)}</all>`, pairNames('map/k', 'map/*'), {
      record: '/all/map',
    })
    expect({ rows, notices }).toEqual({ rows: ['id,A,C', '1,1,c1', '2,2,c2'], notices: [] })
  })
})

describe('a list of headings', () => {
  const headed = [{ kind: 'pair-names', names: 'table/col/@name', values: 'table/row/c' }]
  const table = (headings, ...rows) =>
    `<table>${headings.map((name) => `<col name="${name}"/>`).join('')}${rows.map((cells) => `\n<row>${each('c', cells)}</row>`).join('')}</table>`

  test('names the cells of the rows of its own table', async () => {
    const xml = `<all>${table(['a', 'b'], [1, 2], [3, 4])}${table(['unused'])}${table(['b', 'a'], [5, 6])}</all>`
    const { rows, notices } = await rewritten(xml, headed, { record: 'row', parents: 'none' })
    expect({ rows, notices }).toEqual({ rows: ['a,b', '1,2', '3,4', '6,5'], notices: [] })
  })

  test('leaves surplus cells their own name, and counts the rows that do not match', async () => {
    const { rows, notices } = await rewritten(table(['a', 'b'], [1, 2], [3], [4, 5, 6]), headed, { record: 'row' })
    expect(rows).toEqual(['a,b,c', '1,2,', '3,,', '4,5,6'])
    expect(notices).toEqual([expect.stringMatching(/in 2 rows.*on line 3: It has 1 cell for 2 headings\.$/)])
  })

  test('is refused past the limit on columns', async () => {
    const xml = `<table>${times(16_385, (n) => `<col name="h${n}"/>`)}<row><c>1</c></row></table>`
    expect(await refusalOf(xml, { input: { rewrites: headed } })).toMatchObject({
      kind: 'limit',
      message: 'A list has more than 16,384 headings, which is the limit.',
    })
  })

  test('needs the row to be named', async () => {
    const rewrites = [{ kind: 'pair-names', names: 'head/h', values: 'c' }]
    expect(await refusalOf('<a/>', { input: { rewrites } })).toMatchObject({
      kind: 'usage',
      message: 'Give the cells with the row that holds them, as in row/c.',
    })
  })
})
