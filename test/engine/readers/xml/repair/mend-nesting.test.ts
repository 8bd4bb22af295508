import { describe, expect, test } from 'vitest'
import { problemOf } from '../../../input/scratch'
import { mend } from './mend'

const SOUND = '<item><name>A</name><price>1</price></item>'
const among = (record) => `<shop><name>S</name>${SOUND}${record}${SOUND}</shop>`

describe('only the damaged record changes', () => {
  test.each([
    ['a misspelt end tag', '<item><name>A</nmae><price>1</price></item>', SOUND],
    ['an end tag in another case', '<item><name>A</name><price>1</price></Item>', SOUND],
    ['an empty end tag', '<item><name>A</><price>1</price></item>', SOUND],
    ["a sibling's end tag", '<item><name>A</price><price>1</price></item>', SOUND],
    ["the record's end tag on a leaf", '<item><name>A</item><price>1</price></item>', SOUND],
    ["the root's end tag on a leaf", '<item><name>A</shop><price>1</price></item>', SOUND],
    ['a stray end tag', '<item><name>A</b></name></p><price>1</price></item>', SOUND],
    ['a doubled end tag', '<item><name>A</name></name><price>1</price></item></item>', SOUND],
    ['swapped end tags', '<item><name>A</name><price>1</item></price>', SOUND],
    ['a leaf without its end tag', '<item><name>A<price>1</price></item>', SOUND],
    ['a last leaf without its end tag', '<item><name>A</name><price>1</item>', SOUND],
    ['a record without its end tag', '<item><name>A</name><price>1</price>', SOUND],
    ['a record without any end tag', '<item><name>A<price>1', SOUND],
    ['a leaf without its start tag', '<item>A</name><price>1</price></item>', SOUND],
    ['a record without its start tag', '<name>A</name><price>1</price></item>', SOUND],
    [
      'a leaf before a field that no other record has',
      '<item><name>A<rare>2</rare></item>',
      '<item><name>A</name><rare>2</rare></item>',
    ],
    [
      'HTML and other unclosed tags in text',
      '<item><name>A<br>press <Enter> <b>now</b>!</name></item>',
      '<item><name>A&lt;br>press &lt;Enter> <b>now</b>!</name></item>',
    ],
    [
      'a void tag among fields',
      '<item><img src="a"><name>A</name></item>',
      '<item><img src="a"/><name>A</name></item>',
    ],
  ])('%s', async (_, damaged, mended) => {
    expect((await mend(among(damaged))).text).toBe(among(mended))
  })
})

test("the first record's lost start tag goes after the fields of its parent", async () => {
  const { text } = await mend(`<shop><name>S</name><name>A</name><price>1</price></item>${SOUND}</shop>`)
  expect(text).toBe(`<shop><name>S</name>${SOUND}${SOUND}</shop>`)
})

test('an added end tag stands before the indentation of the next line', async () => {
  const { text, mends } = await mend('<r>\n <i>\n  <a>1\n  <b>2</b>\n </i>\n</r>')
  expect(text).toBe('<r>\n <i>\n  <a>1</a>\n  <b>2</b>\n </i>\n</r>')
  expect(mends).toEqual(['3:7 Added the missing end tag </a>.'])
})

test('thousands of records without end tags stay siblings', async () => {
  const { text, count } = await mend(`<shop>${SOUND.replace('</item>', '').repeat(3000)}</shop>`)
  expect(text).toBe(`<shop>${SOUND.repeat(3000)}</shop>`)
  expect(count).toBe(3000)
})

test('records with no root stay apart when the first lacks its end tag', async () => {
  expect((await mend(SOUND.replace('</item>', '') + SOUND + SOUND)).text).toBe(SOUND.repeat(3))
})

test('leaves that never have end tags, as in SGML bank statements, are closed', async () => {
  const { text } = await mend('<OFX><CUR>USD\n<T>\n<TYPE>DEBIT\n<AMT>3\n</T>\n<T><TYPE>FEE<AMT>4</T></OFX>')
  expect(text).toBe(
    '<OFX><CUR>USD</CUR>\n<T>\n<TYPE>DEBIT</TYPE>\n<AMT>3</AMT>\n</T>\n<T><TYPE>FEE</TYPE><AMT>4</AMT></T></OFX>',
  )
})

test('in a tree of one kind, indentation says which element lost its end tag', async () => {
  const tree = (end) => `<t>\n <n>\n  <n>\n   <n/>${end}\n  <n>\n  </n>\n </n>\n <n></n>\n</t>`
  expect((await mend(tree(''))).text).toBe(tree('</n>'))
})

test('the last record of one kind does not swallow the records of the next kind', async () => {
  const map = (end) => `<map><way><nd/></way><way><nd/>${end}${'<rel><member/></rel>'.repeat(3)}</map>`
  expect((await mend(map(''))).text).toBe(map('</way>'))
})

test.each(['', '</totals>'])('an element with no fellow ends where the indentation says, given %j', async (written) => {
  const bill = (end) => `<bill>\n <total>\n  <sum>1</sum>${end}${'\n <line>1</line>'.repeat(600)}\n</bill>`
  const { text, count } = await mend(bill(written))
  expect([text, count]).toEqual([bill('</total>'), 1])
})

test('a CDATA section that runs on into another element is closed at its own end tag', async () => {
  const { text } = await mend('<r><a><![CDATA[1</a><b><![CDATA[2]]></b></r>')
  expect(text).toBe('<r><a><![CDATA[1]]></a><b><![CDATA[2]]></b></r>')
})

test('true depth past the limit is refused, not flattened', async () => {
  const problem = await problemOf(mend('<a>'.repeat(3000) + '</a>'.repeat(3000)))
  expect(problem).toMatchObject({ kind: 'limit', file: 'in.xml', place: { line: 1, column: 3001 } })
})

describe('a file cut short ends after its last end tag', () => {
  test.each(['', '<price>1', '<pri', '<price a="1', '<price>1</pr', '<!-- <a/> ', '<p><![CDATA[1', '<p>&#23', '<'])(
    'cut at %j',
    async (rest) => {
      const head = `<shop>${SOUND}\n<item><name>B</name>`
      const { text, tail, mends } = await mend(head + rest)
      expect(text).toBe(head)
      expect(tail).toBe(rest.replace('&', '&amp;'))
      expect(mends.at(-1)).toMatch(/^2:\d+ The file is cut short/)
    },
  )

  test('a record that lost its end tag before the cut is still closed', async () => {
    const { text } = await mend(`<shop>${SOUND}${SOUND.replace('</item>', '')}${SOUND}<item><na`)
    expect(text).toBe(`<shop>${SOUND.repeat(3)}`)
  })

  test('a root that is named like its records stays their parent', async () => {
    expect((await mend(`<item>${SOUND}${SOUND}<item>`)).text).toBe(`<item>${SOUND}${SOUND}`)
  })
})

test.each([
  ['<price>12', ' Dropped its last part: "<price>12".'],
  ['<price cur="E', ' Dropped its last part: "<price cur="E".'],
  ['<pri', ' Dropped its last part: "<pri".'],
  ['', ''],
])('a document cut at %j is closed before the next, without the value that may be short', async (rest, dropped) => {
  const first = `<shop>${SOUND}<item><name>B</name>`
  const next = `\n<?xml version="1.0"?><shop>${SOUND}</shop>`
  const { text, mends, tail } = await mend(first + rest + next)
  expect(text).toBe(`${first}</item></shop>${next}`)
  expect(mends).toEqual([`2:1 A document is cut short where the next one starts.${dropped}`])
  expect(tail).toBeNull()
})
