import { expect, test } from 'vitest'
import { convertText } from '../convert-text'
import { escaped, rewritten, times } from './rewritten'

const open = (...paths) => paths.map((path) => ({ kind: 'open-xml', path }))
const messages = (...bodies) =>
  `<log>${bodies.map((body, id) => `\n<m id="${id}"><body>${body}</body></m>`).join('')}</log>`
const byMessage = { record: 'm' }

test('escaped text and CDATA are read as the XML that they are', async () => {
  const xml = messages(
    escaped('<?xml version="1.0" encoding="utf-16"?>\n<o xmlns:x="urn:x" x:no="1"><who>Ana &amp; Bé</who></o>'),
    '<![CDATA[ <o><who>&#67;y</who></o> ]]>',
    '',
  )
  expect(await rewritten(xml, open('body'), byMessage)).toEqual({
    rows: ['id,o_no,who', '0,1,Ana & Bé', '1,,Cy', '2,,'],
    notices: [],
    leftOut: [],
  })
})

test('a value that is damaged, or is no XML, keeps its text and is counted', async () => {
  const xml = messages(escaped('<o><n>1</n></o>'), escaped('<o><n>2</o>'), 'timed out')
  expect(await rewritten(xml, open('m/body'), byMessage)).toEqual({
    rows: ['id,body,n', '0,,1', '1,<o><n>2</o>,', '2,timed out,'],
    notices: [
      'unopened-xml: 2 values of m/body could not be read as XML, and keep their text. The first, on line 3: The end tag </o> does not match: the open element is <n>.',
    ],
    leftOut: [],
  })
})

test('an attribute becomes an element of its name', async () => {
  const m = (id, data) => `<m data="${escaped(data)}" id="${id}"><at>${id}</at></m>`
  const { rows } = await rewritten(`<log>${m(1, '<o><n>a</n></o>')}${m(2, '<o')}</log>`, open('@data'), byMessage)
  expect(rows[0].split(',').sort()).toEqual(['at', 'data', 'id', 'n'])
  expect(rows.slice(1).map((row) => row.split(',').sort().join(' ').trim())).toEqual(['1 1 a', '2 2 <o'])
})

test('XML in XML in a value opens in two steps, and its lists can be paired', async () => {
  const inner = '<w><t>1</t><t>2</t><v>a</v><v>b</v></w>'
  const xml = `<string>${escaped(`<r><data>${escaped(inner)}</data></r>`)}</string>`
  const rewrites = [...open('/string', 'data'), { kind: 'pair', parent: 'w', lists: ['t', 'v'] }]
  expect((await rewritten(xml, rewrites, { record: 'pair' })).rows).toEqual(['t,v', '1,a', '2,b'])
})

test('a cell of a CSV file opens too', async () => {
  const csv = 'id,body\n1,<o><n>a</n></o>\n2,<o>\n3,"<o><n k=""x"">c</n></o>"\n'
  const { rows, notices } = await rewritten(csv, open('body'), {
    input: { format: 'csv' },
    columns: ['id', 'body', 'body/o/n'],
  })
  expect(rows).toEqual(['id,body,n', '1,,a', '2,<o>,', '3,,c'])
  expect(notices[0]).toMatch(/^unopened-xml: 1 value of body .* on line 3: It ends before <o> is closed/)
})

test('entities are those of the embedded document, with the usual rules', async () => {
  const laughs = times(12, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`)
  const bodies = [
    '<!DOCTYPE o [<!ENTITY co "Oak Ltd">]><o><n>&co;&nbsp;</n></o>',
    '<o><n>&co;</n></o>',
    `<!DOCTYPE o [<!ENTITY e0 "ha">${laughs}]><o><n>&e12;</n></o>`,
    '<!DOCTYPE o [<!ENTITY file SYSTEM "in.xml">]><o><n>&file;</n></o>',
  ]
  const { rows, notices } = await rewritten(messages(...bodies.map(escaped)), open('body'), byMessage)
  expect(rows).toEqual(['id,body,n', '0,,Oak Ltd\u00a0', ...bodies.slice(1).map((body, at) => `${at + 1},${body},`)])
  expect(notices).toEqual([expect.stringMatching(/^unopened-xml: 3 values/), expect.stringMatching(/^html-entities/)])
})

test('the limit on depth counts the elements around the value', async () => {
  const nested = (depth) => messages(escaped(`${'<a>'.repeat(depth)}x${'</a>'.repeat(depth)}`))
  const noticesAt = async (depth) => {
    const { summary } = await convertText(nested(depth), {
      ...byMessage,
      columns: ['@id'],
      input: { rewrites: open('body') },
    })
    return summary.notices.filter(({ code }) => code === 'unopened-xml').map(({ message }) => message)
  }
  expect(await noticesAt(997)).toEqual([])
  expect(await noticesAt(998)).toEqual([expect.stringContaining('nested more than 1,000 deep')])
}, 60_000)
