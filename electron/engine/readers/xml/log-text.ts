// Finds where the text of a log ends and a record starts. That text follows no rule of XML: it may hold a bare `&`, a
// syslog priority such as `<13>`, or `<init>` from a stack trace.

const LESS_THAN = 0x3c
const GREATER_THAN = 0x3e
const SLASH = 0x2f
/** So many bare start tags in a row are taken for XML without looking further. */
const MOST_TAGS_AHEAD = 8

const startsName = (byte: number) => byte >= 0x80 || byte === 0x5f || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a)
const isInName = (byte: number) => startsName(byte) || (byte >= 0x2d && byte <= 0x3a && byte !== SLASH)
const isSpace = (byte: number) => byte <= 0x20

function skip(bytes: Buffer, from: number, end: number, test: (byte: number) => boolean): number {
  let at = from
  while (at < end && test(bytes[at])) at++
  return at
}

/**
 * Whether the `<` at `tag`, which has text before it, starts a record. Null when that depends on what follows `end`.
 * It never looks past an end tag, since a block that stops there must come to the same verdict.
 */
function startsRecord(bytes: Buffer, tag: number, end: number, tagsAhead = 0): boolean | null {
  const second = bytes[tag + 1]
  if (second === 0x3f || second === 0x21) {
    const opening = bytes.toString('latin1', tag, tag + 10)
    return (tagsAhead === 0 ? /^<(\?xml|!DOCTYPE)\s/ : /^<!(--|\[CDATA\[)/).test(opening)
  }
  if (!startsName(second)) return false
  const nameEnd = skip(bytes, tag + 1, end, isInName)
  const next = skip(bytes, nameEnd, end, isSpace)
  if (bytes[next] === SLASH) return bytes[next + 1] === GREATER_THAN
  if (bytes[next] !== GREATER_THAN) {
    const equals = skip(bytes, skip(bytes, next, end, isInName), end, isSpace)
    const quote = bytes[skip(bytes, equals + 1, end, isSpace)]
    return next > nameEnd && bytes[equals] === 0x3d && (quote === 0x22 || quote === 0x27)
  }

  // A bare start tag must be followed by its own end tag, or by a child with no text between.
  const following = skip(bytes, next + 1, end, (byte) => byte !== LESS_THAN)
  if (following === end) return null
  if (bytes[following + 1] === SLASH)
    return bytes.subarray(tag + 1, nameEnd).every((byte, index) => byte === bytes[following + 2 + index])
  if (following === next + 1 && startsName(bytes[following + 1])) return true
  const isTypeParameter = tagsAhead === 0 && startsName(bytes[tag - 1])
  if (isTypeParameter || skip(bytes, next + 1, end, isSpace) < following) return false
  return tagsAhead === MOST_TAGS_AHEAD || startsRecord(bytes, following, end, tagsAhead + 1)
}

/**
 * From a place outside all elements, returns the address of the next markup, or `end`. Unless the input ends there,
 * the text up to `end` is read again with the next block, since a block stops only after an end tag.
 */
export function logTextEnd(bytes: Buffer, from: number, end: number, isFinal: boolean): number {
  let at = from
  while (at < end && bytes[at] <= 0x20) at++
  // With no text before it, a tag is taken as in any other file. The fast lane does the same without asking.
  const second = bytes[at + 1]
  if (bytes[at] === LESS_THAN && (startsName(second) || second === 0x3f || second === 0x21)) return at
  for (; at < end; at++) {
    if (bytes[at] !== LESS_THAN) continue
    const verdict = startsRecord(bytes, at, end)
    if (verdict) return at
    if (verdict === null && !isFinal) break
  }
  return end
}
