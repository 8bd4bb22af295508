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

  it('names a file that gives no rows', async () => {
    const { summary } = await convertText(['<all><r>1</r></all>', '<other><s>2</s></other>'], { record: '/all/r' })
    expect(codes(summary)).toEqual(['2.xml no-rows'])
  })
})
