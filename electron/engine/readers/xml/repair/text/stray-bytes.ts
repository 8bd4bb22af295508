import { isAscii } from 'node:buffer'
import { isPlainlyUtf8, nextStray, validLength, weighUtf8 } from '../../../../input/encodings/utf8'
import type { Codec } from '../../../../input/source'
import { appendAllowed } from './forbidden-characters'
import type { Edit, TextWindow } from './text-window'

/** Enough characters to be sure of an encoding, so that a large file need not be counted through. */
const PLENTY = 10_000
const SAMPLE_BYTES = 4096
/** First bytes of common UTF-8 letters, and in Windows-1252 capitals that seldom end a word. */
const LIKELY_LEADS = [0xc2, 0xc3, 0xd0]

export const hex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join(' ')

/** Java and some databases write each half of a surrogate pair as three bytes. */
function surrogateAt(raw: Uint8Array, at: number): number {
  const isOne = raw[at] === 0xed && (raw[at + 1] & 0xe0) === 0xa0 && (raw[at + 2] & 0xc0) === 0x80
  return isOne ? 0xd000 | ((raw[at + 1] & 0x3f) << 6) | (raw[at + 2] & 0x3f) : 0
}

/** Mends bytes that are not UTF-8, and weighs them against the rest: a file in another encoding is not damaged. */
export class StrayBytes {
  private sound = 0
  private stray = 0
  private plainlyUtf8 = false

  constructor(
    private readonly window: TextWindow,
    private readonly western: Codec,
    private readonly onStray: (edit: Edit, raw: Uint8Array, at: number) => void,
  ) {}

  /** The file is not UTF-8 at all. Before its end, only overwhelming evidence counts. */
  get outweigh(): boolean {
    if (this.stray === 0 || (!this.window.final && this.stray < PLENTY)) return false
    return this.stray > this.sound || !this.plainlyUtf8
  }

  append(raw: Uint8Array, endsInput: boolean): void {
    for (let at = 0; at < raw.length; ) {
      const valid = raw.subarray(at, at === 0 ? validLength(raw) : nextStray(raw, at))
      this.weigh(valid)
      appendAllowed(this.window, valid)
      at += valid.length
      if (at < raw.length) at = this.mend(raw, at, endsInput)
    }
  }

  private weigh(valid: Uint8Array): void {
    if (this.sound > PLENTY + 2 * this.stray || isAscii(valid)) return
    this.sound += weighUtf8(valid).sound
    if (this.plainlyUtf8) return
    const from = Math.max(0, valid.findIndex((byte) => byte >= 0x80) - 1)
    const sample = valid.subarray(from, from + SAMPLE_BYTES)
    this.plainlyUtf8 = isPlainlyUtf8(sample.subarray(0, validLength(sample)), false)
  }

  /** Returns the index after the bytes it has dealt with. */
  private mend(raw: Uint8Array, at: number, endsInput: boolean): number {
    const { window } = this
    const high = surrogateAt(raw, at)
    const low = surrogateAt(raw, at + 3)
    if (high >= 0xd800 && high < 0xdc00 && low >= 0xdc00) {
      window.note('Joined the two halves of a character that were encoded apart.', 0)
      window.append(Buffer.from(String.fromCharCode(high, low)))
      return at + 6
    }
    const isLead = raw[at] >= 0xc2 && raw[at] <= 0xf4
    let end = at + 1
    while (isLead && end < at + 3 && (raw[end] & 0xc0) === 0x80) end++
    const bytes = raw.subarray(at, end)
    const atEnd = isLead && endsInput && end === raw.length
    const { utf8, valid } = this.western.decode(bytes)
    const isPart = atEnd || !valid || bytes.length > 1 || (LIKELY_LEADS.includes(raw[at]) && !(raw[end] >= 0x41))
    const edit = isPart
      ? window.note(`Dropped an incomplete character (${hex(bytes)}).`, 1)
      : window.note(`Read the byte ${hex(bytes)}, which is not UTF-8, as "${Buffer.from(utf8)}" of Windows-1252.`, 0)
    if (!isPart) window.append(utf8)
    if (!atEnd && this.stray++ === 0) this.onStray(edit, raw, at)
    return end
  }
}
