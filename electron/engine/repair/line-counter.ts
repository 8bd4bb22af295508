import { isAscii } from 'node:buffer'

const LINE_FEED = 0x0a
const RETURN = 0x0d

/** Follows the line and column through a text that passes by in stretches. */
export class LineCounter {
  line = 1
  column = 1
  private afterReturn = false

  pass(bytes: Buffer, start: number, end: number): void {
    if (start >= end) return
    const words = new DataView(bytes.buffer, bytes.byteOffset, end)
    let lineStart = -1
    let lines = this.afterReturn && bytes[start] === LINE_FEED ? -1 : 0
    for (let at = start; at < end; ) {
      // Skips four bytes at once while none is below 0x0E.
      for (; at + 4 < end; at += 4) {
        const word = words.getInt32(at, true)
        if (((word - 0x0e0e0e0e) & ~word & 0x80808080) !== 0) break
      }
      const stop = Math.min(at + 4, end)
      for (; at < stop; at++) {
        const byte = bytes[at]
        if (byte !== LINE_FEED && byte !== RETURN) continue
        if (byte === RETURN || at === start || bytes[at - 1] !== RETURN) lines++
        lineStart = at + 1
      }
    }
    this.line += lines
    this.column = (lineStart < 0 ? this.column : 1) + characters(bytes, Math.max(start, lineStart), end)
    this.afterReturn = bytes[end - 1] === RETURN
  }
}

function characters(bytes: Buffer, start: number, end: number): number {
  if (end - start > 256 && isAscii(bytes.subarray(start, end))) return end - start
  let count = 0
  for (let at = start; at < end; at++) if ((bytes[at] & 0xc0) !== 0x80) count++
  return count
}
