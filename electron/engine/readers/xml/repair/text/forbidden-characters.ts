import { isBlank, type TextWindow } from './text-window'

export function codePointName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
}

/** The byte length of the character at `at` when XML forbids it, and otherwise 0. */
function forbiddenLength(utf8: Uint8Array, at: number): number {
  const byte = utf8[at]
  if (byte < 0x20) return isBlank(byte) ? 0 : 1
  return byte === 0xef && utf8[at + 1] === 0xbf && utf8[at + 2] >= 0xbe ? 3 : 0
}

function nextForbidden(utf8: Uint8Array, words: DataView, from: number): number {
  let at = from
  for (; at + 4 <= utf8.length; at += 4) {
    // Four bytes at once. The top bit of each says whether it is below 0x20 and no line feed, or 0xEF and up.
    const word = words.getInt32(at, true)
    const low = word & 0x7f7f7f7f
    const allowed = (low + 0x60606060) | ~((low ^ 0x0a0a0a0a) + 0x7f7f7f7f)
    if (((~(allowed | word) | (word & (low + 0x11111111))) & 0x80808080) === 0) continue
    for (let index = at; index < at + 4; index++) if (forbiddenLength(utf8, index) > 0) return index
  }
  while (at < utf8.length && forbiddenLength(utf8, at) === 0) at++
  return at
}

/** Appends valid UTF-8 without the characters that XML forbids, so that no later step meets one. */
export function appendAllowed(window: TextWindow, utf8: Uint8Array): void {
  const words = new DataView(utf8.buffer, utf8.byteOffset, utf8.length)
  for (let at = 0; at < utf8.length; ) {
    const found = nextForbidden(utf8, words, at)
    window.append(utf8.subarray(at, found))
    if (found === utf8.length) return
    let count = 0
    for (at = found; at < utf8.length && forbiddenLength(utf8, at) > 0; count++) at += forbiddenLength(utf8, at)
    const first = codePointName(utf8[found] < 0x20 ? utf8[found] : 0xff40 + utf8[found + 2])
    const what = count === 1 ? `the control character ${first}` : `${count} control characters, the first ${first}`
    window.note(`Dropped ${what}.`, count)
  }
}
