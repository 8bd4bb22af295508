import { isAscii, isUtf8 } from 'node:buffer'

const STRIDE = 4096
/** So many well-formed sequences do not come about by chance. */
const CONVINCING = 16

/** The length of the well-formed UTF-8 sequence at `at`, or 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]
  if (lead < 0x80) return 1
  if (lead < 0xc2 || lead > 0xf4) return 0
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  if (at + length > bytes.length) return 0
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
  if (bytes[at + 1] < lowest || bytes[at + 1] > highest) return 0
  for (let next = 2; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 0
  return length
}

/** How many bytes at the start are well-formed UTF-8. */
export function validLength(bytes: Uint8Array): number {
  return isUtf8(bytes) ? bytes.length : nextStray(bytes, 0)
}

/** The index of the first byte from `from` on that belongs to no character, or the length. */
export function nextStray(bytes: Uint8Array, from: number): number {
  let at = from
  while (at < bytes.length) {
    const length = sequenceLength(bytes, at)
    if (length === 0) break
    at += length
  }
  return at
}

/** The index of the first byte that is not ASCII, or -1. */
export function firstNonAscii(bytes: Uint8Array): number {
  if (isAscii(bytes)) return -1
  let from = 0
  while (isAscii(bytes.subarray(from, from + STRIDE))) from += STRIDE
  while (bytes[from] < 0x80) from++
  return from
}

/** Counts the characters of several bytes, and the bytes that belong to no character. */
export function weighUtf8(bytes: Uint8Array): { sound: number; stray: number } {
  let sound = 0
  let stray = 0
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes, at)
    if (length === 0) stray++
    else if (length > 1) sound++
    at += length || 1
  }
  return { sound, stray }
}

/**
 * What UTF-8 text looks like and a legacy encoding's bytes do not become by chance: accented Latin letters,
 * punctuation and symbols, emoji, or a word in one script. `ß“` in Windows-1252 is valid UTF-8 too, but for N'Ko.
 */
const TELLING =
  /[\u00a0-\u017f\u0218-\u021b\u1e00-\u1eff\u2000-\u27bf\ufeff\ufffd\u{1f000}-\u{1faff}]|[a-z][\u0300-\u030c]|[\u0370-\u03ff]{2}|[\u0400-\u045f]{2}|[\u0530-\u06ff]{3}|[\u0900-\ud7ff]/iu

/** Whether bytes that claim a legacy encoding are plainly UTF-8. They must end on a whole character. */
export function isPlainlyUtf8(bytes: Uint8Array, doubleByte: boolean): boolean {
  if (!isUtf8(bytes)) return false
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()
  const { sound } = weighUtf8(bytes)
  if (sound >= CONVINCING) return true
  // Many single Chinese or Korean characters are also a two-byte UTF-8 sequence, so a few of those prove nothing.
  return doubleByte ? /[\u0800-\uffff]/.test(text) : TELLING.test(text)
}

/** Whether bytes are UTF-8 with a few strays among them, rather than text in another encoding. */
export function isDamagedUtf8(bytes: Uint8Array): boolean {
  const { sound, stray } = weighUtf8(bytes)
  if (stray > sound) return false
  return sound >= CONVINCING || TELLING.test(Buffer.from(bytes).toString().replaceAll('\ufffd', ' '))
}
