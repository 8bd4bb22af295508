import { type Bytes, readPart } from './bytes'
import { inflatedAtOnce, SMALL_BYTES } from './inflate-at-once'
import { type GzipPieces, Inflation } from './inflation'

const PIECE_BYTES = 2 * 1024 * 1024

/** One run through a stream from its start. */
export interface Pass {
  /** What lies before this has been let go. */
  readonly start: number
  /** How many bytes each byte beneath has given. */
  readonly ratio: number
  read(offset: number, into: Uint8Array): Promise<number>
  stop(): void
}

/** What a gzip stream or a signed file holds, readable by offset. Going back means a new pass from the start. */
export class StreamedBytes implements Bytes {
  private pass: Pass | null = null
  private ratio = 1
  /** Reads take turns, since they share one run through the stream. */
  private turn: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly begin: () => Pass,
    private readonly beneath: Bytes,
    readonly size: number,
    /** Where the container states it. */
    private readonly contentSize: number | null,
  ) {}

  read(offset: number, into: Uint8Array): Promise<number> {
    return this.inTurn(async () => {
      if (this.pass && offset < this.pass.start) this.stop()
      this.pass ??= this.begin()
      const count = await this.pass.read(offset, into)
      this.ratio = this.pass.ratio || 1
      return count
    })
  }

  fractionAt(offset: number): number {
    if (this.contentSize === null) return this.beneath.fractionAt(offset / this.ratio)
    return Math.min(1, offset / Math.max(1, this.contentSize))
  }

  release(): Promise<void> {
    return this.inTurn(() => {
      this.stop()
      return this.beneath.release()
    })
  }

  private stop(): void {
    this.pass?.stop()
    this.pass = null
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
  const begin = () => new Inflation(piecesOf(bytes, 0, length), bytes.size, name)
  const streamed = new StreamedBytes(begin, bytes, bytes.size, null)
  if (length > SMALL_BYTES) return streamed
  const atOnce = inflatedAtOnce(() => readPart(bytes, 0, length), streamed)
  return { ...atOnce, release: () => atOnce.release().then(() => bytes.release()) }
}
