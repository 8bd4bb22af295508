import type { ScratchFile } from '../scratch-file'
import { NULL_KEY } from '../writer-layout'

/** An entry is two 64-bit floats: the key, and the rowid. */
const ENTRY_BYTES = 16
const BATCH_ENTRIES = 1 << 16
/** For all the runs of a merge together. */
const READ_ENTRIES = 1 << 18

/** Sorted entries in the scratch file, as the offset and the count of each batch. */
type Run = { offset: number; count: number }[]

/** Reads a run in order. `entries[at]` is its next key. */
class RunReader {
  entries: Float64Array = new Float64Array(0)
  at = 0
  private batch = 0
  private done = 0

  constructor(
    private readonly scratch: ScratchFile,
    private readonly run: Run,
    private readonly buffer: Float64Array,
  ) {}

  /** Returns false at the end of the run. */
  refill(): boolean {
    if (this.batch === this.run.length) return false
    const { offset, count } = this.run[this.batch]
    this.entries = this.buffer.subarray(0, 2 * (count - this.done))
    this.at = 0
    this.scratch.read(offset + ENTRY_BYTES * this.done, bytesOf(this.entries))
    this.done = (this.done + this.entries.length / 2) % count
    if (this.done === 0) this.batch++
    return true
  }

  isBefore(other: RunReader): boolean {
    const difference = this.entries[this.at] - other.entries[other.at]
    return (difference || this.entries[this.at + 1] - other.entries[other.at + 1]) < 0
  }
}

const bytesOf = (entries: Float64Array) => new Uint8Array(entries.buffer, entries.byteOffset, entries.byteLength)

/**
 * Sorts the entries of an index on ids, in little memory. Most come in order, and make one run. Those of a tree or of
 * a sorted table make many, which are merged.
 */
export class IndexKeys {
  count = 0
  private batch = new Float64Array(1024)
  private length = 0
  private isInOrder = true
  private lastKey = Number.POSITIVE_INFINITY
  private readonly runs: Run[] = []

  constructor(private readonly scratch: ScratchFile) {}

  /** Rowids must rise. */
  add(key: number, rowid: number): void {
    if (this.length === this.batch.length) this.makeRoom()
    if (this.length > 0 && key < this.batch[this.length - 2]) this.isInOrder = false
    this.batch[this.length++] = key
    this.batch[this.length++] = rowid
    this.count++
  }

  /** Gives all the entries in order, some at a time. */
  *sorted(): Generator<Float64Array> {
    if (this.runs.length === 0) return yield this.sortBatch()
    this.spill()
    const share = Math.min(Math.max(Math.floor(READ_ENTRIES / this.runs.length), 64), BATCH_ENTRIES)
    const readers = this.runs.map((run) => new RunReader(this.scratch, run, new Float64Array(2 * share)))
    for (const reader of readers) reader.refill()
    // A binary heap, with the reader of the least entry first. A sorted array is one.
    readers.sort((a, b) => (a.isBefore(b) ? -1 : 1))
    while (readers.length > 0) yield mergeSome(readers, this.batch)
  }

  private makeRoom(): void {
    if (this.length === 2 * BATCH_ENTRIES) this.spill()
    else {
      const larger = new Float64Array(2 * this.length)
      larger.set(this.batch)
      this.batch = larger
    }
  }

  private spill(): void {
    const entries = this.sortBatch()
    if (entries[0] < this.lastKey) this.runs.push([])
    this.runs[this.runs.length - 1].push({ offset: this.scratch.append(bytesOf(entries)), count: entries.length / 2 })
    this.lastKey = entries[entries.length - 2]
    this.length = 0
    this.isInOrder = true
  }

  private sortBatch(): Float64Array {
    const entries = this.batch.subarray(0, this.length)
    if (this.isInOrder) return entries
    // A key and its place fit in one float, and floats are sorted without a call for each comparison.
    const order = new Float64Array(entries.length / 2).map((_, at) => (entries[2 * at] - NULL_KEY) * BATCH_ENTRIES + at)
    order.sort()
    return entries.map((_, at) => entries[2 * (order[at >> 1] % BATCH_ENTRIES) + (at & 1)])
  }
}

function mergeSome(readers: RunReader[], into: Float64Array): Float64Array {
  let length = 0
  while (length < into.length && readers.length > 0) {
    let reader = readers[0]
    into[length++] = reader.entries[reader.at++]
    into[length++] = reader.entries[reader.at++]
    if (reader.at === reader.entries.length && !reader.refill()) reader = readers.pop() as RunReader
    let place = 0
    for (let child = 1; child < readers.length; place = child, child = 2 * place + 1) {
      if (child + 1 < readers.length && readers[child + 1].isBefore(readers[child])) child++
      if (reader.isBefore(readers[child])) break
      readers[place] = readers[child]
    }
    if (readers.length > 0) readers[place] = reader
  }
  return into.subarray(0, length)
}
