import { Heap } from '../kernel/heap'

/** A batch has several writers open at once. */
const MOST_SPARES = 16
/** Of the heaps that have grown past this size, only one is kept. */
const SMALL_BYTES = 32 << 20
const spares: Heap[] = []

/**
 * An empty heap for a writer, which cannot use its thread's: that one reads other blocks while a write is awaited.
 * Making a heap takes longer than writing a small file, so they are kept from export to export.
 */
export function borrowHeap(): Heap {
  const heap = spares.pop() ?? new Heap()
  heap.clear()
  return heap
}

/** A heap that may still be in use, as after an abort, is left to the collector instead. */
export function giveBack(heap: Heap): void {
  // The callbacks would keep the writer and its buffers from being collected.
  for (const name of ['bringNear', 'sheetStyle', 'sheetCell', 'sqliteNumber']) Reflect.deleteProperty(heap.host, name)
  const isLarge = ({ bytes }: Heap) => bytes.length > SMALL_BYTES
  if (spares.length < MOST_SPARES && !(isLarge(heap) && spares.some(isLarge))) spares.push(heap)
}
