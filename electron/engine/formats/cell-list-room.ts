import type { Heap } from '../kernel/heap'
import { CELL_HEAD_BYTES, FAR_ADDRESS, IS_FAR, VALUE_SLICE } from './writer-layout'

const LONG_VALUE = 1 << 20

/** The kernel must see all of what may be a number, or holds NUL. */
function mayStayOutside(value: Buffer): boolean {
  return !/^[-+.\d]{32}/.test(value.toString('latin1', 0, 32)) && !value.includes(0)
}

/**
 * Room in a writer's heap, for one cell list at a time. A long value is not copied there. It gets a far address, which
 * stands for its offset in the list, and the kernel asks for it a slice at a time.
 */
export class CellListRoom {
  private address = 0
  private size = 0
  private list: Buffer = Buffer.alloc(0)

  constructor(private readonly heap: Heap) {}

  /** Makes this the list that the kernel reads. `bases` are as for `Writer.write`. */
  load(bytes: Uint8Array, bases: number[] = []): void {
    const { heap } = this
    this.list = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    const parts = this.nearParts()
    const size = parts.reduce((sum, part) => sum + part.length, VALUE_SLICE + 8 * bases.length)
    if (size > this.size) {
      this.size = 4 * size
      this.address = heap.reserve(this.size)
    }
    const slice = this.address
    heap.host.bringNear = (start, end) => {
      heap.bytes.set(this.bytesAt(start, end), slice)
      return slice
    }
    const basesAddress = slice + VALUE_SLICE
    new Float64Array(heap.bytes.buffer, basesAddress, bases.length).set(bases)
    const start = basesAddress + 8 * bases.length
    let end = start
    for (const part of parts) {
      heap.bytes.set(part, end)
      end += part.length
    }
    heap.kernel.useCellList(start, end, basesAddress)
  }

  /** The bytes between two addresses, near or far. */
  bytesAt(start: number, end: number): Buffer {
    if (start < FAR_ADDRESS) return this.heap.bytes.subarray(start, end)
    return this.list.subarray(start - FAR_ADDRESS, end - FAR_ADDRESS)
  }

  /** The list, with each long value as a cell that has its two far addresses. */
  private nearParts(): Uint8Array[] {
    const { list } = this
    const parts: Uint8Array[] = []
    let copied = 0
    for (let head = 0, end = 0; list.length - head > LONG_VALUE; head = end) {
      const start = head + CELL_HEAD_BYTES
      end = start + list.readInt32LE(head)
      if (end - start <= LONG_VALUE || !mayStayOutside(list.subarray(start, end))) continue
      const cell = Uint32Array.of(8, list.readInt32LE(head + 4) | IS_FAR, FAR_ADDRESS + start, FAR_ADDRESS + end)
      parts.push(list.subarray(copied, head), new Uint8Array(cell.buffer))
      copied = end
    }
    return [...parts, list.subarray(copied)]
  }
}
