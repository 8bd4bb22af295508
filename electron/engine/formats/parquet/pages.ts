// hyparquet-writer's own writer takes a row group as arrays of JavaScript values, in one thread. Rowan uses its parts,
// so that threads can make pages straight from the bytes that were read.
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js'
import { writePageHeader } from 'hyparquet-writer/src/datapage.js'
import { Heap } from '../../kernel/heap'
import type { ByteBuilder } from '../byte-builder'

/** Not the thread's heap, which holds the rows at hand. */
let ownHeap: Heap | undefined

/**
 * Adds a page to `out`, and returns its size without compression. `body` is values in Parquet's plain encoding, after
 * their definition levels if the column may have nulls.
 */
export function addPage(out: ByteBuilder, body: Uint8Array, rows: number): number {
  ownHeap ??= new Heap()
  const heap = ownHeap
  heap.clear()
  const start = heap.reserve(body.length)
  const packed = heap.reserve(64 + body.length + body.length / 6)
  heap.bytes.set(body, start)
  const compressed = heap.bytes.subarray(packed, heap.kernel.compressSnappy(start, start + body.length, packed))
  const page = new ByteWriter(64)
  writePageHeader(page, {
    type: 'DATA_PAGE',
    uncompressed_page_size: body.length,
    compressed_page_size: compressed.length,
    data_page_header: {
      num_values: rows,
      encoding: 'PLAIN',
      definition_level_encoding: 'RLE',
      repetition_level_encoding: 'RLE',
    },
  })
  out.addBytes(page.getBytes())
  out.addBytes(compressed)
  return page.offset + body.length
}

/** Calls `take` for each text of a page's body, which has four bytes of length before each. */
export function eachText(texts: Buffer, take: (start: number, end: number, row: number) => void): void {
  for (let at = 0, row = 0; at < texts.length; row++) {
    const start = at + 4
    at = start + texts.readInt32LE(at)
    take(start, at, row)
  }
}

/** The body of a page of values `width` bytes wide, which `put` writes for each text. An empty text is a null. */
export function nullableBody(
  texts: Buffer,
  rows: number,
  width: number,
  put: (body: Buffer, at: number, start: number, end: number, row: number) => void,
): Buffer {
  const groups = Math.ceil(rows / 8)
  const body = Buffer.alloc(9 + groups + rows * width)
  // The definition levels are one bit-packed run: its length as a varint, then a bit for each row.
  let levels = 4
  let run = 2 * groups + 1
  for (; run >= 0x80; run >>>= 7) body[levels++] = (run & 0x7f) | 0x80
  body[levels++] = run
  body.writeInt32LE(levels - 4 + groups, 0)
  let at = levels + groups
  eachText(texts, (start, end, row) => {
    if (start === end) return
    body[levels + (row >> 3)] |= 1 << (row & 7)
    put(body, at, start, end, row)
    at += width
  })
  return body.subarray(0, at)
}
