import { gzipSync } from 'node:zlib'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { loadCodec } from '../../../electron/engine/input/codec'
import { explainMisfit } from '../../../electron/engine/input/explain-misfit'
import { suggestEncodings } from '../../../electron/engine/input/suggest-encodings'
import { INPUT_ENCODINGS } from '../../../shared/encodings'
import { inputOf, problemOf, read } from './scratch'

const declaring = (label, text) => `<?xml version="1.0" encoding="${label}"?><r>${text}</r>`
const saved = (text, encoding, addBOM = false) => inputOf(iconv.encode(text, encoding, { addBOM }))

test.each([
  ['ISO-8859-1', 'latin1', 'Café Straße'],
  ['latin2', 'iso-8859-2', 'Łódź'],
  ['ISO_8859-7:1987', 'iso-8859-7', 'Αθήνα'],
  ['ISO-8859-15', 'iso-8859-15', '5 € œuf'],
  ['Cp1250', 'windows-1250', 'Dvořák'],
  ['windows-1256', 'windows-1256', 'مرحبا'],
  ['KOI8-R', 'koi8-r', 'Отвёртка'],
  ['Shift_JIS', 'shift_jis', '表示ｶﾅ①\\'],
  ['EUC-JP', 'euc-jp', '東京ｶ丂'],
  ['GB2312', 'gbk', '一直'],
  ['GB18030', 'gb18030', '北京😀\ufffd'],
  ['Big5', 'big5', '臺北功'],
  ['EUC-KR', 'euc-kr', '서울'],
])('a file that declares %s is read as that', async (label, encoding, value) => {
  const text = declaring(label, value)
  expect(await read(saved(text, encoding))).toMatchObject({ text, valid: true, notices: [] })
})

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
  '%s is known with or without a mark',
  async (name) => {
    for (const text of ['<名>é\ufffd😀 plain ASCII</名>', '\n<r/>', declaring(name.slice(0, 6), 'é')]) {
      for (const mark of [true, false]) {
        expect(await read(saved(text, name, mark))).toEqual({ text, valid: true, encoding: name, notices: [] })
      }
    }
  },
)

describe('a declaration that the bytes contradict gets a notice', () => {
  test.each([
    ['UTF-16', 'utf-8', false, 'Café', 'its bytes are UTF-8'],
    ['UTF-8', 'utf-16le', true, 'Café', 'its bytes are UTF-16LE'],
    ['ISO-8859-1', 'utf-8', true, 'Café', 'its bytes are UTF-8'],
    ['ISO-8859-1', 'utf-8', false, 'Café', 'its bytes are UTF-8'],
    ['windows-1251', 'utf-8', false, 'Да', 'its bytes are UTF-8'],
    ['Shift_JIS', 'utf-8', false, '東京', 'its bytes are UTF-8'],
    ['US-ASCII', 'utf-8', false, 'Café', 'its bytes are UTF-8'],
    ['ISO-8859-1', 'windows-1252', false, '“5 €”', 'characters of windows-1252'],
    ['GB2312', 'gbk', false, '朱镕基', 'characters of GBK'],
    ['EUC-KR', 'cp949', false, '똠', 'characters of Windows-949'],
    ['house-style', 'utf-8', false, 'Café', 'unknown encoding'],
  ])('%s over %s', async (label, encoding, mark, value, notice) => {
    const text = declaring(label, value)
    expect(await read(saved(text, encoding, mark))).toMatchObject({ text, notices: [expect.stringContaining(notice)] })
  })

  test('also when the first letter beyond ASCII comes late', async () => {
    const file = Buffer.from(declaring('ISO-8859-1', `${'<a>x</a>'.repeat(300_000)}é`))
    expect((await read(inputOf(file))).encoding).toBe('utf-8')
    expect((await read(inputOf(gzipSync(file)))).encoding).toBe('utf-8')
  })

  test('but legacy text that is valid UTF-8 by chance stays as declared', async () => {
    const text = declaring('windows-1252', 'Fuß“')
    expect(await read(saved(text, 'windows-1252'))).toMatchObject({ text, notices: [] })
  })
})

test('past the reach of the search, UTF-8 under a legacy declaration stops the reading', async () => {
  const head = declaring('ISO-8859-1', 'x'.repeat(33 << 20))
  const late = (encoding) => inputOf(gzipSync(Buffer.from(`${head}<r>é</r>`, encoding), { level: 1 }))
  const honest = await read(late('latin1'))
  expect([honest.valid, honest.text.slice(-8)]).toEqual([true, '<r>é</r>'])
  const mislabelled = await read(late('utf8'))
  expect([mislabelled.valid, mislabelled.text.slice(-7)]).toEqual([false, '</r><r>'])
})

