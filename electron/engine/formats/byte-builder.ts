import { freeBuffer } from '../kernel/free-buffer'

/** Below this length a loop beats a call into Node's native code. */
const SHORT = 48
/**
 * Past this size a buffer grows in one large step, since each smaller one would be another copy.
 * Room that is never written costs no real memory.
 */
const LARGE = 16 << 20

/** Keeps a builder's buffer that is done with for a later one, unless it has held a long value. */
export function keepOrFree(buffer: ArrayBuffer | null, spares: ArrayBuffer[]): void {
  if (buffer && buffer.byteLength > 2 * LARGE) freeBuffer(buffer)
  else if (buffer) spares.push(buffer)
}

/** A growing buffer. Rows are built in one, because joining millions of short strings costs several times as much. */
export class ByteBuilder {
  bytes: Buffer<ArrayBuffer>
  length = 0

  /** `spare` is memory to be used again. */
  constructor(spare: ArrayBuffer | null = null) {
    this.bytes = spare ? Buffer.from(spare) : Buffer.allocUnsafeSlow(4096)
  }

  /** Makes room for `count` more bytes. `bytes` may be another buffer afterwards, and earlier views empty. */
  reserve(count: number): void {
    const needed = this.length + count
    if (needed <= this.bytes.length) return
    const larger = Buffer.allocUnsafeSlow(Math.max(needed, this.bytes.length * 2, needed > LARGE ? 8 * LARGE : 0))
    this.bytes.copy(larger, 0, 0, this.length)
    freeBuffer(this.bytes.buffer)
    this.bytes = larger
  }

  addBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length)
    this.bytes.set(bytes, this.length)
    this.length += bytes.length
  }

  /** As UTF-8. */
  addText(text: string): void {
    this.reserve(text.length * 3)
    const { bytes, length } = this
    let at = 0
    if (text.length < SHORT) {
      for (; at < text.length && text.charCodeAt(at) < 0x80; at++) bytes[length + at] = text.charCodeAt(at)
    }
    this.length += at === text.length ? at : bytes.write(text, length)
  }

  /** What has been added, until the next change. */
  view(): Buffer {
    return this.bytes.subarray(0, this.length)
  }
}
