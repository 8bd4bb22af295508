import { usageError } from '../../../shared/errors'
import { encodingName, isDoubleByte, UNCONFIRMED } from './encodings/names'
import { utf8Codec, utf16Codec, utf32Codec } from './encodings/unicode-codecs'
import { firstNonAscii, isPlainlyUtf8 } from './encodings/utf8'
import type { Codec } from './source'

const GREATER_THAN = 0x3e

/** Each stretch between two `>` is judged alone, so that the verdict does not depend on where blocks are cut. */
function startOfPlainUtf8(raw: Uint8Array, doubleByte: boolean): number {
  let at = firstNonAscii(raw)
  if (at < 0) return -1
  for (; at < raw.length; at++) {
    if (raw[at] < 0x80) continue
    const found = raw.indexOf(GREATER_THAN, at)
    const end = found < 0 ? raw.length : found
    if ((raw[at + 1] & 0xc0) === 0x80 && isPlainlyUtf8(raw.subarray(at, end), doubleByte)) return at
    at = end
  }
  return -1
}

function stoppingAtUtf8(codec: Codec, doubleByte: boolean): Codec {
  return {
    ...codec,
    decode(raw) {
      const stop = startOfPlainUtf8(raw, doubleByte)
      return stop < 0 ? codec.decode(raw) : { utf8: codec.decode(raw.subarray(0, stop)).utf8, valid: false }
    },
  }
}

/** Each call gives a codec with an output buffer of its own. */
export async function loadCodec(encoding: string): Promise<Codec> {
  if (encoding === 'utf-8') return utf8Codec
  if (encoding.endsWith(UNCONFIRMED)) {
    const declared = encoding.slice(0, -UNCONFIRMED.length)
    return stoppingAtUtf8(await loadCodec(declared), isDoubleByte(declared))
  }
  const name = encodingName(encoding)
  if (name === null) throw usageError(`Rowan cannot read an encoding called "${encoding}".`)
  if (name === 'utf-8') return utf8Codec
  if (name.startsWith('utf-16')) return utf16Codec(name !== 'utf-16be')
  if (name.startsWith('utf-32')) return utf32Codec(name !== 'utf-32be')
  const { legacyCodec } = await import('./encodings/legacy-codec')
  return legacyCodec(name, isDoubleByte(name))
}
