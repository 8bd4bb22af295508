import fs from 'node:fs'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { FileDestination, FileTarget } from './destination'
import { errorCode, outputFault } from './faults'
import { lockUnder } from './folder-claim'
import { type Lock, takeLock } from './lock'
import type { Sink } from './sinks'
import { writeAll } from './write-all'

const FLUSH_EVERY_BYTES = 16 * 1024 * 1024

/** A new version of a file, growing under a hidden name in the same folder. */
export class PendingFile implements Sink {
  private fd: number | null = null
  private unflushedBytes = 0
  private flushing: Promise<void> | null = null
  /** Kept, because the system reports a failed flush only once. */
  private flushFailure: unknown

  private constructor(
    readonly target: FileTarget,
    readonly destination: FileDestination,
    readonly lock: Lock,
  ) {}

  static async open(target: FileTarget, destination: FileDestination): Promise<PendingFile> {
    let file: PendingFile | undefined
    try {
      const { realPath } = destination
      const linked = target.claim && lockUnder(target.claim, realPath, target.path)
      file = new PendingFile(target, destination, linked ?? (await takeLock(realPath, target.path)))
      // The new content is never open to more people than the old was.
      file.fd = fs.openSync(file.lock.paths.temporary, 'wx', (destination.old?.mode ?? 0o666) | 0o600)
      return file
    } catch (error) {
      await file?.release()
      throw outputFault(error, target.path)
    }
  }

  async write(bytes: Uint8Array): Promise<void> {
    try {
      const fd = this.usableDescriptor()
      // It is only a copy into the system's cache, which takes less time than handing it to another thread.
      writeAll(fd, bytes)
      this.unflushedBytes += bytes.length
      if (this.unflushedBytes < FLUSH_EVERY_BYTES) return
      this.flushInBackground()
    } catch (error) {
      throw outputFault(error, this.target.path)
    }
    // Lets a signal or a cancel be heard in a long run of writes.
    await nextTurn()
  }

  /** Gets all of it onto the disk, and closes it. */
  async seal(): Promise<void> {
    try {
      await this.flushing
      this.takeOverPermissions(this.usableDescriptor())
      this.flushing = this.flush(fs.fsync)
      await this.flushing
      const fd = this.usableDescriptor()
      this.fd = null
      fs.closeSync(fd)
    } catch (error) {
      throw outputFault(error, this.target.path)
    }
  }

  /** Gives up the lock, and the content too unless it has been put in place. See `Lock.release`. */
  async release(isClear = false): Promise<void> {
    const { fd } = this
    this.fd = null
    if (fd !== null) {
      // Closed under a flush in flight, the descriptor's number could go to another file.
      await this.flushing
      await new Promise((resolve) => fs.close(fd, resolve))
    }
    await this.lock.release(isClear)
  }

  /** The disk works while rows are still being made, so that little is left for the last flush. */
  private flushInBackground(): void {
    this.unflushedBytes = 0
    if (this.flushing) return
    this.flushing = this.flush(fs.fdatasync).then(() => {
      this.flushing = null
    })
  }

  private flush(call: (fd: number, done: fs.NoParamCallback) => void): Promise<void> {
    const fd = this.usableDescriptor()
    return new Promise((resolve) => {
      call(fd, (error) => {
        const unsupported = errorCode(error) === 'EINVAL' || errorCode(error) === 'ENOTSUP'
        if (error && !unsupported) this.flushFailure ??= error
        resolve()
      })
    })
  }

  private takeOverPermissions(fd: number): void {
    const { old } = this.destination
    if (!old) return
    try {
      fs.fchmodSync(fd, old.mode)
      fs.fchownSync(fd, process.getuid?.() === 0 ? old.uid : -1, old.gid)
    } catch {
      // Some disks have no modes, and a file can be given only to a group that the user is in.
    }
  }

  private usableDescriptor(): number {
    if (this.flushFailure) throw this.flushFailure
    if (this.fd === null) throw new Error('the output has been closed')
    return this.fd
  }
}
