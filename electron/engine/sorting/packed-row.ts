// Reads packed rows, whose form `sorting-layout.ts` describes. The kernel writes them, but for misfits and long rows.
import type { ByteBuilder } from '../formats/byte-builder'
import { COUNT_BYTES, HEAD, KEY, LONG, ROW } from './sorting-layout'

/** As much of a misfit as the account shows. */
const LONGEST_MISFIT = 200

export function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0
}

export function setWord(bytes: Uint8Array, at: number, word: number): void {
  bytes[at] = word
  bytes[at + 1] = word >>> 8
  bytes[at + 2] = word >>> 16
  bytes[at + 3] = word >>> 24
}

function packCount(count: number): Uint8Array {
  if (count < LONG) return Uint8Array.of(count)
  const bytes = new Uint8Array(COUNT_BYTES).fill(LONG)
  setWord(bytes, 1, count)
  return bytes
}

/** The misfits among a row's first cells, packed; null if there are none. */
export function packMisfits(misfits: (string | null)[], width: number): Uint8Array | null {
  let pieces: Uint8Array[] | null = null
  for (let cell = 0; cell < width; cell++) {
    const misfit = misfits[cell]
    if (misfit === null) continue
    const value = Buffer.from(misfit.slice(0, LONGEST_MISFIT))
    pieces ??= []
    pieces.push(Buffer.concat([packCount(cell), packCount(value.length), value]))
  }
  return pieces && Buffer.concat([packCount(pieces.length), ...pieces])
}

/** Adds a row without a key. `misfits` are packed already. */
export function packRow(out: ByteBuilder, row: number, misfits: Uint8Array, cells: Uint8Array[]): void {
  const head = new Uint8Array(HEAD)
  const parts = [head, misfits, ...cells.flatMap((cell) => [packCount(cell.length), cell])]
  const size = parts.reduce((sum, part) => sum + part.length, 0)
  setWord(head, 0, size)
  setWord(head, ROW, row)
  setWord(head, KEY, size)
  out.reserve(size)
  for (const part of parts) out.addBytes(part)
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
