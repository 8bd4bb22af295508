import { isAscii } from 'node:buffer'

const LINE_FEED = 0x0a
const RETURN = 0x0d
/** Below this a plain loop is quicker than a call into Node. */
const SHORT = 256

/** Follows the line and column through a text that passes by in stretches. */
export class LineCounter {
  line = 1
  column = 1
  private afterReturn = false

  pass(bytes: Buffer, start: number, end: number): void {
    if (start >= end) return
    const stretch = bytes.subarray(start, end)
    const endsPair = this.afterReturn && bytes[start] === LINE_FEED
    const ends = stretch.length > SHORT && !stretch.includes(RETURN) ? lineFeeds(stretch) : lineEnds(stretch)
    this.line += endsPair ? ends - 1 : ends
    const lineStart = ends === 0 ? 0 : Math.max(stretch.lastIndexOf(LINE_FEED), stretch.lastIndexOf(RETURN)) + 1
    this.column = (ends === 0 ? this.column : 1) + characters(bytes, start + lineStart, end)
    this.afterReturn = bytes[end - 1] === RETURN
  }
}

function lineEnds(bytes: Buffer): number {
  let count = 0
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]
    if (byte <= RETURN && (byte === RETURN || (byte === LINE_FEED && (at === 0 || bytes[at - 1] !== RETURN)))) count++
  }
  return count
}

/** Four bytes at a time and without a branch, since line ends come too irregularly to be predicted. */
function lineFeeds(bytes: Buffer): number {
  const whole = bytes.length & ~3
  const words = new DataView(bytes.buffer, bytes.byteOffset, whole)
  let count = lineEnds(bytes.subarray(whole))
  for (let at = 0; at < whole; at += 4) {
    const other = words.getInt32(at, true) ^ 0x0a0a0a0a
    const topBits = ~(((other & 0x7f7f7f7f) + 0x7f7f7f7f) | other) & 0x80808080
    count += Math.imul(topBits >>> 7, 0x01010101) >>> 24
  }
  return count
}

function characters(bytes: Buffer, start: number, end: number): number {
  if (end - start > SHORT && isAscii(bytes.subarray(start, end))) return end - start
  let count = 0
  for (let at = start; at < end; at++) if ((bytes[at] & 0xc0) !== 0x80) count++
  return count
}
