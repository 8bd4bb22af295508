import type { Codec } from '../source'
import { Scratch } from './scratch'
import { validLength } from './utf8'

export const utf8Codec: Codec = {
  unit: { width: 1, at: 0 },
  decode(raw) {
    const length = validLength(raw)
    return { utf8: raw.subarray(0, length), valid: length === raw.length }
  },
  encode: (text) => Buffer.from(text),
}

/** Returns the offset after the character. */
function putUtf8(out: DataView, at: number, code: number): number {
  if (code < 0x80) {
    out.setUint8(at, code)
    return at + 1
  }
  if (code < 0x800) {
    out.setUint16(at, 0xc080 | ((code << 2) & 0x1f00) | (code & 0x3f))
    return at + 2
  }
  const tail = ((code << 2) & 0x3f00) | (code & 0x3f)
  if (code < 0x10000) {
    out.setUint8(at, 0xe0 | (code >> 12))
    out.setUint16(at + 1, 0x8080 | tail)
    return at + 3
  }
  out.setUint32(at, 0xf0808080 | ((code << 6) & 0x7000000) | ((code << 4) & 0x3f0000) | tail)
  return at + 4
}

export function utf16Codec(littleEndian: boolean): Codec {
  const scratch = new Scratch()
  const notAscii = littleEndian ? 0xff80ff80 : 0x80ff80ff
  const shift = littleEndian ? 0 : 8
  const unitAt = (raw: Uint8Array, at: number) =>
    littleEndian ? raw[at] | (raw[at + 1] << 8) : (raw[at] << 8) | raw[at + 1]
  return {
    unit: { width: 2, at: littleEndian ? 0 : 1 },
    decode(raw) {
      const end = raw.length - (raw.length % 2)
      const input = new DataView(raw.buffer, raw.byteOffset, end)
      const out = scratch.reserve((end / 2) * 3)
      let from = 0
      let to = 0
      while (from < end) {
        // Markup is ASCII, so most of any file goes four characters at a time.
        for (; from + 8 <= end; from += 8, to += 4) {
          const first = input.getInt32(from, true)
          const second = input.getInt32(from + 4, true)
          if ((first | second) & notAscii) break
          const low = first >>> shift
          const high = second >>> shift
          out.setInt32(to, ((low | (low >> 8)) & 0xffff) | ((high | (high >> 8)) << 16), true)
        }
        if (from === end) break
        let code = unitAt(raw, from)
        if ((code & 0xf800) === 0xd800) {
          const second = from + 2 < end ? unitAt(raw, from + 2) : 0
          if (code >= 0xdc00 || (second & 0xfc00) !== 0xdc00) break
          code = 0x10000 + ((code & 0x3ff) << 10) + (second & 0x3ff)
          from += 2
        }
        from += 2
        to = putUtf8(out, to, code)
      }
      return { utf8: scratch.filled(to), valid: from === raw.length }
    },
    encode(text) {
      const bytes = Buffer.from(text, 'utf16le')
      return littleEndian ? bytes : bytes.swap16()
    },
  }
}

export function utf32Codec(littleEndian: boolean): Codec {
  const scratch = new Scratch()
  return {
    unit: { width: 4, at: littleEndian ? 0 : 3 },
    decode(raw) {
      const input = new DataView(raw.buffer, raw.byteOffset, raw.length)
      const out = scratch.reserve(raw.length)
      let from = 0
      let to = 0
      for (; from + 4 <= raw.length; from += 4) {
        const code = input.getUint32(from, littleEndian)
        if (code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) break
        to = putUtf8(out, to, code)
      }
      return { utf8: scratch.filled(to), valid: from === raw.length }
    },
    encode(text) {
      const out = new DataView(new ArrayBuffer(text.length * 4))
      let to = 0
      for (const character of text) {
        out.setUint32(to, character.codePointAt(0) ?? 0, littleEndian)
        to += 4
      }
      return Buffer.from(out.buffer, 0, to)
    },
  }
}
