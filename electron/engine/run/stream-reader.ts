import { LIMITS } from '../../../shared/limits'
import type { Source } from '../input/source'
import { LONG_STRETCH } from '../readers/load-stretch'

/** Stretches that start before this are kept: the window comes back to them while the survey is far ahead. */
const HEAD_BYTES = 1 << 20

/** Reads stretches of a compressed source, one at a time, since going back means decompressing from the start. */
export class StreamReader {
  private readonly source: Source
  private readonly spare: Uint8Array[] = []
  /** Kept apart, since a view that is sent to a thread takes a copy of all its buffer along. */
  private readonly longSpare: Uint8Array[] = []
  private readonly head = new Map<number, { bytes: Uint8Array; isAll: boolean }>()
  private reading: Promise<unknown> = Promise.resolve()

  constructor(source: Source) {
    this.source = source
  }

  /** Gives `use` up to `size` bytes, fewer only at the end. They are valid until it resolves. */
  async with<T>(offset: number, size: number, use: (bytes: Uint8Array) => Promise<T>): Promise<T> {
    const kept = this.head.get(offset)
    if (kept && (kept.isAll || kept.bytes.length >= size)) return use(kept.bytes.subarray(0, size))
    const isLong = size > LONG_STRETCH
    const spare = isLong ? this.longSpare : this.spare
    let buffer = spare.pop()
    if (!buffer || buffer.length < size)
      buffer = Buffer.allocUnsafeSlow(size + (isLong ? LIMITS.valueBytes : size >> 3))
    try {
      const into = buffer.subarray(0, size)
      const read = this.reading.then(() => this.source.read(offset, into))
      this.reading = read.catch(() => {})
      const bytes = into.subarray(0, await read)
      if (offset < HEAD_BYTES && !isLong)
        this.head.set(offset, { bytes: new Uint8Array(bytes), isAll: bytes.length < size })
      return await use(bytes)
    } finally {
      spare.push(buffer)
    }
  }

  async release(): Promise<void> {
    this.spare.length = 0
    this.longSpare.length = 0
    this.head.clear()
    await this.reading
    await this.source.release()
  }
}
