import fs from 'node:fs'
import { promisify } from 'node:util'
import zlib from 'node:zlib'
import { crc32 } from './crc32'

/** A stretch of a zip entry, deflated on its own. Pieces can be joined in any order, and none ends the stream. */
export interface Piece {
  crc: number
  size: number
  deflatedSize: number
  read(): Uint8Array
}

const deflate = promisify(zlib.deflateRaw)
const OPTIONS = { level: 2, finishFlush: zlib.constants.Z_SYNC_FLUSH, chunkSize: 128 * 1024 }
const MOST_UNDER_WAY = 3

export function pieceOf(text: string): Piece {
  const bytes = Buffer.from(text)
  const deflated = zlib.deflateRawSync(bytes, OPTIONS)
  return { crc: crc32(bytes), size: bytes.length, deflatedSize: deflated.length, read: () => deflated }
}

/**
 * Keeps pieces in a scratch file until the archive is put together. A zip file holds its entries one after another,
 * but the rows of linked tables come mixed; and only a known size tells whether an entry needs Zip64.
 */
export class Spool {
  private fd: number | null
  private length = 0
  private readonly underWay: { into: Piece[]; crc: number; size: number; deflated: Promise<Buffer> }[] = []

  constructor(path: string) {
    this.fd = fs.openSync(path, 'wx+', 0o600)
  }

  /** Deflates in other threads. The piece is at the end of `into` by the time that `settle` resolves. */
  async add(bytes: Uint8Array, into: Piece[]): Promise<void> {
    this.underWay.push({ into, deflated: deflate(bytes, OPTIONS), crc: crc32(bytes), size: bytes.length })
    await this.settle(MOST_UNDER_WAY)
  }

  async settle(leave = 0): Promise<void> {
    for (const { into, crc, size, deflated } of this.underWay.splice(0, this.underWay.length - leave)) {
      const bytes = await deflated
      const { length: deflatedSize } = bytes
      const start = this.length
      fs.writeFileSync(this.descriptor(), bytes)
      this.length += deflatedSize
      into.push({ crc, size, deflatedSize, read: this.readerOf(start, deflatedSize) })
    }
  }

  close(): void {
    if (this.fd !== null) fs.closeSync(this.fd)
    this.fd = null
  }

  private readerOf(start: number, length: number): () => Uint8Array {
    return () => {
      const bytes = Buffer.allocUnsafe(length)
      if (fs.readSync(this.descriptor(), bytes, 0, length, start) < length)
        throw new Error('its scratch file was cut short')
      return bytes
    }
  }

  private descriptor(): number {
    if (this.fd === null) throw new Error('the output has been closed')
    return this.fd
  }
}
