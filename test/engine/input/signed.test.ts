import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { workspace } from '../../cli/workspace'
import { convertText, refusalOf } from '../convert-text'
import { seeded, zipOf } from './scratch'

const hex = (text) => Buffer.from(text, 'hex')
const ids = (count) => Array.from({ length: count }, (_, n) => `é${n}`)
const xmlOf = (count) =>
  Buffer.from(
    `<?xml version="1.0"?><all>${ids(count)
      .map((id) => `<r><id>${id}</id></r>`)
      .join('')}</all>`,
  )
const csvOf = (count) => `${['id', ...ids(count)].join('\r\n')}\r\n`
const random = seeded(1)
const NOISE = Buffer.from(Array.from({ length: 600 }, () => random(256)))

function definite(tag, ...parts) {
  const body = Buffer.concat(parts)
  const length = body.length < 128 ? Buffer.of(body.length) : hex(`84${body.length.toString(16).padStart(8, '0')}`)
  return Buffer.concat([Buffer.of(tag), length, body])
}
const indefinite = (tag, ...parts) => Buffer.concat([Buffer.of(tag, 0x80), ...parts, hex('0000')])
const contentType = (last) => hex(`06092a864886f70d0107${last}`)

function envelope(wrap, ...octets) {
  const digests = wrap(0x31, wrap(0x30, hex('0609608648016503040201')))
  const content = wrap(0x30, contentType('01'), ...octets.map((each) => wrap(0xa0, each)))
  const signedData = wrap(0x30, hex('020101'), digests, content, wrap(0x31, definite(0x04, NOISE)))
  return wrap(0x30, contentType('02'), wrap(0xa0, signedData))
}

const cut = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) => bytes.subarray(n * size, (n + 1) * size))
const pieces = (bytes, size) => cut(bytes, size).map((piece) => definite(0x04, piece))
const der = (bytes) => envelope(definite, definite(0x04, bytes))
const ber = (bytes) => envelope(indefinite, indefinite(0x24, ...pieces(bytes, 1000)))
const lines = (bytes) => bytes.toString('base64').replace(/.{64}/g, '$&\r\n')

const FORMS = {
  DER: der,
  'BER in pieces': ber,
  'BER in pieces of pieces': (bytes) =>
    envelope(definite, definite(0x24, ...cut(bytes, 999).map((part) => indefinite(0x24, ...pieces(part, 100))))),
  base64: (bytes) => der(bytes).toString('base64'),
  'base64, block by block': (bytes) => cut(ber(bytes), 1000).map(lines).join('\n'),
  PEM: (bytes) => `-----BEGIN PKCS7-----\n${lines(ber(bytes))}\n-----END PKCS7-----\n`,
  'S/MIME': (bytes) => `MIME-Version: 1.0\r\nContent-Transfer-Encoding: base64\r\n\r\n${lines(der(bytes))}\r\n`,
  'signed twice': (bytes) => ber(der(bytes)),
  gzipped: (bytes) => gzipSync(der(bytes)),
  zipped: (bytes) => zipOf({ 'in.xml.p7m': ber(bytes) }),
}

describe('a signed file', () => {
  test.for(Object.keys(FORMS))('in the form %s gives its XML, with a notice', async (form) => {
    for (const count of [2, 30_000]) {
      const { text, summary } = await convertText(await FORMS[form](xmlOf(count)), {}, { blockSize: 100_000 })
      expect(text === csvOf(count)).toBe(true)
      expect(summary.notices).toMatchObject([{ code: 'signed', message: expect.stringContaining('not checked') }])
    }
  })

  test.for([
    ['only a signature', envelope(definite)],
    ['only a signature', envelope(indefinite)],
    ['encrypted', definite(0x30, contentType('03'), definite(0xa0, NOISE))],
    ['PDF document', der(Buffer.from('%PDF-1.7'))],
    ['cut short', der(xmlOf(2)).subarray(0, 30)],
    ['damaged', envelope(indefinite, indefinite(0x24, hex('020101')))],
  ])('is refused, saying "%s"', async ([words, bytes]) => {
    const problem = await refusalOf(bytes)
    expect(problem.message).toContain(words)
    expect(problem.remedy).toBeUndefined()
  })

  test('that is cut short is refused, and repair keeps its whole records', async () => {
    const whole = ber(xmlOf(500))
    const bytes = whole.subarray(0, whole.indexOf('é300<'))
    expect(await refusalOf(bytes)).toMatchObject({
      message: 'The signed file is cut short.',
      remedy: { action: 'repair' },
    })
    expect((await convertText(bytes, { input: { repair: true } })).text).toBe(csvOf(300))
  })

  test('is found in folders and zip files, and its output is named without .xml.p7m', async () => {
    const space = workspace({
      'in/a.xml.p7m': der(xmlOf(2)),
      'in/b.P7M': FORMS.base64(xmlOf(3)),
      'in/c.zip': await zipOf({ 'd.xml.p7m.p7m': ber(der(xmlOf(4))) }),
      'in/letter.pdf.p7m': der(Buffer.from('%PDF-1.7')),
    })
    const { status, stderr } = await space.rowan('convert', 'in', '--out-dir', 'out')
    expect(status).toBe(0)
    expect(stderr).toContain('Passed over 1 file with no XML data: letter.pdf.p7m')
    expect(space.contents('out')).toEqual({ 'a.csv': csvOf(2), 'b.csv': csvOf(3), 'c_d.csv': csvOf(4) })
  })
})

test.for([
  ['around XML', [NOISE, Buffer.from('<?xml version="1.0"?><all><r>1</r></all>'), NOISE]],
  ['after a tag', [Buffer.from('<all><r>\xff', 'latin1'), NOISE]],
])('no encoding is suggested for binary data %s', async ([, parts]) => {
  for (const repair of [false, true]) {
    const problem = await refusalOf(Buffer.concat(parts), { input: { repair } })
    expect(problem.message).toContain('binary data')
    expect(problem.remedy).toBeUndefined()
  }
})
