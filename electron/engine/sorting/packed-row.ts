// A row as bytes that can be moved about and spilled to disk:
//
//   size, row, key     three 32-bit words: its bytes, its number before the sort, and where its key starts
//   misfits            their count, then for each the cell and a text
//   cells              a text for each, and then for those that only the sort reads
//   key                see `sort-key.ts`; a row that has found its place goes without
//
// A text is its length and its UTF-8. Counts and lengths take one byte, or 255 and a word.

export const ROW = 4
export const KEY = 8
export const HEAD = 12
/** The most that a count or length takes. */
export const COUNT_BYTES = 5

const LONG = 255
/** Below this length a loop beats a call into Node's native code. */
const SHORT = 40

export function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0
}

export function setWord(bytes: Uint8Array, at: number, word: number): void {
  bytes[at] = word
  bytes[at + 1] = word >>> 8
  bytes[at + 2] = word >>> 16
  bytes[at + 3] = word >>> 24
}

/** Like the others that write, it returns where it ended. */
export function writeCount(into: Uint8Array, at: number, count: number): number {
  into[at] = Math.min(count, LONG)
  if (count < LONG) return at + 1
  setWord(into, at + 1, count)
  return at + COUNT_BYTES
}

export function writeBytes(into: Uint8Array, at: number, from: Uint8Array, start: number, end: number): number {
  const length = end - start
  if (length > SHORT) into.set(new Uint8Array(from.buffer, from.byteOffset + start, length), at)
  else for (let i = 0; i < length; i++) into[at + i] = from[start + i]
  return at + length
}

/** Reads the parts of a packed row, one after another. */
export class RowReader {
  /** Of the text last passed. */
  start = 0
  end = 0
  private bytes: Buffer = Buffer.alloc(0)

  /** Starts on a row, and reads as far as its first cell. */
  open(bytes: Buffer, row: number, onMisfit?: (cell: number, value: string) => void): this {
    this.bytes = bytes
    this.end = row + HEAD
    for (let left = this.count(); left > 0; left--) {
      const cell = this.count()
      this.next()
      onMisfit?.(cell, this.text())
    }
    return this
  }

  /** Passes some texts. */
  next(texts = 1): this {
    for (let left = texts; left > 0; left--) {
      const length = this.count()
      this.start = this.end
      this.end += length
    }
    return this
  }

  text(mostBytes = Number.POSITIVE_INFINITY): string {
    return this.bytes.toString('utf8', this.start, Math.min(this.end, this.start + mostBytes))
  }

  private count(): number {
    const first = this.bytes[this.end++]
    if (first < LONG) return first
    this.end += COUNT_BYTES - 1
    return wordAt(this.bytes, this.end - 4)
  }
}
