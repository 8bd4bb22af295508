import { describe, expect, test } from 'vitest'
import { fields, inspectText, list, times } from './inspect-text'

const guess = async (xml) => (await inspectText(xml)).candidates[0].path

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"'
const schema = `<xs:schema ${XS}>${times(30, (i) => `<xs:element name="c${i}" type="xs:string"/>`)}</xs:schema>`
const pairs = (names) => names.map((name, i) => `<f name="${name}">v${i}</f>`).join('')

/** Each takes the number of records. */
const SHAPES = {
  'papers with more authors than there are papers': [
    '/papers/paper',
    (n) => `<papers>${list(n, 'paper', 'title year venue', () => list(6, 'author', 'given family'))}</papers>`,
  ],
  'orders with lines': [
    '/orders/order',
    (n) => `<orders>${list(n, 'order', 'no date buyer total', () => list(4, 'line', 'sku qty price'))}</orders>`,
  ],
  'offers after a list of categories, with list markup inside': [
    '/shop/offers/offer',
    (n) =>
      `<shop><groups>${times(6, (i) => `<group id="${i}">g${i}</group>`)}</groups><offers>${list(
        n,
        'offer',
        'name price maker stock url code',
        () => `<about><ul>${times(9, (i) => `<li>point ${i}</li>`)}</ul></about>`,
      )}</offers></shop>`,
  ],
  'a feed whose entries repeat its own fields': [
    '/feed/channel/post',
    (n) =>
      `<feed><channel>${fields('title link about')}${list(n, 'post', 'title link about date id')}</channel></feed>`,
  ],
  'rows in an envelope, after an inline schema': [
    '/Envelope/Body/Result/Set/Pet',
    (n) => `<Envelope><Body><Result>${schema}<Set>${list(n, 'Pet', 'name age')}</Set></Result></Body></Envelope>`,
  ],
  'a status beside the results': [
    '/reply/results/result',
    (n) => `<reply><status>ok</status><results>${list(n, 'result', 'a b c d')}</results></reply>`,
  ],
  'rows of named fields': [
    '/dump/table/line',
    (n) =>
      `<dump><table name="t">${times(n, () => `<line>${pairs(['id', 'city', 'zip', 'size'])}</line>`)}</table></dump>`,
  ],
  'a root named like its records': ['/row/row', (n) => `<row>${list(n, 'row', 'a b c')}</row>`],
  'a long table of codes before rich pages': [
    '/wiki/page',
    (n) =>
      `<wiki><site><spaces>${times(30, (i) => `<space key="${i}">s${i}</space>`)}</spaces></site>${list(
        n,
        'page',
        'title id user date model sum note',
        () => `<text>${'word '.repeat(200)}</text>`,
      )}</wiki>`,
    [1, 20, 2000],
  ],
}

describe.each(Object.entries(SHAPES))('%s', (_, [record, make, counts = [1, 2, 7, 2000]]) => {
  test.each(counts)('finds the record among %i', async (count) => {
    expect(await guess(make(count))).toBe(record)
  })

  test('finds the same in many files merged', async () => {
    expect(await guess(Array.from({ length: 12 }, (_, i) => make(counts[1] + (i % 3))))).toBe(record)
  })
})

