import { gzipSync } from 'node:zlib'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { convertText, refusalOf } from '../convert-text'
import { zipOf } from './scratch'

const SAMPLES = [
  {
    xml: (word) =>
      `<shop>\n <item id="007">\n  <name>${word}</name>\n  <note><![CDATA[a\n<${word}>]]></note>\n </item>\n` +
      ` <item id="8">\n  <name>x &amp; y</name>\n </item>\n</shop>\n`,
    csv: (word) => `id,name,note\r\n007,${word},"a\n<${word}>"\r\n8,x & y,\r\n`,
  },
  {
    xml: (word) =>
      `<!DOCTYPE rows [\n<!ENTITY w "${word}">\n<!ATTLIST row unit CDATA "&w;">\n]>\n` +
      `<rows>\n<row ${word}="a\nb"/>\n<row ${word}="&w;"/>\n</rows>`,
    csv: (word) => `${word},unit\r\na b,${word}\r\n${word},${word}\r\n`,
  },
]

const SCRIPTS = [
  ['Straße', 'ISO-8859-1'],
  ['Łódź', 'windows-1250'],
  ['Отвёртка', 'windows-1251'],
  ['Αθήνα', 'ISO-8859-7'],
  ['שלום', 'windows-1255'],
  ['表示ゾ', 'Shift_JIS'],
  ['北京', 'GB2312'],
  ['臺北功', 'Big5'],
  ['서울', 'EUC-KR'],
]

const declared = (label, xml) => `<?xml version="1.0" encoding="${label}"?>\n${xml}`

async function variantsOf(xml, legacy) {
  const inLegacy = iconv.encode(declared(legacy, xml.replaceAll('\n', '\r\n')), legacy)
  const wide = ['utf-16le', 'utf-16be', 'utf-32le'].flatMap((name) =>
    [true, false].map((addBOM) => [`${name}, mark ${addBOM}`, iconv.encode(declared(name, xml), name, { addBOM })]),
  )
  return Object.entries({
    clean: xml,
    mark: `\ufeff${xml}`,
    'CR LF': xml.replaceAll('\n', '\r\n'),
    CR: xml.replaceAll('\n', '\r'),
    'blank lines first': `\n\n${declared('UTF-8', xml)}`,
    legacy: inLegacy,
    'UTF-8 that declares the legacy encoding': declared(legacy, xml),
    'UTF-8 that declares UTF-16': declared('UTF-16', xml),
    gzip: gzipSync(inLegacy),
    zip: await zipOf({ 'a.xml': iconv.encode(xml, 'utf-16le', { addBOM: true }) }),
    ...Object.fromEntries(wide),
  })
}

describe('a file that was saved again gives the same table', () => {
  test.each(SCRIPTS)('with %s and %s', async (word, legacy) => {
    for (const { xml, csv } of SAMPLES) {
      for (const [variant, content] of await variantsOf(xml(word), legacy)) {
        expect((await convertText(content)).text, variant).toBe(csv(word))
      }
    }
  })
})

test('a byte that does not fit is refused with its place and a likely encoding', async () => {
  const problem = await refusalOf(iconv.encode('<r>\n<a>Молоток</a></r>', 'windows-1251'))
  expect(problem).toMatchObject({ kind: 'encoding', place: { line: 2, column: 4 } })
  expect(problem.remedy.suggestions[0]).toBe('windows-1251')
})
