import { closeSync, openSync, writeSync } from 'node:fs'

const BUFFER_BYTES = 64 * 1024

/** A file written in many small pieces and a few large ones. */
export class BufferedFile {
  /** Bytes given so far. */
  size = 0
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES)
  private used = 0
  private descriptor: number | null

  constructor(readonly path: string) {
    this.descriptor = openSync(path, 'w')
  }

  write(bytes: Buffer, start = 0, end = bytes.length): void {
    const length = end - start
    this.size += length
    if (this.used + length > BUFFER_BYTES) this.drain()
    if (length > BUFFER_BYTES) this.writeThrough(bytes, start, end)
    else this.used += bytes.copy(this.buffer, this.used, start, end)
  }

  writeText(text: string): void {
    if (this.used + 3 * text.length > BUFFER_BYTES) {
      this.write(Buffer.from(text))
      return
    }
    const length = this.buffer.write(text, this.used)
    this.used += length
    this.size += length
  }

  drain(): void {
    this.writeThrough(this.buffer, 0, this.used)
    this.used = 0
  }

  /** What has not been drained is lost. */
  close(): void {
    if (this.descriptor !== null) closeSync(this.descriptor)
    this.descriptor = null
  }

  private writeThrough(bytes: Buffer, start: number, end: number): void {
    for (let at = start; at < end && this.descriptor !== null; ) at += writeSync(this.descriptor, bytes, at, end - at)
  }
}
