import type { Source } from '../input/source'

/** Stretches that start before this are kept: the window comes back to them while the survey is far ahead. */
const HEAD_BYTES = 1 << 20

/** Reads stretches of a compressed source, one at a time, since going back means decompressing from the start. */
export class StreamReader {
  private readonly source: Source
  private readonly spare: Uint8Array[] = []
  private readonly head = new Map<number, { bytes: Uint8Array; isAll: boolean }>()
  private reading: Promise<unknown> = Promise.resolve()

  constructor(source: Source) {
    this.source = source
  }

  /** Gives `use` up to `size` bytes, fewer only at the end. They are valid until it resolves. */
  async with<T>(offset: number, size: number, use: (bytes: Uint8Array) => Promise<T>): Promise<T> {
    const kept = this.head.get(offset)
    if (kept && (kept.isAll || kept.bytes.length >= size)) return use(kept.bytes.subarray(0, size))
    let buffer = this.spare.pop()
    if (!buffer || buffer.length < size) buffer = Buffer.allocUnsafeSlow(size + (size >> 3))
    try {
      const into = buffer.subarray(0, size)
      const read = this.reading.then(() => this.source.read(offset, into))
      this.reading = read.catch(() => {})
      const bytes = into.subarray(0, await read)
      if (offset < HEAD_BYTES) this.head.set(offset, { bytes: new Uint8Array(bytes), isAll: bytes.length < size })
      return await use(bytes)
    } finally {
      this.spare.push(buffer)
    }
  }

  async release(): Promise<void> {
    this.spare.length = 0
    this.head.clear()
    await this.reading
    await this.source.release()
  }
}
