import { LIMITS } from '../../../shared/limits'
import type { Source } from '../input/source'
import { freeBuffer } from '../kernel/free-buffer'

/** Stretches that start before this are kept: the window comes back to them while the survey is far ahead. */
const HEAD_BYTES = 1 << 20
/** A source keeps all that it was last asked for, so a long stretch is asked for in pieces. */
const PIECE_BYTES = 1 << 20

/** Reads stretches of a compressed source, one at a time, since going back means decompressing from the start. */
export class StreamReader {
  private readonly source: Source
  private readonly spare: Buffer[] = []
  /** The last long stretch, until reading has passed it. The stretch after it mostly starts inside it. */
  private long: { offset: number; length: number; buffer: Buffer } | null = null
  private readonly head = new Map<number, { bytes: Uint8Array; isAll: boolean }>()
  private reading: Promise<unknown> = Promise.resolve()

  constructor(source: Source) {
    this.source = source
  }

  /** Gives `use` up to `size` bytes, fewer only at the end. They are valid until it resolves. */
  async with<T>(offset: number, size: number, use: (bytes: Uint8Array) => Promise<T>, isLong = false): Promise<T> {
    const kept = this.head.get(offset)
    if (kept && (kept.isAll || kept.bytes.length >= size)) return use(kept.bytes.subarray(0, size))
    if (isLong) return this.inTurn(async () => use(await this.readLong(offset, size)))
    let buffer = this.spare.pop()
    if (!buffer || buffer.length < size) {
      if (buffer) freeBuffer(buffer.buffer)
      buffer = Buffer.allocUnsafeSlow(size + (size >> 3))
    }
    try {
      const into = buffer.subarray(0, size)
      const bytes = into.subarray(0, await this.inTurn(() => this.read(offset, into)))
      if (offset < HEAD_BYTES) this.head.set(offset, { bytes: new Uint8Array(bytes), isAll: bytes.length < size })
      return await use(bytes)
    } finally {
      this.spare.push(buffer)
    }
  }

  async release(): Promise<void> {
    for (const { buffer } of this.spare.splice(0)) freeBuffer(buffer)
    this.head.clear()
    await this.inTurn(async () => this.dropLong())
    await this.source.release()
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.reading.then(work)
    this.reading = result.catch(() => {})
    return result
  }

  /** What the last long stretch has from an offset on. */
  private heldFrom(offset: number): Buffer {
    const { long } = this
    if (long && offset >= long.offset && offset < long.offset + long.length)
      return long.buffer.subarray(offset - long.offset, long.length)
    this.dropLong()
    return Buffer.alloc(0)
  }

  private dropLong(): void {
    if (this.long) freeBuffer(this.long.buffer.buffer)
    this.long = null
  }

  private async read(offset: number, into: Buffer): Promise<number> {
    const held = this.heldFrom(offset).copy(into)
    return held === into.length ? held : held + (await this.source.read(offset + held, into.subarray(held)))
  }

  private async readLong(offset: number, size: number): Promise<Buffer> {
    const held = this.heldFrom(offset)
    // Room that is never written costs no real memory.
    const hasRoom = this.long !== null && this.long.buffer.length >= size
    const buffer = this.long && hasRoom ? this.long.buffer : Buffer.allocUnsafeSlow(size + LIMITS.valueBytes)
    const long = { offset, length: held.copy(buffer), buffer }
    if (!hasRoom) this.dropLong()
    this.long = long
    while (long.length < size) {
      const piece = buffer.subarray(long.length, Math.min(size, long.length + PIECE_BYTES))
      const count = await this.source.read(offset + long.length, piece)
      long.length += count
      if (count < piece.length) break
    }
    return buffer.subarray(0, Math.min(size, long.length))
  }
}
