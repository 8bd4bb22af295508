import type { Encoded } from '../../formats/format'
import type { TableLoad } from './table-load'

const BATCH_BYTES = 4 << 20

/** Gathers rows into batches, and sends each while the next is being made. */
export class Batcher {
  private gathered = new Map<TableLoad, Encoded[]>()
  private length = 0
  /** The one being filled and the one being sent. Fresh ones would pile up faster than they are collected. */
  private buffers = [new Uint8Array(0), new Uint8Array(0)]
  private sending: Promise<void> = Promise.resolve()

  async add(table: TableLoad, encoded: Encoded): Promise<void> {
    const end = this.length + encoded.bytes.length
    // Earlier pieces stay in the old buffer.
    if (end > this.buffers[0].length) this.buffers[0] = new Uint8Array(2 * end)
    const bytes = this.buffers[0].subarray(this.length, end)
    bytes.set(encoded.bytes)
    this.length = end
    const pieces = this.gathered.get(table) ?? []
    this.gathered.set(table, pieces)
    pieces.push({ ...encoded, bytes })
    if (end >= BATCH_BYTES) await this.send()
  }

  async finish(): Promise<void> {
    await this.send()
    await this.sending
  }

  /** Resolves once the server has rows to work on, since making more keeps this thread from talking to it. */
  private async send(): Promise<void> {
    await this.sending
    const batch = this.gathered
    this.gathered = new Map()
    this.length = 0
    this.buffers.reverse()
    await new Promise<void>((onSent) => {
      this.sending = (async () => {
        for (const [table, pieces] of batch) await table.send(pieces, onSent)
      })()
      // The next batch, or the end, reports a failure.
      this.sending.then(onSent, onSent)
    })
  }
}
