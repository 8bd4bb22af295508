import { setImmediate } from 'node:timers/promises'
import { createGunzip, type Gunzip, type ZlibOptions } from 'node:zlib'
import { RowanError } from '../../../../shared/errors'
import { unreadable } from '../../../files/read-faults'
import { freeBuffer } from '../../kernel/free-buffer'
import { BrokenOff } from './bytes'

/** A gzip stream, piece by piece. Each has a buffer of its own, which its reader frees. */
export type GzipPieces = AsyncIterable<Uint8Array>

/**
 * zlib works in the thread pool, but needs this thread to start each chunk. A chunk as large as the reader's
 * block keeps it busy for as long as the reader is.
 */
const CHUNK_BYTES = 4 * 1024 * 1024

const isPadding = (byte: number): boolean => byte === 0 || byte === 0x0a || byte === 0x0d || byte === 0x20

/** One run through a gzip stream from its start, kept a little ahead of what has been asked for. */
export class Inflation {
  /** The inflated bytes from `start` to `end`. */
  private readonly chunks: Buffer[] = []
  start = 0
  private end = 0
  private wanted = 0
  private outcome: 'ended' | Error | null = null
  private wake: (() => void) | null = null
  private readonly gunzip: Gunzip

  constructor(
    pieces: GzipPieces,
    compressedSize: number,
    private readonly name: string,
  ) {
    const chunkSize = Math.min(CHUNK_BYTES, 1024 + compressedSize * 16)
    this.gunzip = createGunzip({ chunkSize, readableHighWaterMark: CHUNK_BYTES } as ZlibOptions)
    this.gunzip.on('data', (chunk: Buffer) => this.take(chunk))
    const drained = new Promise<void>((resolve, reject) => this.gunzip.on('end', resolve).on('error', reject))
    Promise.all([drained, this.feed(pieces)]).then(
      ([, whole]) => this.finish(whole ? 'ended' : this.brokenOff('Other data follows the compressed data.')),
      (error: Error) => this.fail(error),
    )
  }

  /** How many inflated bytes a compressed one has given so far. */
  get ratio(): number {
    return (this.end + this.gunzip.readableLength) / Math.max(1, this.gunzip.bytesWritten)
  }

  /** `offset` must not lie before `start`. What lies before `offset` may be let go. */
  async read(offset: number, into: Uint8Array): Promise<number> {
    this.wanted = offset + into.length
    for (;;) {
      while (this.chunks.length > 0 && this.start + this.chunks[0].length <= offset) {
        const [chunk, next] = this.chunks
        this.start += chunk.length
        this.chunks.shift()
        // zlib cuts its chunks from one buffer until that is full.
        if (next && next.buffer !== chunk.buffer) freeBuffer(chunk.buffer)
      }
      if (this.end < this.wanted + CHUNK_BYTES) this.gunzip.resume()
      // A turn of the event loop starts zlib's next chunk before the caller takes this thread.
      if (this.outcome === null && this.end >= this.wanted) await setImmediate()
      if (this.end >= this.wanted || this.outcome === 'ended') return this.copy(offset, into)
      if (this.outcome) throw this.outcome
      await new Promise<void>((resolve) => {
        this.wake = resolve
      })
    }
  }

  stop(): void {
    this.gunzip.destroy()
  }

  private copy(offset: number, into: Uint8Array): number {
    let count = 0
    let chunkStart = this.start
    for (const chunk of this.chunks) {
      if (count < into.length) count += chunk.copy(into, count, offset + count - chunkStart)
      chunkStart += chunk.length
    }
    return count
  }

  /** Returns false when zlib left bytes unread: it passes over whatever follows the last member in silence. */
  private async feed(pieces: GzipPieces): Promise<boolean> {
    let written: Promise<void> = Promise.resolve()
    let previous: Uint8Array = new Uint8Array(0)
    let total = 0
    const restIsPadding = () =>
      previous.subarray(Math.max(0, previous.length - (total - this.gunzip.bytesWritten))).every(isPadding)
    for await (const piece of pieces) {
      await written
      if (this.gunzip.destroyed) return true
      if (!restIsPadding()) return false
      const stopped = this.gunzip.bytesWritten < total
      written = stopped ? written : new Promise((resolve) => this.gunzip.write(piece, () => resolve()))
      freeBuffer(previous.buffer)
      previous = piece
      total += piece.length
    }
    // Ending along with the last piece would lose that piece's output when the stream is cut short.
    await written
    this.gunzip.end()
    return restIsPadding()
  }

  private take(chunk: Buffer): void {
    this.chunks.push(chunk)
    this.end += chunk.length
    if (this.end >= this.wanted + CHUNK_BYTES) this.gunzip.pause()
    this.wake?.()
  }

  private fail(error: NodeJS.ErrnoException): void {
    this.gunzip.removeAllListeners('data').pause()
    for (let rest = this.gunzip.read(); rest; rest = this.gunzip.read()) this.take(rest)
    this.stop()
    if (error instanceof RowanError) this.finish(error)
    else if (error.code === 'Z_BUF_ERROR') this.finish(this.brokenOff('The compressed file is cut short.'))
    else this.finish(unreadable(this.name, `The compressed data is damaged (${error.message}). Get a new copy.`))
  }

  private brokenOff(message: string): BrokenOff {
    return new BrokenOff(this.name, message, this.end)
  }

  private finish(outcome: 'ended' | Error): void {
    this.outcome = outcome
    this.wake?.()
  }
}
