import { usageError } from '../../../shared/errors'

/** An output encoding. */
export interface Charset {
  /** Empty where none is wanted, or the encoding has none. */
  byteOrderMark: Uint8Array
  /** Null when the encoding lacks one of the characters. */
  encode(text: string): Uint8Array | null
}

const utf8 = new TextEncoder()

/** Names that iconv-lite knows but that are no way to store a text file. */
const NOT_FOR_FILES = /^(?:base64|hex|utf7.*|unicode11utf7)$/

export async function loadCharset(name: string, bom: boolean): Promise<Charset> {
  const plainName = name.toLowerCase().replace(/[^a-z0-9]/g, '')
  if (plainName === 'utf8') {
    return { byteOrderMark: utf8.encode(bom ? '\ufeff' : ''), encode: (text) => utf8.encode(text) }
  }

  const { default: iconv } = await import('iconv-lite')
  // A name that gives no byte order can only be read back with a mark.
  const needsMark = /^utf(?:16|32)$/.test(plainName)
  const encoding = needsMark ? `${plainName}le` : name
  if (NOT_FOR_FILES.test(plainName) || !iconv.encodingExists(encoding)) {
    throw usageError(`Rowan cannot write the encoding "${name}".`, { action: 'choose-output-encoding' })
  }
  // A copy, because a small Buffer shares its memory with others and so cannot be handed to another thread.
  const toBytes = (text: string) => new Uint8Array(iconv.encode(text, encoding, { addBOM: false }))
  if (/^(?:utf|ucs)/.test(plainName)) {
    return { byteOrderMark: toBytes(bom || needsMark ? '\ufeff' : ''), encode: toBytes }
  }

  return {
    byteOrderMark: new Uint8Array(),
    encode(text) {
      // iconv-lite writes U+FFFD as one of the encoding's unassigned bytes, which would pass the test below.
      if (plainName !== 'gb18030' && text.includes('\ufffd')) return null
      // It also writes "?" or a look-alike for what is lacking, and only reading back shows that.
      const bytes = toBytes(text)
      const readBack = iconv.decode(Buffer.from(bytes.buffer), encoding, { stripBOM: false })
      return readBack === text ? bytes : null
    },
  }
}