describe('groups and records', () => {
  test('goes into elements that have only a name of their own', async () => {
    const shelf = (i) => `<shelf id="${i}">${list(2 + i, 'book', 'title author year')}</shelf>`
    expect(await guess(`<library>${times(5, shelf)}</library>`)).toBe('/library/shelf/book')
  })

  test('takes the points of a track, not its laps', async () => {
    const laps = list(8, 'lap', 'start time length top burn pulse kind', () => list(60, 'point', 'at lat lon'))
    expect(await guess(`<run>${laps}</run>`)).toBe('/run/lap/point')
  })

  test('takes the cases of test suites, some of which are too long for columns', async () => {
    const cases = (i) => list(i === 0 ? 40 : 3, 'case', 'name class time')
    expect(await guess(`<suites>${list(20, 'suite', 'name all failed broken skipped time', cases)}</suites>`)).toBe(
      '/suites/suite/case',
    )
  })

  test('goes into groups of thousands, however narrow the entries are', async () => {
    const group = (count) => `<g>${list(count, 'r', 'n')}<own>x</own></g>`
    expect(await guess(`<all>${group(3000)}${group(1)}</all>`)).toBe('/all/g/r')
  })

  test('takes the bookings of two statements', async () => {
    const statement = () => list(2, 'balance', 'kind sum') + list(4, 'booking', 'sum sign date party account text')
    const xml = `<bank><head>${fields('id at')}</head>${list(2, 'statement', 'id from to account', statement)}</bank>`
    expect(await guess(xml)).toBe('/bank/statement/booking')
  })

  test('keeps a rich record that has a long, narrow list', async () => {
    const papers = list(3, 'paper', 'a b c d e f g h i j k l', (i) => list(30 + i, 'cites', 'id text'))
    expect(await guess(`<papers>${papers}</papers>`)).toBe('/papers/paper')
  })

  test('takes rows of unnamed cells, not the cells or the list that describes them', async () => {
    const columns = times(6, (i) => `<column title="c${i}" type="text" width="9" shown="yes"/>`)
    const rows = times(2, () => `<r>${times(6, (i) => `<c><v>${i}</v></c>`)}</r>`)
    expect(await guess(`<grid><head>${columns}</head><body>${rows}</body></grid>`)).toBe('/grid/body/r')
  })

  test('takes rows whose unnamed cells each hold a value of some type, however large', async () => {
    const row = (i) => `<r><c><word>w${i}</word></c><c><span>${fields('from to step unit by note', i)}</span></c></r>`
    expect(await guess(`<frame>${times(5, row)}</frame>`)).toBe('/frame/r')
  })

  test('takes the rows of a report, not the sections that have their name', async () => {
    const cells = times(5, (i) => `<c v="${i}"/>`)
    const section = () =>
      `<r><top>${cells}</top><rows>${times(2, () => `<r>${cells}</r>`)}</rows><sum>${cells}</sum></r>`
    expect(await guess(`<report><rows>${times(2, section)}</rows></report>`)).toBe('/report/rows/r/rows/r')
  })

  test('keeps rich records that are by chance as many as the cells of a small table', async () => {
    const table = times(3, () => '<tr><td>1</td><td>2</td></tr>')
    const visits = list(2, 'visit', 'id date by', () => list(3, 'reading', 'code value'))
    expect(await guess(`<chart><table>${table}</table>${visits}</chart>`)).toBe('/chart/visit')
  })

  test('takes names with values when they are all that a file has', async () => {
    expect(await guess(`<texts>${pairs(['yes', 'no', 'stop'])}</texts>`)).toBe('/texts/f')
  })
})

describe('a list that another points into', () => {
  const accounts = list(40, 'account', 'id name kind code')
  const entries = (count, part) => list(count, 'slip', 'no date text by', (i) => part(i % 4) + part(5))
  const posting = (id) => `<part><to>id-${id}</to>${fields('sum memo')}</part>`

  test('gives way to the entries of a ledger, though they weigh less', async () => {
    expect(await guess(`<book>${accounts}${entries(6, posting)}</book>`)).toBe('/book/slip')
  })

  test.each([
    ['point elsewhere', entries(6, (id) => posting(id + 100))],
    ['are made of bare references', entries(6, (id) => `<part to="id-${id}"/>`)],
  ])('stays the record when the entries %s', async (_, others) => {
    expect(await guess(`<book>${accounts}${others}</book>`)).toBe('/book/account')
  })
})

describe('a list that only serves another', () => {
  const labels = `<head><kinds>${times(40, (i) => `<kind id="${i}" up="0">k${i}</kind>`)}</kinds></head>`

  test('gives way as labels to the few rich entries after it', async () => {
    expect(await guess(`<site>${labels}${list(2, 'page', 'a b c d e f g')}</site>`)).toBe('/site/page')
  })

  test('stays the record when the entries after it are narrow', async () => {
    expect(await guess(`<site>${labels}${list(2, 'page', 'a b c')}</site>`)).toBe('/site/head/kinds/kind')
  })

  test('is not made of headings when the cells of the other hold its ids', async () => {
    const mixes = list(3, 'mix', 'name', () => times(5, (i) => `<plays><id>id-${i}</id></plays>`))
    expect(await guess(`<music>${list(5, 'song', 'id name by album year')}${mixes}</music>`)).toBe('/music/song')
  })
})

