/** Below this length a loop beats a call into Node's native code. */
const SHORT = 48

/** A growing buffer. Rows are built in one, because joining millions of short strings costs several times as much. */
export class ByteBuilder {
  bytes = Buffer.allocUnsafeSlow(4096)
  length = 0

  /** Makes room for `count` more bytes. `bytes` may be another buffer afterwards. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return
    const larger = Buffer.allocUnsafeSlow(Math.max(this.length + count, this.bytes.length * 2))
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

  /** Gives a copy that owns its memory, and starts again. */
  take(): Uint8Array {
    const taken = new Uint8Array(this.bytes.subarray(0, this.length))
    this.length = 0
    return taken
  }
}
