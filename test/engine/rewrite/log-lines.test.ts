import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { convertText, refusalOf, threadScript } from '../convert-text'
import { rewritten, times } from './rewritten'

const LOG = [{ kind: 'log-lines' }]
const byEvent = { record: 'e' }

test('the text before a record is its prefix, whatever it holds', async () => {
  const lines = [
    '<13>10:00:01,250 R&D: <e><n>1</n></e>',
    '10:00:02 \x1b[32mok\x1b[0m at Pool.<init> List<Job> x < y <e k="2"/>',
    '10:00:03 <Info> <Web> sent <?xml version="1.0"?><e><n><![CDATA[a>b]]></n></e>',
    '<e><n>no prefix</n></e>',
    '10:00:04 <e> <n>spaced</n> </e>',
    '10:00:05 é, on its own line:\r\n<e>\r\n  <n>5</n>\r\n</e>',
  ]
  expect(
    await rewritten(`${lines.join('\r\n')}\r\n`, LOG, { ...byEvent, columns: ['@log_prefix', '@k', 'n'] }),
  ).toEqual({
    rows: [
      'log_prefix,k,n',
      '<13>10:00:01,250 R&D:,,1',
      '10:00:02 \x1b[32mok\x1b[0m at Pool.<init> List<Job> x < y,2,',
      '10:00:03 <Info> <Web> sent,,a>b',
      ',,no prefix',
      '10:00:04,,spaced',
      '10:00:05 é, on its own line:,,5',
    ],
    notices: [],
    leftOut: [],
  })
})

test('other text is counted, and the first of it is shown', async () => {
  const log = 'started\n1 <e>a</e> in 3 ms\n\nidle\n2 <e>b</e> done\n<e>c</e>\nstopped'
  expect(await rewritten(log, LOG, byEvent)).toMatchObject({
    rows: ['log_prefix,e', '1,a', '2,b', ',c'],
    notices: [
      'log-text: Text on 5 lines of the log is neither a record nor the prefix of one, and is not in the table. The first: "started"',
    ],
  })
})

test("a record's own attribute of the same name stays", async () => {
  const { rows } = await rewritten('1 <e log_prefix="own"/>\n2 <e/>', LOG, byEvent)
  expect(rows.slice(1).map((row) => row.split(',').sort().join(' ').trim())).toEqual(['1 own', '2'])
})

test('damage is refused with its line, and repair keeps the prefixes', async () => {
  const log = '1 a&b <e><n>x</n></e>\n2 <e><n>R & D</n></e>\n3 <e><n>z</n></e>\n4 <e><n>cu'
  expect(await refusalOf(log, { input: { rewrites: LOG } })).toMatchObject({ kind: 'malformed', place: { line: 2 } })
  const { rows } = await rewritten(log, LOG, { ...byEvent, input: { repair: true } })
  expect(rows).toEqual(['log_prefix,n', '1 a&b,x', '2,R & D', '3,z'])
})

test('threads, compression and UTF-16 give the same bytes', { timeout: 60_000 }, async () => {
  const log = times(6000, (n) => `${n % 50 ? '' : 'idle\n'}10:${n} é: <e><n>${n}</n><w>${'x'.repeat(n % 9)}</w></e>\n`)
  const run = async (content, options) => {
    const { text, summary } = await convertText(content, { tidy: true }, options)
    return { text, rows: summary.rows, notice: summary.notices.find(({ code }) => code === 'log-text').message }
  }
  const wanted = await run(log, {})
  expect(wanted).toMatchObject({ rows: 6000, notice: expect.stringContaining('120 lines') })
  expect(await run(log, { threadScript, threads: 3, blockSize: 4096 })).toEqual(wanted)
  expect(await run(gzipSync(log), { blockSize: 9000 })).toEqual(wanted)
  expect(await run(Buffer.from(`\ufeff${log}`, 'utf16le'), { blockSize: 9000 })).toEqual(wanted)
})

test('without tidy, a log is refused with the advice to read it as one', async () => {
  const log = times(3, (n) => `2025-03-01 08:00:0${n},120 INFO gate: <e><n>${n}</n></e>\n`)
  expect(await refusalOf(log, {})).toMatchObject({ kind: 'not-xml', remedy: { action: 'read-as-log' } })
})
