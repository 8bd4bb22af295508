import { describe, expect, it } from 'vitest'
import { convertText } from '../convert-text'

const file = (root, extra, value) => `<all ${root} xmlns:x="${extra}"><r><a>${value}</a><x:b>${value}</x:b></r></all>`
const codes = ({ notices }) => notices.map(({ code, file }) => `${file} ${code}`)

describe('a merge', () => {
  it('reads versions of a namespace as one, with a notice', async () => {
    const files = [
      file('xmlns="urn:bank.001.02"', 'urn:more/1.1', 1),
      file('xmlns="urn:bank.001.08"', 'urn:more/1.2', 2),
      file('', 'urn:more/1.1', 3),
      file('xmlns="urn:bank.001.02"', 'urn:more/1.1', 4),
    ]
    const { text, summary } = await convertText(files, { record: '/all/r' })
    expect(text).toBe('source_file,a,b\r\n1.xml,1,1\r\n2.xml,2,2\r\n3.xml,3,3\r\n4.xml,4,4\r\n')
    expect(codes(summary)).toEqual(['2.xml namespace-version', '2.xml namespace-version', '3.xml namespace-version'])
    expect(summary.leftOut).toEqual([])
  })

  it('keeps other namespaces apart, and two versions that one file has side by side', async () => {
    const both = '<all xmlns:x="urn:v1" xmlns:y="urn:v2"><r><x:b>3</x:b><y:b>4</y:b></r></all>'
    const { table } = await convertText([file('', 'urn:v1', 1), file('', 'urn:other', 2), both], { record: 'r' })
    expect(table.slice(1)).toEqual([
      ['1.xml', '1', '1', '', ''],
      ['2.xml', '2', '', '2', ''],
      ['3.xml', '', '3', '', '4'],
    ])
  })

  const NOTATIONS = {
    none: '<os><o><a>1</a></o><o><a>2</a></o></os>',
    default: '<os xmlns="urn:x"><o><a>1</a></o><o><a>2</a></o></os>',
    prefix: '<p:os xmlns:p="urn:x"><p:o><p:a>1</p:a></p:o><p:o><p:a>2</p:a></p:o></p:os>',
    root: '<p:os xmlns:p="urn:x"><o><a>1</a></o><o><a>2</a></o></p:os>',
    records: '<os><o xmlns="urn:x"><a>1</a></o><o xmlns="urn:x"><a>2</a></o></os>',
  }
  const BOTH = 'source_file,a\r\n1.xml,1\r\n1.xml,2\r\n2.xml,1\r\n2.xml,2\r\n'

  it.each(Object.keys(NOTATIONS))('reads files with and without a namespace as one, after %s', async (first) => {
    for (const [second, xml] of Object.entries(NOTATIONS)) {
      const { text, summary } = await convertText([NOTATIONS[first], xml], { record: '/os/o' })
      expect(text, second).toBe(BOTH)
      expect(summary.leftOut).toEqual([])
      for (const code of codes(summary)) expect(code).toBe('2.xml namespace-version')
    }
  })

  it("finds a preset's prefixed paths when the first file has no namespace", async () => {
    const preset = { namespaces: { p: 'urn:x' }, record: '/p:os/p:o', columns: ['source-file()', ['a', 'p:a']] }
    expect((await convertText([NOTATIONS.none, NOTATIONS.prefix], preset)).text).toBe(BOTH)
  })

  it('keeps a field apart from its namesake in a namespace, among fields that agree', async () => {
    const feed = (link) => `<all xmlns:x="urn:x"><r><id>1</id><${link}>2</${link}></r></all>`
    const { table } = await convertText([feed('link'), feed('x:link')], { record: 'r' })
    expect(table.slice(1)).toEqual([
      ['1.xml', '1', '2', ''],
      ['2.xml', '1', '', '2'],
    ])
  })

  it('names the namespace, and no made-up prefix, when only that keeps a file out', async () => {
    const other = '<os xmlns="urn:other"><o><a>1</a></o><o><a>2</a></o><o><a>3</a></o></os>'
    const { summary } = await convertText([NOTATIONS.default, other])
    expect(summary.notices).toEqual([
      {
        code: 'no-rows',
        file: '1.xml',
        message: 'The file gives no rows: it has no /os/o in the namespace urn:other.',
      },
    ])
  })

  it('names a file that gives no rows', async () => {
    const { summary } = await convertText(['<all><r>1</r></all>', '<other><s>2</s></other>'], { record: '/all/r' })
    expect(codes(summary)).toEqual(['2.xml no-rows'])
  })
})
