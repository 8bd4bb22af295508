import { Heap } from '../kernel/heap'
import type { ByteBuilder } from './byte-builder'
import type { HeapCells, Rows } from './format'

let forCopies: Heap | undefined

/** Where the kernel can read the rows. Those that lie in no heap, as a header, are copied to one until the next call. */
export function cellsInHeap(rows: Rows): HeapCells {
  if (rows.raw) return rows.raw
  forCopies ??= new Heap()
  const heap = forCopies
  heap.clear()
  const count = rows.count * rows.width
  const [cells, misfits] = [heap.reserve(8 * count), heap.reserve(count)]
  for (let cell = 0; cell < count; cell++) {
    const [row, column] = [Math.floor(cell / rows.width), cell % rows.width]
    const start = heap.addValue(rows.text(row, column))
    heap.words[cells / 4 + 2 * cell] = start
    heap.words[cells / 4 + 2 * cell + 1] = heap.valueEnd
    heap.bytes[misfits + cell] = Number(rows.isMisfit(row, column))
  }
  return { heap, cells, misfits }
}

/** Appends to `out` what a function of the kernel writes through `assembly/output.ts`. */
export function gatherOutput<Result>(heap: Heap, out: ByteBuilder, write: () => Result): Result {
  heap.host.takeOutput = (start, end, more) => {
    out.reserve(end - start + more)
    out.addBytes(heap.bytes.subarray(start, end))
  }
  const result = write()
  // The heap outlives the export, and must not keep its buffer.
  heap.host.takeOutput = ignore
  return result
}

function ignore(): void {}
