import type { Bytes } from './bytes'
import { type GzipPieces, Inflation } from './inflation'

const PIECE_BYTES = 2 * 1024 * 1024

/** What a gzip stream holds, readable by offset. Going back means inflating from the start again. */
export class InflatedBytes implements Bytes {
  private inflation: Inflation | null = null
  private ratio = 1
  /** Reads take turns, since they share one run through the stream. */
  private turn: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly pieces: () => GzipPieces,
    private readonly beneath: Bytes,
    private readonly name: string,
    readonly size: number,
    /** Where the container states it. */
    private readonly inflatedSize: number | null,
  ) {}

  read(offset: number, into: Uint8Array): Promise<number> {
    return this.inTurn(async () => {
      if (this.inflation && offset < this.inflation.start) this.stop()
      this.inflation ??= new Inflation(this.pieces(), this.size, this.name)
      const count = await this.inflation.read(offset, into)
      this.ratio = this.inflation.ratio || 1
      return count
    })
  }

  fractionAt(offset: number): number {
    if (this.inflatedSize === null) return this.beneath.fractionAt(offset / this.ratio)
    return Math.min(1, offset / Math.max(1, this.inflatedSize))
  }

  release(): Promise<void> {
    return this.inTurn(() => {
      this.stop()
      return this.beneath.release()
    })
  }

  private stop(): void {
    this.inflation?.stop()
    this.inflation = null
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.turn.then(work)
    this.turn = result.catch(() => {})
    return result
  }
}

/** The bytes from `start` up to `end`, or to their own end. */
export async function* piecesOf(bytes: Bytes, start: number, end: number): GzipPieces {
  for (let offset = start; offset < end; offset += PIECE_BYTES) {
    const piece = Buffer.allocUnsafe(Math.min(PIECE_BYTES, end - offset))
    const count = await bytes.read(offset, piece)
    if (count > 0) yield piece.subarray(0, count)
    if (count < piece.length) return
  }
}

/** `length` is that of the gzip data, where it is known. */
export function gunzipped(bytes: Bytes, length: number, name: string): Bytes {
  return new InflatedBytes(() => piecesOf(bytes, 0, length), bytes, name, bytes.size, null)
}
