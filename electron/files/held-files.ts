// On Windows a file that one program has open cannot be renamed, replaced or removed by another, and virus scanners,
// search indexers and sync programs open every new file for a moment.
import { setTimeout as sleep } from 'node:timers/promises'

/** About five seconds in all. */
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1000, 1000, 1500]

export function isHeldFault(error: unknown): boolean {
  const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException
  if (code === 'EBUSY' || code === 'ETXTBSY') return true
  // From any other call, this code means that a permission is missing.
  return process.platform === 'win32' && code === 'EPERM' && (syscall === 'rename' || syscall === 'unlink')
}

/** Tries `work` again for as long as a file is likely to be held. */
export async function retryWhileHeld<T>(work: () => T | Promise<T>): Promise<T> {
  for (const pause of PAUSES_MS) {
    try {
      return await work()
    } catch (error) {
      if (!isHeldFault(error)) throw error
    }
    await sleep(pause)
  }
  return work()
}
