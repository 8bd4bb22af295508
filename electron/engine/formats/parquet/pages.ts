// hyparquet-writer's own writer takes a row group as arrays of JavaScript values, in one thread. Rowan uses its parts,
// so that threads can make pages straight from the bytes that were read.
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js'
import { writePageHeader } from 'hyparquet-writer/src/datapage.js'
import { ByteBuilder } from '../byte-builder'
import { gatherOutput } from '../cells-in-heap'
import { borrowHeap, giveBack } from '../spare-heap'

/** Some rows of one column. `rawSize` is that of the body before compression. */
export interface Page {
  header: Uint8Array
  body: Uint8Array
  rawSize: number
}

export function pageHeader(rows: number, rawSize: number, size: number): Uint8Array {
  const header = new ByteWriter(64)
  writePageHeader(header, {
    type: 'DATA_PAGE',
    uncompressed_page_size: rawSize,
    compressed_page_size: size,
    data_page_header: {
      num_values: rows,
      encoding: 'PLAIN',
      definition_level_encoding: 'RLE',
      repetition_level_encoding: 'RLE',
    },
  })
  return header.getBytes()
}

/** `values` are in Parquet's plain encoding, after their definition levels if the column may have nulls. */
export function pageOf(values: Uint8Array, rows: number): Page {
  const heap = borrowHeap()
  const start = heap.reserve(values.length)
  heap.bytes.set(values, start)
  const body = new ByteBuilder()
  gatherOutput(heap, body, () => heap.kernel.compressBytes(start, start + values.length))
  giveBack(heap)
  return { header: pageHeader(rows, values.length, body.length), body: body.view(), rawSize: values.length }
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
