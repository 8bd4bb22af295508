import { setTimeout as sleep } from 'node:timers/promises'
import { type Problem, toProblem } from '../../../shared/errors'
import type { JobFile } from '../../../shared/jobs'

const DELAYS_MS = [500, 1500, 3000]

export type Retry = { problem: Problem; attempt: NonNullable<JobFile['attempt']> }

/** Announces a further try and waits for its time. False, at once, when the fault will not pass or the tries are used up. */
export async function pauseToRetry(
  problem: Problem,
  triesMade: number,
  announce: (retry: Retry) => void,
  signal?: AbortSignal,
): Promise<boolean> {
  if (!problem.passing || triesMade > DELAYS_MS.length) return false
  announce({ problem, attempt: { next: triesMade + 1, of: DELAYS_MS.length + 1 } })
  await sleep(DELAYS_MS[triesMade - 1], undefined, { signal })
  return true
}

export async function withRetries<T>(
  work: () => Promise<T>,
  announce: (retry: Retry) => void,
  signal?: AbortSignal,
): Promise<T> {
  for (let triesMade = 1; ; triesMade++) {
    try {
      return await work()
    } catch (error) {
      if (!(await pauseToRetry(toProblem(error), triesMade, announce, signal))) throw error
    }
  }
}
