import type { Sink } from '../../../files/sinks'
import { joinCrcs } from './crc32'
import type { Piece } from './spool'

export interface ZipEntry {
  /** In ASCII. */
  name: string
  pieces: Piece[]
}

const MAX_16 = 0xffff
const MAX_32 = 0xffffffff
const PLAIN_VERSION = 20
const ZIP64_VERSION = 45
const DEFLATED = 8
/** 1 January 1980, the earliest that zip has: the same rows always give the same bytes. */
const DOS_DATE = 0x21
/** An empty last block, which ends a deflate stream. */
const END_OF_STREAM = Uint8Array.of(3, 0)

/**
 * Zip libraries that stream cannot be used here. Excel offers to repair a workbook if an entry passes 4 GB and its
 * local header does not ask for version 4.5, and some readers refuse Zip64 records that are not needed. So sizes are
 * written up front, both headers of an entry agree, and Zip64 appears only where a number does not fit.
 */
export async function writeZip(entries: ZipEntry[], sink: Sink): Promise<void> {
  const directory: Uint8Array[] = []
  let offset = 0
  for (const entry of entries) {
    const { local, central, deflatedSize } = headersOf(entry, offset)
    await sink.write(local)
    for (const piece of entry.pieces) await sink.write(piece.read())
    await sink.write(END_OF_STREAM)
    directory.push(central)
    offset += local.length + deflatedSize
  }
  const listing = Buffer.concat(directory)
  await sink.write(Buffer.concat([listing, endRecords(entries.length, listing.length, offset)]))
}

function headersOf({ name, pieces }: ZipEntry, offset: number) {
  const crc = pieces.reduce((sum, piece) => joinCrcs(sum, piece.crc, piece.size), 0)
  const size = pieces.reduce((sum, piece) => sum + piece.size, 0)
  const deflatedSize = pieces.reduce((sum, piece) => sum + piece.deflatedSize, END_OF_STREAM.length)
  const isFar = offset >= MAX_32
  const isZip64 = isFar || Math.max(size, deflatedSize) >= MAX_32
  const version = isZip64 ? ZIP64_VERSION : PLAIN_VERSION
  const extraOf = (...values: number[]) => Buffer.concat(isZip64 ? [u16(1, 8 * values.length), u64(...values)] : [])
  const localExtra = extraOf(size, deflatedSize)
  const centralExtra = isFar ? extraOf(size, deflatedSize, offset) : localExtra

  const [flags, time] = [0, 0]
  const shared = [
    u16(version, flags, DEFLATED, time, DOS_DATE),
    u32(crc, isZip64 ? MAX_32 : deflatedSize, isZip64 ? MAX_32 : size),
    u16(name.length),
  ]
  const commentDiskAndAttributes = Buffer.alloc(10)
  const local = Buffer.concat([u32(0x04034b50), ...shared, u16(localExtra.length), Buffer.from(name), localExtra])
  const central = Buffer.concat([
    u32(0x02014b50),
    u16(version),
    ...shared,
    u16(centralExtra.length),
    commentDiskAndAttributes,
    u32(Math.min(offset, MAX_32)),
    Buffer.from(name),
    centralExtra,
  ])
  return { local, central, deflatedSize }
}

function endRecords(count: number, size: number, offset: number): Uint8Array {
  const shortCount = Math.min(count, MAX_16)
  const end = [u32(0x06054b50), u16(0, 0, shortCount, shortCount), u32(size, Math.min(offset, MAX_32)), u16(0)]
  if (count < MAX_16 && offset < MAX_32) return Buffer.concat(end)
  const zip64End = [
    u32(0x06064b50),
    u64(44),
    u16(ZIP64_VERSION, ZIP64_VERSION),
    u32(0, 0),
    u64(count, count, size, offset),
  ]
  const locator = [u32(0x07064b50, 0), u64(offset + size), u32(1)]
  return Buffer.concat([...zip64End, ...locator, ...end])
}

// Zip is little-endian, as is every processor that Electron runs on.
const u16 = (...values: number[]) => new Uint8Array(Uint16Array.from(values).buffer)
const u32 = (...values: number[]) => new Uint8Array(Uint32Array.from(values).buffer)
const u64 = (...values: number[]) => new Uint8Array(BigUint64Array.from(values, BigInt).buffer)
