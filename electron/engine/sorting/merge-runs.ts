import { HEAD, KEY, ROW, setWord, wordAt, writeBytes } from './packed-row'
import { compareLeads, LEAD, type SortKeys } from './sort-key'
import type { Extent, SpillFile } from './spill-file'

/** Each run that is being merged has a buffer, so memory stays flat only if their number does. */
const MOST_RUNS = 512
const BUFFER_BYTES = 48 << 10
const CHUNK_BYTES = 1 << 20

/** Packed rows in order. Their numbers count from `base`. */
export interface Run extends Extent {
  base: number
}

/** Reads a run, one row at a time. */
export class Cursor {
  bytes = Buffer.allocUnsafeSlow(BUFFER_BYTES)
  /** Where the row at hand and its key are in `bytes`. */
  at = 0
  key = 0
  readonly base: number
  private size = 0
  private filled = 0
  private readonly unread: Extent
  private readonly spill: SpillFile

  constructor(spill: SpillFile, { start, end, base }: Run) {
    this.spill = spill
    this.unread = { start, end }
    this.base = base
  }

  /** Its number before the sort, from 0. */
  get row(): number {
    return this.base + wordAt(this.bytes, this.at + ROW)
  }

  /** False at the run's end. */
  advance(): boolean {
    this.at += this.size
    if (this.at === this.filled && this.unread.start === this.unread.end) return false
    if (this.at + HEAD > this.filled) this.refill(HEAD)
    this.size = wordAt(this.bytes, this.at)
    if (this.at + this.size > this.filled) this.refill(this.size)
    this.key = this.at + wordAt(this.bytes, this.at + KEY)
    return true
  }

  private refill(wanted: number): void {
    const { bytes, unread } = this
    const size = Math.max(wanted, BUFFER_BYTES)
    if (size !== bytes.length) this.bytes = Buffer.allocUnsafeSlow(size)
    const kept = bytes.copy(this.bytes, 0, this.at, this.filled)
    const end = Math.min(unread.end, unread.start + size - kept)
    this.spill.read({ start: unread.start, end }, this.bytes, kept)
    this.filled = kept + end - unread.start
    this.at = 0
    unread.start = end
  }
}

export interface MergedChunk {
  bytes: Buffer
  rows: number
}

/** What becomes of the row at hand. */
export type Verdict = 'keep' | 'drop' | 'stop'

/**
 * Gives the rows of some runs in order, in chunks. They meet in a tournament, where a tie goes to the earlier run, which
 * keeps the sort stable. With a `judge` this is the last merge, and the keys are left behind.
 */
export function* merge(
  spill: SpillFile,
  runs: Run[],
  keys: SortKeys,
  judge: ((cursor: Cursor) => Verdict) | null,
): Generator<MergedChunk> {
  const leaves = 2 ** Math.ceil(Math.log2(Math.max(runs.length, 1)))
  const cursors = runs.map((run) => new Cursor(spill, run))
  /** Node n has the winner of nodes 2n and 2n + 1, as an index in `cursors`, or -1 once both have ended. */
  const winners = new Int32Array(2 * leaves).fill(-1)
  const leads = new Float64Array(LEAD * runs.length)
  function advance(index: number): void {
    const cursor = cursors[index]
    winners[leaves + index] = cursor.advance() ? index : -1
    if (winners[leaves + index] >= 0) keys.writeLead(cursor.bytes, cursor.key, leads, index)
  }
  function compareKeys(a: Cursor, b: Cursor): number {
    return keys.compare(a.bytes, a.key, b.bytes, b.key)
  }
  function play(node: number): void {
    const left = winners[2 * node]
    const right = winners[2 * node + 1]
    if (left < 0 || right < 0) winners[node] = Math.max(left, right)
    else {
      const order = compareLeads(leads, left, right) || compareKeys(cursors[left], cursors[right])
      winners[node] = order <= 0 ? left : right
    }
  }
  for (const index of cursors.keys()) advance(index)
  for (let node = leaves - 1; node > 0; node--) play(node)

  /** Apart from the loop below, because V8 optimises a generator late. It ends early now and then, to let a cancel in. */
  function fill(): MergedChunk {
    let bytes = Buffer.allocUnsafeSlow(CHUNK_BYTES)
    let length = 0
    let rows = 0
    for (let passed = 0; winners[1] >= 0 && passed < 8 * CHUNK_BYTES; ) {
      const index = winners[1]
      const cursor = cursors[index]
      const size = judge ? cursor.key - cursor.at : wordAt(cursor.bytes, cursor.at)
      if (length + size > bytes.length) {
        if (rows > 0) break
        bytes = Buffer.allocUnsafeSlow(size)
      }
      const verdict = judge?.(cursor) ?? 'keep'
      if (verdict === 'keep') {
        writeBytes(bytes, length, cursor.bytes, cursor.at, cursor.at + size)
        setWord(bytes, length, size)
        setWord(bytes, length + ROW, cursor.row)
        length += size
        rows++
      }
      passed += size
      advance(index)
      for (let node = (leaves + index) >> 1; node > 0; node >>= 1) play(node)
      if (verdict === 'stop') winners[1] = -1
    }
    return { bytes: bytes.subarray(0, length), rows }
  }
  while (winners[1] >= 0) yield fill()
}

/** Merges neighbouring runs into longer ones, until they are few enough to be merged at once. */
export async function fewerRuns(
  spill: SpillFile,
  given: Run[],
  keys: SortKeys,
  pause: () => Promise<void>,
): Promise<Run[]> {
  const runs = [...given]
  for (let at = 0; runs.length > MOST_RUNS; at = at + 2 < runs.length ? at + 1 : 0) {
    const group = runs.slice(at, at + Math.min(MOST_RUNS, runs.length - MOST_RUNS + 1))
    const extents: Extent[] = []
    for (const { bytes } of merge(spill, group, keys, null)) {
      extents.push(await spill.append(bytes))
      await pause()
    }
    runs.splice(at, group.length, { start: extents[0].start, end: extents[extents.length - 1].end, base: 0 })
  }
  return runs
}