describe('a list that its parent counts', () => {
  const batch = (count, more = '') =>
    `<batch name="b" host="h" at="t" took="1.5" bad="0" checks="${count}">${more}${times(count, (i) => `<check name="c${i}" of="x" took="0.1"/>`)}</batch>`
  const settings = `<settings>${times(50, (i) => `<setting name="s${i}" value="${i}"/>`)}</settings>`

  test.each([
    ['in one group', `<batches>${batch(8)}</batches>`, '/batches/batch/check'],
    [
      'in small groups, one of them empty',
      `<batches>${batch(2)}${batch(0)}${batch(3)}</batches>`,
      '/batches/batch/check',
    ],
    ['beside weightier settings', batch(3, settings), '/batch/check'],
  ])('is the record %s', async (_, xml, record) => {
    expect(await guess(xml)).toBe(record)
  })

  test('is a detail of an element that has fields of its own', async () => {
    const order = `<order lines="2">${fields('no date buyer total')}${list(2, 'line', 'sku qty price')}</order>`
    expect(await guess(`<orders>${order}${order}</orders>`)).toBe('/orders/order')
  })
})

describe('a list of one', () => {
  test.each([
    [
      'by its name',
      `<feed>${fields('a b c d e f g h i j')}${list(1, 'newsItem', 'title link date')}</feed>`,
      '/feed/newsItem',
    ],
    [
      'by the name of its parent',
      `<R>${fields('A B C D')}<MOVELIST>${fields('FROM TO')}${list(1, 'MV', 'AT SUM WHO')}</MOVELIST></R>`,
      '/R/MOVELIST/MV',
    ],
    [
      'by the summaries that lead up to it',
      `<bank><day>${fields('id account')}${list(3, 'balance', 'kind sum sign at')}${list(1, 'booking', 'a b c d e f g h i')}</day></bank>`,
      '/bank/day/booking',
    ],
  ])('is known %s', async (_, xml, record) => {
    expect(await guess(xml)).toBe(record)
  })

  test('is a detail when it lies in a record', async () => {
    const order = list(1, 'order', 'no date buyer', () => list(1, 'line', 'sku qty price'))
    expect(await guess(`<orders>${order}</orders>`)).toBe('/orders/order')
  })
})

describe('a file that is one record', () => {
  const product = (i) => `<product>${fields('id name price maker stock size', i)}${list(2, 'image', 'url w')}</product>`

  test('is not taken for its short list', async () => {
    expect(await guess(product(0))).toBe('/product')
  })

  test('gives a row for each file when merged', async () => {
    const reviewed = (i) => product(i).replace('</product>', `${list(2, 'review', 'by at stars text')}</product>`)
    expect(await guess([0, 1, 2, 3, 4].map(reviewed))).toBe('/product')
  })

  test('gives a row for each root when roots of named fields follow each other', async () => {
    expect(await guess(times(5, () => `<line>${pairs(['id', 'city', 'zip'])}</line>`))).toBe('/line')
  })

  test('is not taken for its signature', async () => {
    const signature = `<Signature xmlns="http://www.w3.org/2000/09/xmldsig#">${list(9, 'Reference', 'a b c d')}</Signature>`
    expect(await guess(`<permit>${fields('no holder until')}${signature}</permit>`)).toBe('/permit')
  })

  test('may be an empty root', async () => {
    expect(await guess('<nothing/>')).toBe('/nothing')
  })
})

