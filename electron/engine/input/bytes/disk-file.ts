import fs, { closeSync, openSync, read, readSync, type Stats } from 'node:fs'
import { promisify } from 'node:util'
import { inputChanged, readFault } from '../../../files/read-faults'
import type { Bytes } from './bytes'

/** Up to here a trip to the thread pool takes longer than the read itself. */
const SYNCHRONOUS_BYTES = 256 * 1024
const readInPool = promisify(read)

/**
 * Whether a file was written to, or replaced by one of the same size and date. Some network drives give a file a new
 * number each time it is opened, so a new number counts only together with a new time of creation or of last change.
 */
function hasChanged(before: Stats, now: Stats): boolean {
  if (now.size !== before.size || now.mtimeMs !== before.mtimeMs) return true
  return now.ino !== before.ino && (now.ctimeMs !== before.ctimeMs || now.birthtimeMs !== before.birthtimeMs)
}

/** A regular file. Each read opens it anew, so no descriptor is ever held and a change is noticed at once. */
export class DiskFile implements Bytes {
  readonly size: number
  /** Differs once the file is changed or replaced. */
  readonly stamp: string

  constructor(
    readonly path: string,
    private readonly name: string,
    private readonly stats: Stats,
  ) {
    this.size = stats.size
    this.stamp = `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}:${stats.birthtimeMs}`
  }

  async read(offset: number, into: Uint8Array): Promise<number> {
    const wanted = Math.max(0, Math.min(into.length, this.size - offset))
    let descriptor: number | undefined
    try {
      descriptor = openSync(this.path, 'r')
      for (let count = 0; count < wanted; ) {
        const rest = wanted - count
        const got =
          rest <= SYNCHRONOUS_BYTES
            ? readSync(descriptor, into, count, rest, offset + count)
            : (await readInPool(descriptor, into, count, rest, offset + count)).bytesRead
        if (got === 0) throw inputChanged(this.name)
        count += got
      }
      if (hasChanged(this.stats, fs.fstatSync(descriptor))) throw inputChanged(this.name)
      return wanted
    } catch (error) {
      throw this.fault(error)
    } finally {
      if (descriptor !== undefined) closeSync(descriptor)
    }
  }

  fractionAt(offset: number): number {
    return this.size === 0 ? 1 : Math.min(1, offset / this.size)
  }

  async checkUnchanged(): Promise<void> {
    try {
      if (hasChanged(this.stats, fs.statSync(this.path))) throw inputChanged(this.name)
    } catch (error) {
      throw this.fault(error)
    }
  }

  async release(): Promise<void> {}

  private fault(error: unknown): Error {
    return (error as NodeJS.ErrnoException).code === 'ENOENT' ? inputChanged(this.name) : readFault(error, this.name)
  }
}
