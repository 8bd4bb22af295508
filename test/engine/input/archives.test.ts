import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { openSource } from '../../../electron/engine/input/open-source'
import { bytesOf, inputOf, problemOf, read, seeded, zipOf } from './scratch'

const random = seeded(1)
const LARGE = Buffer.from(`<r>${Array.from({ length: 700_000 }, () => `<a>${random(2 ** 30)}</a>\n`).join('')}</r>`)
const LARGE_GZIP = gzipSync(LARGE, { level: 1 })

describe('gzip', () => {
  test('is known by content, in several members, in two layers, and with padding', async () => {
    const members = Buffer.concat([gzipSync('<r>'), gzipSync('é</r>')])
    for (const file of [members, gzipSync(members), Buffer.concat([members, Buffer.alloc(512)])]) {
      expect((await read(inputOf(file, 'plain.txt'))).text).toBe('<r>é</r>')
    }
  })

  test('can be read at any offset: overlapping, far ahead, back again and after a release', async () => {
    const source = await openSource(inputOf(LARGE_GZIP), null)
    for (const offset of [0, 2_999_000, 11_000_000, 5, LARGE.length - 10, LARGE.length + 10]) {
      const block = Buffer.alloc(3_000_000)
      const count = await source.read(offset, block)
      expect(block.subarray(0, count).equals(LARGE.subarray(offset, offset + block.length))).toBe(true)
      if (offset === 5) await source.release()
    }
    expect(source.fractionAt(LARGE.length / 2)).toBeCloseTo(0.5, 1)
    expect(source.file).toBeNull()
  })

  test.each([
    ['cut short', LARGE_GZIP.subarray(0, -3000), 'The compressed file is cut short.'],
    ['cut in its checksum', gzipSync('<r/>').subarray(0, -2), 'The compressed file is cut short.'],
    [
      'followed by text',
      Buffer.concat([gzipSync('<r/>'), Buffer.from('\0<r/>')]),
      'Other data follows the compressed data.',
    ],
  ])('%s is refused, and repair is offered', async (_, file, message) => {
    expect(await problemOf(read(inputOf(file)))).toMatchObject({ message, remedy: { action: 'repair' } })
  })

  test('with a wrong checksum is refused', async () => {
    const file = Buffer.from(LARGE_GZIP)
    file[file.length - 6] ^= 1
    expect((await problemOf(read(inputOf(file)))).message).toMatch(/^The compressed data is damaged/)
  })
})

describe('zip', () => {
  test.each([{ compressionLevel: 1 }, { compress: false }, { compress: false, forceZip64Format: true }])(
    'gives a member packed with %j',
    async (options) => {
      const input = inputOf(await zipOf({ 'a.xml': '<a/>', 'b/é.xml': LARGE }, options))
      expect((await bytesOf(await openSource({ ...input, member: 'b/é.xml' }, null))).equals(LARGE)).toBe(true)
    },
  )

  test('opens its only XML member, gzipped or not, without being told its name', async () => {
    const input = inputOf(await zipOf({ 'read-me.txt': 'Hello', data: gzipSync('<r/>') }))
    expect((await read(input)).text).toBe('<r/>')
  })

  const changed = async (change) => {
    const file = await zipOf({ 'a.xml': '<r>1</r>' }, { compress: false })
    change(file, file.indexOf('PK\x01\x02'))
    return file
  }

  test.each([
    ['a changed byte', () => changed((file) => file.write('2', file.indexOf('1</r>'))), /data is damaged/],
    ['a password', () => changed((file, entry) => file.writeUInt8(1, entry + 8)), /protected by a password/],
    ['another method', () => changed((file, entry) => file.writeUInt8(12, entry + 10)), /packed with bzip2/],
    ['no end', async () => (await zipOf({ 'a.xml': '<r/>' })).subarray(0, 60), /damaged or cut short/],
    ['no XML', () => zipOf({ 'a.txt': 'a', 'b.txt': 'b' }), /holds no XML file/],
    ['a workbook', () => zipOf({ '[Content_Types].xml': '<t/>', 'xl/workbook.xml': '<w/>' }), /Excel workbook/],
  ])('with %s is refused', async (_, make, message) => {
    expect((await problemOf(read(inputOf(await make())))).message).toMatch(message)
  })
})
