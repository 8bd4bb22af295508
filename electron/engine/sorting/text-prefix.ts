import { textCollator } from '../values/comparison'

export const LONGEST_PREFIX = 48
const ZERO = 0x30
/** Ends a prefix that covers its whole text, and stands nowhere else. */
export const END = 0

const SHARP_S = 0xdf
const SMALL_S = 0x73
/** Chinese characters come after all that has a rank. Their order among themselves is left to the collator. */
const HAN_RANK = 255

let known: Uint8Array | undefined

function characters(from: number, to: number): string[] {
  return Array.from({ length: to - from + 1 }, (_, at) => String.fromCharCode(from + at))
}

/**
 * By code point, the rank that the collator gives a character when it ignores case and accents; 0 where it is not known.
 * The ranks are asked of the collator itself, so the two cannot disagree. Letters that count as two, like æ, have none.
 */
function ranks(): Uint8Array {
  const { compare } = new Intl.Collator(textCollator().resolvedOptions().locale, { sensitivity: 'base' })
  const greekAndCyrillic = [...characters(0x3b1, 0x3c9), ...characters(0x430, 0x44f)]
  const own = new Set([...'\t\n\r', ...characters(0x20, 0x7e), ...greekAndCyrillic])
  const variants = [...characters(0xc0, 0x17f), ...characters(0x386, 0x3ce), ...characters(0x400, 0x45f)]
  const table = new Uint8Array(0x800)
  let rank = END
  let last = ''
  // The sort is stable, so a variant comes after the letter that it is a form of.
  for (const character of [...new Set([...own, ...variants])].sort(compare)) {
    if (compare(character, last) !== 0) {
      if (!own.has(character)) continue
      last = character
      rank++
    }
    table[character.charCodeAt(0)] = rank
  }
  return table
}

/** Of a character of up to three bytes; 0 for a longer one. */
function codeAt(text: Uint8Array, at: number): number {
  const byte = text[at]
  if (byte < 0x80) return byte
  if (byte < 0xe0) return ((byte & 0x1f) << 6) | (text[at + 1] & 0x3f)
  return byte < 0xf0 ? ((byte & 0x0f) << 12) | ((text[at + 1] & 0x3f) << 6) | (text[at + 2] & 0x3f) : 0
}

const isDigit = (byte: number) => byte >= ZERO && byte <= ZERO + 9

/**
 * Writes bytes that order a UTF-8 text as the collator does, as far as they go, and returns their end. Where two of these
 * differ, so do the texts; where they do not, the collator must decide. JavaScript has no access to the collator's own
 * sort keys, and asking it about every pair is far slower.
 */
export function writeTextPrefix(text: Uint8Array, start: number, end: number, into: Uint8Array, from: number): number {
  known ??= ranks()
  const table = known
  const limit = from + LONGEST_PREFIX - 1
  let to = from
  /** What is left unread may combine with the last letter or number, which then does not count. */
  let beforeLast = from
  for (let at = start; at < end; ) {
    const code = codeAt(text, at)
    if (code >= 0x4e00 && code <= 0x9fa5) {
      into[to] = HAN_RANK
      return to + 1
    }
    const rank = code < table.length ? table[code === SHARP_S ? SMALL_S : code] : 0
    if (rank === 0 || to + 2 > limit) return beforeLast
    at += code < 0x80 ? 1 : 2
    beforeLast = to
    if (code === SHARP_S) into[to++] = rank
    if (!isDigit(code)) {
      into[to++] = rank
      continue
    }
    // A run of digits counts by its value: by its length without leading zeros, and then digit by digit.
    let first = at - 1
    while (at < end && isDigit(text[at])) at++
    while (first < at && text[first] === ZERO) first++
    if (to + 2 + at - first > limit) return to
    into[to++] = table[ZERO]
    into[to++] = 1 + at - first
    while (first < at) into[to++] = text[first++]
  }
  into[to] = END
  return to + 1
}
