import { isAscii } from 'node:buffer'
import iconv from 'iconv-lite'
import type { Codec } from '../source'
import { WINDOWS_SUPERSETS } from './names'
import { Scratch } from './scratch'

/**
 * iconv-lite says what each byte sequence means, but decodes through strings and turns faults into U+FFFD.
 * So each sequence is put to it once, and the answer is kept as ready UTF-8: up to three bytes in the low bits
 * of an entry, and their count in the top byte.
 */
interface CodePage {
  /** The name that iconv-lite knows. */
  library: string
  /** 0 for a byte that starts a longer sequence, or none. */
  singles: Int32Array
  /** By two bytes; 0 until first met. Empty for single-byte encodings. */
  pairs: Int32Array
  /** Sequences that are too long for an entry, on either side. */
  others: Map<number, Uint8Array>
}

const GB18030_REPLACEMENT_CHARACTER = 0x8431a437
const codePages = new Map<string, CodePage>()

function pack(utf8: Uint8Array): number {
  return (utf8.length << 24) | utf8[0] | ((utf8[1] ?? 0) << 8) | ((utf8[2] ?? 0) << 16)
}

function meaning(sequence: Uint8Array, library: string): Uint8Array | null {
  const text = iconv.decode(Buffer.from(sequence), library)
  return text === '' || text.includes('\ufffd') ? null : Buffer.from(text)
}

function buildCodePage(name: string, doubleByte: boolean): CodePage {
  const library = WINDOWS_SUPERSETS[name] ?? name
  const singles = new Int32Array(256)
  for (let byte = 0; byte < 256; byte++) {
    const utf8 = byte < 0x80 ? Uint8Array.of(byte) : meaning(Uint8Array.of(byte), library)
    if (utf8) singles[byte] = pack(utf8)
    // Where the Windows superset has a gap, the ISO encoding's own control code stands.
    else if (library !== name && byte < 0xa0) singles[byte] = pack(Uint8Array.of(0xc2, byte))
  }
  return { library, singles, pairs: new Int32Array(doubleByte ? 0x10000 : 0), others: new Map() }
}

function sequenceWidth({ library }: CodePage, lead: number, second: number): number {
  if (library === 'euc-jp') return lead === 0x8f ? 3 : 2
  return library.startsWith('gb') && second >= 0x30 && second <= 0x39 ? 4 : 2
}

function learn(page: CodePage, sequence: Uint8Array): Uint8Array | null {
  const key = sequence.reduce((sum, byte) => sum * 256 + byte, 0)
  if (key === GB18030_REPLACEMENT_CHARACTER) return Buffer.from('\ufffd')
  const utf8 = page.others.get(key) ?? meaning(sequence, page.library)
  if (!utf8) return null
  if (sequence.length === 2 && utf8.length <= 3) page.pairs[key] = pack(utf8)
  else page.others.set(key, Uint8Array.from(utf8))
  return utf8
}

function decode(page: CodePage, raw: Uint8Array, scratch: Scratch): ReturnType<Codec['decode']> {
  const { singles, pairs } = page
  const end = raw.length
  const input = new DataView(raw.buffer, raw.byteOffset, end)
  const out = scratch.reserve(end * 3)
  let from = 0
  let to = 0
  while (from < end) {
    const lead = raw[from]
    if (lead < 0x80 && from + 4 <= end) {
      // Four bytes are copied at once; only those before the first that is not ASCII count.
      const word = input.getInt32(from, true)
      out.setInt32(to, word, true)
      const high = word & 0x80808080
      if (high === 0) {
        from += 4
        to += 4
      } else {
        const ascii = (31 - Math.clz32(high & -high)) >> 3
        from += ascii
        to += ascii
      }
      continue
    }
    let entry = singles[lead]
    if (entry !== 0) from += 1
    else if (pairs.length === 0 || from + 1 === end) break
    else {
      entry = pairs[(lead << 8) | raw[from + 1]]
      if (entry === 0) {
        const next = from + sequenceWidth(page, lead, raw[from + 1])
        const utf8 = next <= end ? learn(page, raw.subarray(from, next)) : null
        if (!utf8) break
        for (let index = 0; index < utf8.length; index++) out.setUint8(to++, utf8[index])
        from = next
        continue
      }
      from += 2
    }
    out.setInt32(to, entry, true)
    to += entry >> 24
  }
  return { utf8: scratch.filled(to), valid: from === end }
}

export function legacyCodec(name: string, doubleByte: boolean): Codec {
  const page = codePages.get(name) ?? buildCodePage(name, doubleByte)
  codePages.set(name, page)
  const scratch = new Scratch()
  return {
    unit: { width: 1, at: 0 },
    decode: (raw) => (isAscii(raw) ? { utf8: raw, valid: true } : decode(page, raw, scratch)),
    encode(text) {
      const bytes = iconv.encode(text, page.library)
      if (page.library === name) return bytes
      for (const control of text.matchAll(/[\x80-\x9f]/g)) bytes[control.index] = control[0].charCodeAt(0)
      return bytes
    },
  }
}
