import type { Entry } from 'yauzl'
import { unreadable } from '../../../files/read-faults'
import type { Bytes } from './bytes'
import { inflatedAtOnce, SMALL_BYTES } from './inflate-at-once'
import { type GzipPieces, Inflation } from './inflation'
import type { ReadAhead } from './read-ahead'
import { piecesOf, StreamedBytes } from './streamed-bytes'

const STORED = 0
const DEFLATED = 8
const METHOD_NAMES: Record<number, string> = { 9: 'Deflate64', 12: 'bzip2', 14: 'LZMA', 93: 'Zstandard', 95: 'xz' }
const LOCAL_HEADER = { signature: 0x04034b50, length: 30 }
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff)
const LAST_EMPTY_BLOCK = Uint8Array.of(1, 0, 0, 0xff, 0xff)
const STORED_BLOCK_BYTES = 0xffff

function asStoredBlocks(piece: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = []
  for (let at = 0; at < piece.length; at += STORED_BLOCK_BYTES) {
    const block = piece.subarray(at, at + STORED_BLOCK_BYTES)
    const { length } = block
    parts.push(Uint8Array.of(0, length, length >> 8, ~length, ~length >> 8), block)
  }
  return Buffer.concat(parts)
}

function gzipTrailer({ crc32, uncompressedSize, compressionMethod }: Entry): Buffer {
  const trailer = Buffer.allocUnsafe(8)
  trailer.writeUInt32LE(crc32, 0)
  trailer.writeUInt32LE(uncompressedSize % 2 ** 32, 4)
  return compressionMethod === STORED ? Buffer.concat([LAST_EMPTY_BLOCK, trailer]) : trailer
}

/** yauzl does not check a member's CRC. Framed as gzip, which has the same one, zlib does so off this thread. */
async function* asGzip(archive: Bytes, start: number, entry: Entry): GzipPieces {
  const stored = entry.compressionMethod === STORED
  yield GZIP_HEADER
  for await (const piece of piecesOf(archive, start, start + entry.compressedSize)) {
    yield stored ? asStoredBlocks(piece) : piece
  }
  yield gzipTrailer(entry)
}

export async function openZipMember(archive: Bytes, ahead: ReadAhead, entry: Entry, name: string): Promise<Bytes> {
  if (entry.isEncrypted()) {
    throw unreadable(name, 'The zip file is protected by a password. Unpack it first, then open the XML file.')
  }
  const method = entry.compressionMethod
  if (method !== STORED && method !== DEFLATED) {
    const methodName = METHOD_NAMES[method] ?? `method ${method}`
    throw unreadable(name, `The zip file is packed with ${methodName}, which Rowan cannot read. Unpack it first.`)
  }
  const header = await ahead.part(archive, entry.relativeOffsetOfLocalHeader, LOCAL_HEADER.length)
  if (header.length < LOCAL_HEADER.length || header.readUInt32LE(0) !== LOCAL_HEADER.signature) {
    throw unreadable(name, 'The zip file is damaged. Get a new copy.')
  }
  const nameAndExtras = header.readUInt16LE(26) + header.readUInt16LE(28)
  const start = entry.relativeOffsetOfLocalHeader + LOCAL_HEADER.length + nameAndExtras
  const begin = () => new Inflation(asGzip(archive, start, entry), entry.compressedSize, name)
  const streamed = new StreamedBytes(begin, archive, entry.compressedSize, entry.uncompressedSize)
  if (Math.max(entry.compressedSize, entry.uncompressedSize) > SMALL_BYTES) return streamed
  return inflatedAtOnce(async () => {
    const data = await ahead.part(archive, start, entry.compressedSize)
    return Buffer.concat([GZIP_HEADER, method === STORED ? asStoredBlocks(data) : data, gzipTrailer(entry)])
  }, streamed)
}
