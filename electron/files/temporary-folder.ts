import { rmSync } from 'node:fs'
import { mkdtemp, readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { RowanError } from '../../shared/errors'

export interface TemporaryFolder {
  path: string
  remove(): Promise<void>
}

const NAME = /^rowan-input-(\d+)-\w{6}$/
/** On Windows a virus scanner may hold a new file for a moment. */
const WHOLE = { recursive: true, force: true, maxRetries: 3 }
const living = new Set<string>()
let swept: Promise<void> | null = null

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

async function clearLeftovers(): Promise<void> {
  for (const name of await readdir(tmpdir()).catch(() => [])) {
    const pid = NAME.exec(name)?.[1]
    // Another user's leftovers cannot be removed, and are no reason to stop.
    if (pid && !isRunning(Number(pid))) await rm(join(tmpdir(), name), WHOLE).catch(() => {})
  }
}

function removeLiving(): void {
  for (const path of living) {
    try {
      rmSync(path, WHOLE)
    } catch {
      // The work is done, and must not end as a failure. The next run removes the folder.
    }
  }
}

/** A folder that only this user can read. It goes when the process ends or, after a kill, with the next run's. */
export async function makeTemporaryFolder(): Promise<TemporaryFolder> {
  if (!swept) process.once('exit', removeLiving)
  swept ??= clearLeftovers()
  await swept
  const path = await mkdtemp(join(tmpdir(), `rowan-input-${process.pid}-`))
  living.add(path)
  return {
    path,
    async remove() {
      // In one step, since a worker may be ended at any await.
      rmSync(path, WHOLE)
      living.delete(path)
    },
  }
}

/** Words a failed write to the temporary folder; any other error is passed on as it is. */
export function temporaryFault(error: unknown, file: string | undefined, need = 'a copy of this input'): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException
  if (!syscall) return error
  const cause = code === 'ENOSPC' || code === 'EDQUOT' ? 'its disk is full' : `it cannot be written (${code})`
  const message = `Rowan needs ${need} in the temporary folder ${tmpdir()}, but ${cause}.`
  return new RowanError({ kind: 'output', file, message })
}
