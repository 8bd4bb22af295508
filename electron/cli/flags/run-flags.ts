import { join } from 'node:path'
import { type Command, InvalidArgumentError } from 'commander'
import type { RunOptions } from '../../engine'

const MOST_THREADS = 64

export interface RunFlags {
  threads?: number
  fastLane: boolean
  quiet?: boolean
}

/** The flags that change how the work is done, and never its result. */
export function addRunFlags(command: Command): void {
  command
    .option('--threads <N>', 'how many threads to use (default: one for each core, up to a few)', parseThreads)
    .option('--no-fast-lane', 'read everything with the general parser; slower, with the same result')
    .option('-q, --quiet', 'report only errors')
}

export function runOptionsOf(
  { threads, fastLane }: RunFlags,
  signal: AbortSignal,
): RunOptions & { fileThreadScript: string } {
  return {
    threadScript: join(__dirname, 'thread.js'),
    fileThreadScript: join(__dirname, 'rowan.js'),
    threads,
    fastLane,
    signal,
  }
}

function parseThreads(text: string): number {
  const threads = /^\d+$/.test(text) ? Number(text) : 0
  if (threads < 1 || threads > MOST_THREADS) {
    throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_THREADS}.`)
  }
  return threads
}
