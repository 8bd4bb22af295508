import { Heap } from '../kernel/heap'

/** A batch has several writers of small files open at once. Large files take turns, and so use the same few heaps. */
const MOST_SPARES = 16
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
  if (spares.length < MOST_SPARES) spares.push(heap)
}