describe("the user's choice", () => {
  test('overrules the declaration', async () => {
    const text = declaring('UTF-8', 'Łódź')
    expect(await read(saved(text, 'windows-1250'), 'CP1250')).toMatchObject({ text, encoding: 'windows-1250' })
  })

  test('holds, with a notice, for a file that looks like UTF-8', async () => {
    expect(await read(inputOf('<r>é</r>'), 'windows-1252')).toMatchObject({
      text: '<r>Ã©</r>',
      notices: ['The file was read as windows-1252, as chosen, but looks like UTF-8.'],
    })
  })

  test('of UTF-16 takes its byte order from the file', async () => {
    expect((await read(saved('<r/>', 'utf-16be'), 'utf-16')).encoding).toBe('utf-16be')
  })

  test('is refused when it is unknown or cannot be right', async () => {
    expect(await problemOf(read(inputOf('<r/>'), 'klingon'))).toMatchObject({ kind: 'usage' })
    expect(await problemOf(read(saved('<r/>', 'utf-16le'), 'utf-8'))).toMatchObject({
      kind: 'encoding',
      remedy: { suggestions: ['utf-16le'] },
    })
  })
})

test('an encoding that hides < and > inside other characters is refused', async () => {
  expect(await problemOf(read(inputOf(declaring('ISO-2022-JP', ''))))).toMatchObject({
    kind: 'encoding',
    message: 'The file is in ISO-2022-JP, which Rowan cannot read. Save it as UTF-8 first.',
  })
})

test.each([
  ['utf-8', [0x61, 0xe9, 0x62]],
  ['utf-8', [0x61, 0xed, 0xa0, 0x80]],
  ['utf-8', [0x61, 0xc0, 0xbc]],
  ['utf-16le', [0x61, 0, 0x3d, 0xd8, 0x62, 0]],
  ['utf-16be', [0, 0x61, 0]],
  ['utf-32le', [0x61, 0, 0, 0, 0, 0, 0x11, 0]],
  ['windows-1252', [0x61, 0x81]],
  ['shift_jis', [0x61, 0x93, 0x3c]],
  ['gbk', [0x61, 0x81, 0x30, 0x81]],
  ['big5', [0x61, 0xa4]],
])('%s stops at a byte that does not fit: %j', async (name, raw) => {
  const { utf8, valid } = (await loadCodec(name)).decode(Uint8Array.from(raw))
  expect([Buffer.from(utf8).toString(), valid]).toEqual(['a', false])
})

test.each(INPUT_ENCODINGS.map(({ name }) => name))('%s decodes every character that it can encode', async (name) => {
  const all = Array.from({ length: 0xd800 - 0xa0 }, (_, index) => String.fromCharCode(0xa0 + index))
  const raw = iconv.encode(all.map((character, index) => character + 'abcde'.slice(index % 6)).join(''), name)
  const codec = await loadCodec(name)
  const { utf8, valid } = codec.decode(raw)
  expect(valid).toBe(true)
  expect(Buffer.from(utf8).toString() === iconv.decode(raw, name)).toBe(true)
  expect(Buffer.from(codec.encode('<a>'))).toEqual(iconv.encode('<a>', name))
})

test.each([
  ['windows-1252', 'Crème brûlée, 5 €'],
  ['windows-1252', 'Müller'],
  ['windows-1250', 'Zażółć gęślą'],
  ['windows-1251', 'Отвёртка крестовая'],
  ['koi8-r', 'отвертка крестовая'],
  ['windows-1253', 'καλημέρα σας'],
  ['windows-1254', 'Işık ağacı'],
  ['shift_jis', '東京都のお店です'],
  ['gbk', '北京市的公司'],
  ['big5', '台北市的公司'],
  ['euc-kr', '서울시 대리인'],
  ['utf-8', 'Café'],
])('%s is the first suggestion for %s', async (encoding, text) => {
  expect((await suggestEncodings(iconv.encode(`me><a>${text}</a><b`, encoding)))[0]).toBe(encoding)
})

test('a stray byte among UTF-8 gets the offer of repair, and one among ASCII a choice of encodings', async () => {
  const around = (text) => Buffer.concat([Buffer.from(`<a>${text} caf`), Buffer.of(0xe9), Buffer.from('</a>')])
  expect((await explainMisfit(around('Müller'), 14, 'utf-8')).remedy).toEqual({ action: 'repair' })
  expect((await explainMisfit(around('Miller'), 13, 'utf-8')).remedy.suggestions[0]).toBe('windows-1252')
})
