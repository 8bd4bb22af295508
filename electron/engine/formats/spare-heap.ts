import { Heap } from '../kernel/heap'

let spare: Heap | undefined

/**
 * An empty heap for a writer, which cannot use its thread's: that one reads other blocks while a write is awaited.
 * Making a heap takes longer than writing a small file, so one is kept from export to export.
 */
export function borrowHeap(): Heap {
  const heap = spare ?? new Heap()
  spare = undefined
  heap.clear()
  return heap
}

/** A heap that may still be in use, as after an abort, is left to the collector instead. */
export function giveBack(heap: Heap): void {
  // The callbacks would keep the writer and its buffers from being collected.
  for (const name of ['bringNear', 'sheetStyle', 'sheetCell', 'sqliteNumber']) Reflect.deleteProperty(heap.host, name)
  spare = heap
}
