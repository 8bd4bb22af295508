import zlib from 'node:zlib'
import type { Heap } from '../../kernel/heap'
import type { ScratchFile } from '../scratch-file'
import { crc32 } from './crc32'

/** A stretch of a zip entry, deflated on its own. Pieces can be joined in any order, and none ends the stream. */
export interface Piece {
  crc: number
  size: number
  deflatedSize: number
  /** Valid until another piece is read. */
  read(): Uint8Array
}

export function pieceOf(text: string): Piece {
  const bytes = Buffer.from(text)
  const deflated = zlib.deflateRawSync(bytes, { level: 2, finishFlush: zlib.constants.Z_SYNC_FLUSH })
  return { crc: crc32(bytes), size: bytes.length, deflatedSize: deflated.length, read: () => deflated }
}

/**
 * Keeps pieces in a scratch file until the archive is put together. A zip file holds its entries one after another,
 * but the rows of linked tables come mixed; and only a known size tells whether an entry needs Zip64.
 */
export class Spool {
  private readonly matches: number
  private readonly out: number

  /** No piece may be larger than `mostBytes`. */
  constructor(
    private readonly scratch: ScratchFile,
    private readonly heap: Heap,
    mostBytes: number,
  ) {
    this.matches = heap.reserve(2 * mostBytes + 256)
    this.out = heap.reserve(2 * mostBytes + 256)
  }

  /** Takes the bytes between two addresses in the heap. */
  add(start: number, end: number): Piece {
    const { heap, scratch, out } = this
    const deflatedSize = heap.kernel.deflate(start, end, this.matches, out) - out
    const deflated = () => heap.bytes.subarray(out, out + deflatedSize)
    const offset = scratch.append(deflated())
    const crc = crc32(heap.bytes.subarray(start, end))
    return { crc, size: end - start, deflatedSize, read: () => scratch.read(offset, deflated()) }
  }
}
