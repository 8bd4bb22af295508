import type { Progress } from '../../../shared/summary'
import type { SharedPlans } from './shared-plans'

export interface RunOptions {
  /** The bundle of `threads/thread.ts`. Without it all work is done in the calling thread. */
  threadScript?: string
  /** Counting the calling one. By default one for each core, up to four. */
  threads?: number
  /** Helper threads do not start before this has resolved. */
  helpersAfter?: Promise<unknown>
  fastLane?: boolean
  /** How much of the input one task reads. The result does not depend on it. */
  blockSize?: number
  /** For an input that is a query. Inputs are stored and shown, so they hold no password. */
  passwordOf?: (location: string) => string | undefined
  /**
   * Spares the work that no report of a batch shows. The summary's `mapping` and `suggestions` are then not to be used,
   * and what is left out has no `fix` if there are more paths than `MOST_PATHS_WITH_FIXES`.
   */
  outcomeOnly?: boolean
  /** With `outcomeOnly`: the plans of the files before this one, which it may share and add to. */
  plans?: SharedPlans
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
  /** Called once all rows are written and the inputs closed, when what is left is mostly to wait for the disk. */
  onWritten?: () => void
}

/** What one piece of work can be watched and stopped by. */
export type Control = Pick<RunOptions, 'signal' | 'onProgress'>

/** Milliseconds since some moment in the past. `performance.now` would load eight of Node's modules at every start. */
export const now = (): number => process.uptime() * 1000

const REPORT_EVERY_MS = 50

/** Reports a stage's progress, a few times a second, and throws once the work has been cancelled. */
export function progressReporter(stage: Progress['stage'], { signal, onProgress }: Control) {
  const began = now()
  let reported = began
  return (fraction: number, input: number, rows = 0): void => {
    signal?.throwIfAborted()
    const time = now()
    if (!onProgress || (time - reported < REPORT_EVERY_MS && fraction < 1)) return
    reported = time
    const seconds = (time - began) / 1000
    const secondsLeft = seconds > 0.3 && fraction > 0 ? (seconds * (1 - fraction)) / fraction : null
    onProgress({ stage, fraction: Math.min(fraction, 1), rows, secondsLeft, input })
  }
}
