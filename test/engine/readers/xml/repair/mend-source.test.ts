import { existsSync, readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { openSource } from '../../../../../electron/engine/input/open-source'
import { mendSource } from '../../../../../electron/engine/readers/xml/repair/mend-source'
import { inputOf, problemOf } from '../../../input/scratch'
import { mend } from './mend'

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))

describe('bytes that are not UTF-8', () => {
  test('are mended in a file that plainly is UTF-8', async () => {
    const halves = [0xed, 0xa0, 0xbd, 0xed, 0xb8, 0x80]
    const file = bytes('<r><a>Müller Straße</a><a>caf', [0xe9], '</a><a>5 ', [0xe2, 0x82], '</a>', halves, '</r>')
    const { text, mends } = await mend(file)
    expect(text).toBe('<r><a>Müller Straße</a><a>café</a><a>5 </a>😀</r>')
    expect(mends).toEqual([
      '1:30 Read the byte E9, which is not UTF-8, as "é" of Windows-1252.',
      '1:40 Dropped an incomplete character (E2 82).',
      '1:45 Joined the two halves of a character that were encoded apart.',
    ])
  })

  test('are refused with their place and a choice in a file of another encoding', async () => {
    const problem = await problemOf(mend(iconv.encode('<r>\n<a>& Молоток</a></r>', 'windows-1251')))
    expect(problem).toMatchObject({ kind: 'encoding', file: 'in.xml', place: { line: 2, column: 6 } })
    expect(problem.remedy.suggestions[0]).toBe('windows-1251')
  })

  test('are dropped where the file is cut in the middle of a character', async () => {
    const { text, tail } = await mend(bytes('<r><a>1</a><a>caf', [0xc3]))
    expect([text, tail]).toEqual(['<r><a>1</a>', '<a>caf'])
  })
})

test('half a surrogate pair in UTF-16 is dropped', async () => {
  const { text, mends } = await mend(Buffer.from('\ufeff<r>é\ud83d!</r>', 'utf16le'))
  expect([text, mends]).toEqual(['<r>é!</r>', ['1:5 Dropped an incomplete character (3D D8).']])
})

test('a byte that fits no character of a legacy encoding is refused', async () => {
  const file = bytes('<?xml version="1.0" encoding="Shift_JIS"?>\n<r>', [0x93, 0xfa, 0x81], ' </r>')
  expect(await problemOf(mend(file))).toMatchObject({ kind: 'encoding', place: { line: 2, column: 5 } })
})

test('a gzip file that is cut short gives all that it holds', async () => {
  const whole = gzipSync('<r><a>1</a><a>2</a><a>3</a></r>', { level: 0 })
  const { text, tail, mends } = await mend(whole.subarray(0, -16))
  expect([text, tail]).toEqual(['<r><a>1</a><a>2</a>', '<a>3'])
  expect(mends[0]).toBe('1:24 The compressed file is cut short. All before that point was read.')
})

test('past a thousand mends all are listed in a file, which goes with the copy', async () => {
  const mended = await mendSource(await openSource(inputOf(`<r>\n${'<a>&</a>\n'.repeat(1500)}</r>`), null))
  expect([mended.mends.length, mended.mendCount]).toEqual([1000, 1500])
  const lines = readFileSync(mended.allMendsFile, 'utf8').trimEnd().split('\n')
  expect([lines.length, lines[1499]]).toEqual([1500, 'in.xml:1501:4: Kept a bare & as text.'])
  await mended.remove()
  expect([existsSync(mended.source.file), existsSync(mended.allMendsFile)]).toEqual([false, false])
})

test('repair can be cancelled', async () => {
  const stop = new AbortController()
  const options = { blockBytes: 1024, signal: stop.signal, onProgress: () => stop.abort() }
  await expect(mend(`<r>${'<a>&</a>'.repeat(1000)}</r>`, options)).rejects.toMatchObject({ name: 'AbortError' })
})

test.each(['utf-8', 'utf-16be', 'shift_jis'])(
  'the result in %s does not depend on the size of blocks',
  async (name) => {
    const records = (middle) => `<i n="1"><a>日本語 &amp; 表</a><b>${'x'.repeat(150)}</b></i>\r\n`.repeat(900) + middle
    const damage = [
      ['<i n=1><a>表 & <</a></i>', '<i n="1"><a>表 &amp; &lt;</a></i>'],
      ['<i><a>1<b>2</b>', '<i><a>1</a><b>2</b></i>'],
      ['<a>1</a></i>', '<i><a>1</a></i>'],
      [`<i><a><![CDATA[${'<'.repeat(30_000)}]]>\x01</a></i>`, `<i><a><![CDATA[${'<'.repeat(30_000)}]]></a></i>`],
    ]
    const document = (side) =>
      `<?xml version="1.0" encoding="${name}"?><r>${damage
        .map((pair) => records(pair[side]))
        .join('')
        .repeat(4)}</r>`
    const file = iconv.encode(document(0), name)
    const whole = await mend(file)
    expect(whole.text === document(1)).toBe(true)
    for (const blockBytes of [1021, 70_001]) {
      const { text, mends } = await mend(file, { blockBytes })
      expect(mends).toEqual(whole.mends)
      expect(text === whole.text).toBe(true)
    }
  },
)
