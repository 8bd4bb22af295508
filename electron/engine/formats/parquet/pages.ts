// hyparquet-writer's own writer takes a row group as arrays of JavaScript values, in one thread. Rowan uses its parts,
// so that threads can make pages straight from the bytes that were read.
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js'
import { writePageHeader } from 'hyparquet-writer/src/datapage.js'
import type { Heap } from '../../kernel/heap'
import { ByteBuilder } from '../byte-builder'
import { gatherOutput } from '../cells-in-heap'
import { borrowHeap, giveBack } from '../spare-heap'
import type { Storage } from './column-storage'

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

/** Copies `bytes` to a heap, and compresses the body that `makeBody` makes from them there. */
function compressedPage(
  bytes: Uint8Array,
  rows: number,
  makeBody = (_heap: Heap, start: number, end: number) => [start, end],
): Page {
  const heap = borrowHeap()
  const address = heap.reserve(bytes.length)
  heap.bytes.set(bytes, address)
  const [start, end] = makeBody(heap, address, address + bytes.length)
  const body = new ByteBuilder()
  gatherOutput(heap, body, () => heap.kernel.compressBytes(start, end))
  giveBack(heap)
  return { header: pageHeader(rows, end - start, body.length), body: body.view(), rawSize: end - start }
}

/** The page for a batch of a typed column. Without a storage the column stays text. */
export function typedPage(texts: Buffer, parsed: Buffer | null, rows: number, storage: Storage | undefined): Page {
  if (!storage) return compressedPage(texts, rows)
  const { plain } = storage
  if (parsed || !plain) return compressedPage(storage.body(texts, parsed ?? Buffer.alloc(0), rows), rows)
  return compressedPage(texts, rows, (heap, start, end) => {
    const { bytes, levels } = emptyLevels(rows)
    const body = heap.reserve(bytes.length + 8 * rows)
    heap.bytes.set(bytes, body)
    const values = body + bytes.length
    return [body, heap.kernel.putPlainValues(start, end, plain.areDates, plain.scale, body + levels, values)]
  })
}

/** The definition levels are one bit-packed run: its length as a varint, then from `levels` on a bit for each row. */
function emptyLevels(rows: number): { bytes: Buffer; levels: number } {
  const groups = Math.ceil(rows / 8)
  const bytes = Buffer.alloc(9 + groups)
  let levels = 4
  let run = 2 * groups + 1
  for (; run >= 0x80; run >>>= 7) bytes[levels++] = (run & 0x7f) | 0x80
  bytes[levels++] = run
  bytes.writeInt32LE(levels - 4 + groups, 0)
  return { bytes: bytes.subarray(0, levels + groups), levels }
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
  const { bytes, levels } = emptyLevels(rows)
  const body = Buffer.alloc(bytes.length + rows * width)
  let at = bytes.copy(body)
  eachText(texts, (start, end, row) => {
    if (start === end) return
    body[levels + (row >> 3)] |= 1 << (row & 7)
    put(body, at, start, end, row)
    at += width
  })
  return body.subarray(0, at)
}
