import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { listInputs } from '../../../electron/engine'
import { convertText, refusalOf, tableOf } from '../convert-text'
import { folderOf, inputOf, read } from './scratch'

const headerWith = (encoding = 'USASCII', charset = '1252') =>
  `OFXHEADER:100\nDATA:OFXSGML\nVERSION:102\nENCODING:${encoding}\nCHARSET:${charset}\nCOMPRESSION:NONE\n\n`
const HEADER = headerWith()
const RECORD = { record: 'STMTTRN' }
const statementOf = (...names) => `<OFX>\n${names.map((name) => `<STMTTRN><NAME>${name}\n</STMTTRN>\n`).join('')}</OFX>`

test.each([
  ['<A><B>1\r\n <C>2 \r\n</A>', '<A><B>1</B>\r\n <C>2</C> \r\n</A>'],
  ['<B>1</B ><C>2<INTU.BID>3', '<B>1</B ><C>2</C><INTU.BID>3</INTU.BID>'],
  ['<MEMO>\n<NAME></NAME><FITID/><REFNUM>', '<MEMO></MEMO>\n<NAME></NAME><FITID/><REFNUM></REFNUM>'],
  ['<B>1<B><C>2', '<B>1</B><B></B><C>2</C>'],
  ['<B>R&D &amp; a < b <br> &#233;', '<B>R&amp;D &amp; a &lt; b &lt;br&gt; &#233;</B>'],
  ['<A><!-- <X>1 --><B><![CDATA[<Y>&]]></A>', '<A><!-- <X>1 --><B><![CDATA[<Y>&]]></B></A>'],
])('the SGML %j is read as %j', async (sgml, xml) => {
  const { text, notices } = await read(inputOf(`${HEADER}<OFX>${sgml}</OFX>\n`))
  expect(text).toBe(`<?xml version="1.0" encoding="windows-1252"?>${'\n'.repeat(7)}<OFX>${xml}</OFX>\n`)
  expect(notices).toEqual([])
})

test.each([
  ['code page 1252', HEADER, 'latin1', 'Café à', 'Café à'],
  ['code page 1251', headerWith('USASCII', '1251'), 'latin1', '\xc4\xe0', 'Да'],
  ['no character set', headerWith('USASCII', 'NONE'), 'latin1', '\x80 5', '€ 5'],
  ['UTF-8', headerWith('UTF-8', 'NONE'), 'utf8', 'Café à', 'Café à'],
  ['UTF-8 under another name', HEADER, 'utf8', 'Café à', 'Café à'],
  ['a byte-order mark', `\ufeff\n${HEADER}`, 'utf8', 'Café à', 'Café à'],
  ['a header on one line', headerWith('USASCII', '1251').replaceAll('\n', ''), 'latin1', '\xc4\xe0', 'Да'],
  ['the header of OFX 2', '<?xml version="1.0"?>\n<?OFX OFXHEADER="200"?>\n', 'utf8', 'Café', 'Café'],
  ['no header', '', 'utf8', 'Café', 'Café'],
])('a statement with %s is read', async (_, header, encoding, written, name) => {
  expect(await tableOf(Buffer.from(header + statementOf(written), encoding), RECORD)).toEqual([['NAME'], [name]])
})

test('OFX that is sound XML is read as it is, wherever the look at its start ends', async () => {
  for (let shift = 0; shift < 14; shift++) {
    const xml = `<OFX>${' '.repeat(shift)}<m a="1"/><MEMO><![CDATA[<P>x<BR>]]></MEMO>${'<NAME>x</NAME>'.repeat(700)}</OFX>`
    expect((await read(inputOf(xml))).text).toBe(xml)
  }
})

test('values are whole wherever a long file is cut into pieces', async () => {
  const names = Array.from({ length: 20_000 }, (_, index) => `A&B ${index} <c`)
  names[9000] = 'long '.repeat(120_000).trim()
  const [, ...rows] = await tableOf(gzipSync(HEADER + statementOf(...names)), RECORD)
  expect(rows.join('\n') === names.join('\n')).toBe(true)
})

test('a missing end tag of a transaction is refused at its own line', async () => {
  const damaged = HEADER + statementOf('Ash', 'Elm').replace('</STMTTRN>', '')
  expect(await refusalOf(damaged, RECORD)).toMatchObject({ place: { line: 13 }, remedy: { action: 'repair' } })
})

test.each([
  ['plain', (text) => text.slice(0, -20)],
  ['gzipped', (text) => gzipSync(text, { level: 0 }).subarray(0, -28)],
])('a %s statement that is cut short is refused, and repair keeps its whole transactions', async (_, cut) => {
  const file = cut(HEADER + statementOf('Ash', 'Elm', 'Hornbeam'))
  expect(await refusalOf(file, RECORD)).toMatchObject({ remedy: { action: 'repair' } })
  const { table } = await convertText(file, { ...RECORD, input: { repair: true } })
  expect(table).toEqual([['NAME'], ['Ash'], ['Elm']])
})

test('statements are found in a folder', async () => {
  const { inputs } = await listInputs([folderOf({ 'may.qfx': HEADER + statementOf('Ash'), 'notes.txt': 'OFX' })])
  expect(inputs.map(({ name }) => name)).toEqual(['may.qfx'])
})
