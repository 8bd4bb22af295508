/** Below this length a loop beats a call into Node's native code. */
const SHORT = 48
/**
 * Past this size a buffer grows in one large step, since each smaller one would be left behind for the collector.
 * Room that is never written costs no real memory.
 */
const LARGE = 16 << 20

/** Held weakly, so that it is either used again or freed, and never waits for the collector beside a new one. */
let largeSpare: WeakRef<ArrayBuffer> | undefined

/** Takes a buffer that is done with if it is a large one, for this thread's next long value. */
export function keepIfLarge(buffer: ArrayBuffer): boolean {
  if (buffer.byteLength < 8 * LARGE) return false
  largeSpare = new WeakRef(buffer)
  return true
}

function allocate(size: number): Buffer<ArrayBuffer> {
  const spare = size >= 8 * LARGE ? largeSpare?.deref() : undefined
  if (!spare || spare.byteLength < size) return Buffer.allocUnsafeSlow(size)
  largeSpare = undefined
  return Buffer.from(spare)
}

/** A growing buffer. Rows are built in one, because joining millions of short strings costs several times as much. */
export class ByteBuilder {
  bytes: Buffer<ArrayBuffer>
  length = 0

  /** `spare` is memory to be used again. */
  constructor(spare: ArrayBuffer | null = null) {
    this.bytes = spare ? Buffer.from(spare) : Buffer.allocUnsafeSlow(4096)
  }

  /** Makes room for `count` more bytes. `bytes` may be another buffer afterwards. */
  reserve(count: number): void {
    const needed = this.length + count
    if (needed <= this.bytes.length) return
    const larger = allocate(Math.max(needed, this.bytes.length * 2, needed > LARGE ? 8 * LARGE : 0))
    this.bytes.copy(larger, 0, 0, this.length)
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