describe('kinds side by side', () => {
  test('that are alike are one table', async () => {
    const kinds = list(5, 'article', 'title author year journal') + list(1, 'book', 'title author year isbn')
    expect(await guess(`<works>${kinds}</works>`)).toBe('/works/*')
  })

  test('that are alike leave a header out', async () => {
    const kinds = list(3, 'sale', 'at sum till') + list(2, 'refund', 'at sum till why')
    expect(await guess(`<day><head>${fields('shop date')}</head>${kinds}</day>`)).toBe('/day/sale|/day/refund')
  })

  test('leave out a header that has their fields and a table of contents', async () => {
    const channel = list(1, 'channel', 'title link about', () => '<contents><li>1</li><li>2</li></contents>')
    expect(await guess(`<feed>${channel}${list(5, 'post', 'title link about')}</feed>`)).toBe('/feed/post')
  })

  test('that are made of different parts give the weightiest', async () => {
    const stamp = (i) => `id="${i}" by="u${i}" at="t${i}" rev="1" set="s${i}"`
    const spots = times(20, (i) => `<spot ${stamp(i)} x="1" y="2"/>`)
    const paths = times(3, (i) => `<path ${stamp(i)}><via to="1"/><via to="2"/></path>`)
    expect(await guess(`<map>${spots}${paths}</map>`)).toBe('/map/spot')
  })

  test('are still found when a nearly empty file is merged in', async () => {
    const full = `<map><note>n</note>${list(30, 'spot', 'id x y')}${list(20, 'path', 'no by kind')}</map>`
    expect(await guess([full, '<map><spot/><spot/></map>'])).toBe('/map/spot')
  })

  test('may each have a name of their own', async () => {
    expect(await guess(`<all>${times(6, (i) => list(1, `item${i}`, 'a b c'))}</all>`)).toBe('/all/*')
  })

  test('are not the two addresses of an order', async () => {
    const addresses = list(1, 'billing', 'street city zip') + list(1, 'shipping', 'street city zip')
    expect(await guess(`<all>${list(3, 'order', 'no', () => addresses)}</all>`)).toBe('/all/order')
  })
})

describe('kinds in wrappers', () => {
  test('are taken with the kinds beside them', async () => {
    const deal = (name) => `<${name}>${list(1, 'deal', 'ref day units total')}<mode>m</mode></${name}>`
    const moves = list(3, 'fee', 'ref day total') + deal('buy') + deal('sell')
    expect(await guess(`<account><moves><from>f</from>${moves}</moves></account>`)).toBe(
      '/account/moves/fee|/account/moves/buy|/account/moves/sell',
    )
  })

  test('leave out the templates of a database, and boilerplate', async () => {
    const tables = list(3, 'payee', 'key name') + list(3, 'class', 'code label') + list(2, 'plan', 'sum to memo every')
    expect(await guess(`<purse>${tables}${list(20, 'move', 'sum to memo day')}</purse>`)).toBe('/purse/move')
    const texts = (name, count) => times(count, (i) => `<${name} name="${name}${i}"><value>v${i}</value></${name}>`)
    expect(await guess(`<texts>${texts('fileheader', 4)}${texts('text', 30)}</texts>`)).toBe('/texts/text')
  })
})

test('names the outermost of the records that lie in their own kind', async () => {
  const codes = (depth) => (depth === 0 ? '' : list(2, 'code', 'name about', () => codes(depth - 1)))
  expect(await guess(`<index>${codes(4)}</index>`)).toBe('/index/code')
})

describe('records in several places', () => {
  test('are taken from every region', async () => {
    const xml = `<site><north>${list(3, 'lot', 'a b c')}</north><south>${list(4, 'lot', 'a b c')}</south></site>`
    expect(await guess(xml)).toBe('/site/*/lot')
  })

  test('are found though each place has few of them', async () => {
    const days = times(30, (i) => `<day${i}>${list(2, 'shift', 'who from')}</day${i}>`)
    expect(await guess(`<month>${days}</month>`)).toBe('/month/*/shift')
  })

  test('are taken from folders at any depth', async () => {
    const folder = (inner) => `<folder><name>f</name>${list(5, 'place', 'name about at')}${inner}</folder>`
    expect(await guess(`<map>${folder(folder(''))}${folder('')}</map>`)).toBe('place')
  })

  test('leave out the old copies in a diffgram', async () => {
    const before = `<d:before xmlns:d="urn:schemas-microsoft-com:xml-diffgram-v1">${list(2, 'Pet', 'a b c')}</d:before>`
    expect(await guess(`<diff><Set>${list(4, 'Pet', 'a b c')}</Set>${before}</diff>`)).toBe('/diff/Set/Pet')
  })
})

test('reaches records under 990 levels, each with a look-alike beside it', async () => {
  const xml = `${'<a><b><x>1</x><b/></b>'.repeat(990)}${list(3000, 'r', 'p q s')}${'</a>'.repeat(990)}`
  expect(await guess(xml)).toBe(`${'/a'.repeat(990)}/r`)
})
