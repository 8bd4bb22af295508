import type { Heap } from '../kernel/heap'
import { wordAt } from './packed-row'
import type { SortKeys } from './sort-key'
import { CHUNK_BYTES, CURSOR, CURSOR_AT, CURSOR_BASE, CURSOR_END, HEAD } from './sorting-layout'
import type { Extent, SpillFile } from './spill-file'

/** Each run that is being merged has a buffer, so memory stays flat only if their number does. */
const MOST_RUNS = 512
const BUFFER_BYTES = 48 << 10

/** Packed rows in order. Their numbers count from `base`. */
export interface Run extends Extent {
  base: number
}

export interface MergedChunk {
  bytes: Buffer
  rows: number
}

interface Space {
  start: number
  size: number
}

/** Merges runs of a spill file, one set at a time. */
export class Merger {
  /** Space that a row with a long key needed, for the next one. A heap gives nothing back by itself. */
  private free: Space[] = []

  /** `heap` must be its own, because the thread's is used for other work between two chunks. */
  constructor(
    private readonly spill: SpillFile,
    private readonly heap: Heap,
  ) {}

  /** Gives the rows of some runs in order, in chunks. Only rows that will be merged again need their keys. */
  *merge(runs: Run[], keys: SortKeys, keepsKeys = false): Generator<MergedChunk> {
    const { heap } = this
    const { kernel } = heap
    heap.clear()
    this.free = []
    keys.placeIn(heap)()
    const leaves = 2 ** Math.ceil(Math.log2(Math.max(runs.length, 1)))
    const cursors = heap.reserveWords(CURSOR * leaves)
    kernel.beginTournament(cursors, leaves, heap.reserve(8 * leaves))
    const readers = runs.map((run, index) => this.readerOf(run, cursors / 4 + CURSOR * index))
    function enter(index: number): void {
      readers[index]()
      kernel.enterRow(index)
    }
    for (const index of runs.keys()) enter(index)

    while (kernel.nextRowSize() > 0) {
      const chunk = this.take(Math.max(kernel.nextRowSize(), CHUNK_BYTES))
      let [end, rows] = [chunk.start, 0]
      for (let starved = 0; starved >= 0; ) {
        rows += kernel.mergeRows(end, chunk.start + chunk.size, keepsKeys)
        end = kernel.mergedEnd()
        starved = kernel.starvedCursor()
        if (starved >= 0) enter(starved)
      }
      const bytes = Buffer.allocUnsafeSlow(end - chunk.start)
      heap.bytes.copy(bytes, 0, chunk.start, end)
      this.free.push(chunk)
      yield { bytes, rows }
    }
  }

  /** Merges neighbouring runs into longer ones, until they are few enough to be merged at once. */
  async fewerRuns(given: Run[], keys: SortKeys, pause: () => Promise<void>): Promise<Run[]> {
    const runs = [...given]
    for (let at = 0; runs.length > MOST_RUNS; at = at + 2 < runs.length ? at + 1 : 0) {
      const group = runs.slice(at, at + Math.min(MOST_RUNS, runs.length - MOST_RUNS + 1))
      const extents: Extent[] = []
      for (const { bytes } of this.merge(group, keys, true)) {
        extents.push(await this.spill.append(bytes))
        await pause()
      }
      runs.splice(at, group.length, { start: extents[0].start, end: extents[extents.length - 1].end, base: 0 })
    }
    return runs
  }

  /** Returns a function that reads on until a run's next row is whole. `cursor` is the index of its first word. */
  private readerOf(run: Run, cursor: number): () => void {
    const { heap } = this
    const own = { start: heap.reserve(BUFFER_BYTES), size: BUFFER_BYTES }
    let space = own
    let unread = run.start
    heap.words[cursor + CURSOR_BASE] = run.base
    return () => {
      for (;;) {
        const at = heap.words[cursor + CURSOR_AT]
        const held = heap.words[cursor + CURSOR_END] - at
        const wanted = held < HEAD ? HEAD : wordAt(heap.bytes, at)
        if (held >= wanted) return
        const last = space
        space = wanted > own.size ? this.take(wanted) : own
        heap.bytes.copyWithin(space.start, at, at + held)
        if (last !== own) this.free.push(last)
        const count = Math.min(run.end - unread, Math.max(wanted, own.size) - held)
        this.spill.read({ start: unread, end: unread + count }, heap.bytes, space.start + held)
        unread += count
        heap.words[cursor + CURSOR_AT] = space.start
        heap.words[cursor + CURSOR_END] = space.start + held + count
        if (count === 0) return
      }
    }
  }

  private take(least: number): Space {
    const size = 2 ** Math.ceil(Math.log2(least))
    const at = this.free.findIndex((space) => space.size === size)
    return at < 0 ? { start: this.heap.reserve(size), size } : this.free.splice(at, 1)[0]
  }
}
