import { setTimeout as sleep } from 'node:timers/promises'
import { RowanError } from '../../shared/errors'
import { openOutputFiles } from './output-files'

export { clearAfterThread, discardUnfinishedFiles } from './unfinished'

const RETRY_DELAYS_MS = [20, 100, 400]

/** By path, the last write that was asked for. */
const lastWrites = new Map<string, Promise<void>>()

/**
 * Replaces a small file whole or not at all. Its folder must exist. Writes to one path land in the order of the calls.
 * With `overwrite: false` a file that exists is refused; the files in `protect` are never replaced.
 */
export function writeFileSafely(
  path: string,
  data: string | Uint8Array,
  { overwrite = true, protect = [] }: { overwrite?: boolean; protect?: string[] } = {},
): Promise<void> {
  const bytes = Buffer.from(data)
  const write = () =>
    retryWhileBusy(async () => {
      const files = await openOutputFiles({ path, overwrite, protect })
      try {
        await files.main.write(bytes)
        await files.finish('discard')
      } finally {
        await files.abort()
      }
    })
  const written: Promise<void> = (lastWrites.get(path) ?? Promise.resolve()).then(write, write).finally(() => {
    if (lastWrites.get(path) === written) lastWrites.delete(path)
  })
  lastWrites.set(path, written)
  return written
}

/** A virus scanner or another Rowan holds a small file only for a moment. */
async function retryWhileBusy(work: () => Promise<void>): Promise<void> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await work()
    } catch (error) {
      if (!(error instanceof RowanError && error.problem.passing)) throw error
      await sleep(delay)
    }
  }
  return work()
}
