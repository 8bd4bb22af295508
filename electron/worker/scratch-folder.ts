import { mkdtempSync } from 'node:fs'
import { readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const OWNER = /^rowan-worker-(\d+)-/

// What cannot be removed now, as when a virus scanner holds it, goes at the next start.
const remove = (path: string) => rm(path, { recursive: true, force: true, maxRetries: 3 }).catch(() => {})

/**
 * A terminated thread cannot tidy up. With `env` it takes this folder for the system's temporary one, so whatever it
 * leaves can be removed without knowing what that is.
 */
export function makeScratchFolder(): { env: Record<string, string>; remove(): Promise<void> } {
  try {
    const path = mkdtempSync(join(tmpdir(), `rowan-worker-${process.pid}-`))
    return { env: { TMPDIR: path, TEMP: path, TMP: path }, remove: () => remove(path) }
  } catch {
    // Most work needs no temporary files, and the work that does will report the fault.
    return { env: {}, remove: async () => {} }
  }
}

/** Removes the folders of a Rowan that was killed. */
export async function clearOldScratchFolders(): Promise<void> {
  for (const name of await readdir(tmpdir()).catch(() => [])) {
    const owner = OWNER.exec(name)
    if (owner && !isRunning(Number(owner[1]))) await remove(join(tmpdir(), name))
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH'
  }
}
