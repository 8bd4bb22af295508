import type { MergedChunk } from './merge-runs'
import { setWord, wordAt } from './packed-row'
import { CHUNK_BYTES, ROW } from './sorting-layout'
import type { Extent, SpillFile } from './spill-file'

/**
 * The long rows of one table. A merge holds a row of every run, so in its run a long row has only the cells that it is
 * sorted by. The whole row waits in the spill file until its place is known.
 */
export class LongRows {
  /** By the row's number before the sort. */
  private readonly extents = new Map<number, Extent>()

  constructor(private readonly spill: SpillFile) {}

  /** Takes packed rows whose numbers count from `base`. */
  async add(bytes: Uint8Array, base: number): Promise<void> {
    const { start } = await this.spill.append(bytes)
    for (let at = 0; at < bytes.length; at += wordAt(bytes, at))
      this.extents.set(base + wordAt(bytes, at + ROW), { start: start + at, end: start + at + wordAt(bytes, at) })
  }

  /** Gives merged rows with the long ones made whole, in chunks of about the usual size. */
  *putBack(chunks: Iterable<MergedChunk>): Generator<MergedChunk> {
    if (this.extents.size === 0) return yield* chunks
    for (const { bytes } of chunks) {
      for (let at = 0; at < bytes.length; ) {
        const from = at
        let size = 0
        for (; at < bytes.length && size < CHUNK_BYTES; at += wordAt(bytes, at)) {
          const extent = this.extents.get(wordAt(bytes, at + ROW))
          size += extent ? extent.end - extent.start : wordAt(bytes, at)
        }
        yield this.whole(bytes.subarray(from, at), size)
      }
    }
  }

  private whole(merged: Buffer, size: number): MergedChunk {
    const bytes = Buffer.allocUnsafeSlow(size)
    let rows = 0
    for (let at = 0, to = 0; at < merged.length; at += wordAt(merged, at), to += wordAt(bytes, to), rows++) {
      const row = wordAt(merged, at + ROW)
      const extent = this.extents.get(row)
      if (extent) this.spill.read(extent, bytes, to)
      else merged.copy(bytes, to, at, at + wordAt(merged, at))
      setWord(bytes, to + ROW, row)
    }
    return { bytes, rows }
  }
}
