import fs from 'node:fs'
import { join } from 'node:path'
import { makeTemporaryFolder, type TemporaryFolder, temporaryFault } from '../../files/temporary-folder'
import { writeAll } from '../../files/write-all'
import { ByteBuilder } from '../formats/byte-builder'

const MOST_IN_MEMORY = 2 << 20

/** Where some bytes lie in a spill file. */
export interface Extent {
  start: number
  end: number
}

/** Bytes that are kept for later: the first few in memory, so that a small sort needs no disk, and the rest in a file. */
export class SpillFile {
  private readonly head = new ByteBuilder()
  private length = 0
  private fd: number | null = null
  private folder: TemporaryFolder | null = null

  /** Calls come one at a time. */
  async append(bytes: Uint8Array): Promise<Extent> {
    const start = this.length
    try {
      if (this.fd === null && start + bytes.length <= MOST_IN_MEMORY) this.head.addBytes(bytes)
      else writeAll(this.fd ?? (await this.open()), bytes)
    } catch (error) {
      throw temporaryFault(error, undefined, 'room for the rows that it sorts')
    }
    this.length += bytes.length
    return { start, end: this.length }
  }

  read({ start, end }: Extent, into: Uint8Array, at: number): void {
    const { head } = this
    let done = start < head.length ? head.bytes.copy(into, at, start, Math.min(end, head.length)) : 0
    while (start + done < end) {
      const position = start + done - head.length
      const read = this.fd === null ? 0 : fs.readSync(this.fd, into, at + done, end - start - done, position)
      if (read === 0) throw new Error('The sorted rows are no longer there.')
      done += read
    }
  }

  async close(): Promise<void> {
    if (this.fd !== null) fs.closeSync(this.fd)
    this.fd = null
    await this.removeFolder()
  }

  private async open(): Promise<number> {
    this.folder = await makeTemporaryFolder()
    this.fd = fs.openSync(join(this.folder.path, 'rows'), 'wx+', 0o600)
    // An open file needs no name, and without one the system frees it however the process ends.
    await this.removeFolder()
    return this.fd
  }

  /** Some Windows drives refuse while the file is open. The folder then goes on closing, at exit, or with the next run. */
  private async removeFolder(): Promise<void> {
    await this.folder?.remove().catch(() => {})
  }
}
