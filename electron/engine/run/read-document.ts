import { isDeepStrictEqual } from 'node:util'
import { LIMITS } from '../../../shared/limits'
import { csvBlockSize } from '../readers/csv/block-size'
import { advanced } from '../readers/xml/position'
import { pairsByPosition } from '../rewrite/rewrite-chain'
import type { Structure } from '../survey/structure'
import type { Checkpoint } from '../survey/survey'
import type { Pool } from '../threads/pool'
import type { BlockResult, Task, TaskResult, Work } from '../threads/task'
import type { CutFinder } from './cut-finder'
import type { Document } from './document'

/** A value of the greatest length has tags around it. */
const LONGEST_STRETCH = LIMITS.valueBytes + 64 * 1024
/** The first block is short, so that the first rows and the first cuts come soon. */
export const HEAD_SIZE = 512 * 1024
/** Below this many blocks a thread would take longer to start than it saves. */
export const BLOCKS_FOR_THREADS = 4

const REACH_STEP = 4 << 20
const PATHS_PER_BLOCK = 2000
const TOO_LONG_TO_PAIR = {
  kind: 'limit',
  message:
    'An element whose contents are paired by position is read whole, as a value is. One that starts here is longer than 64 MB, which is the limit, or is never closed.',
} as const

export interface DocumentReader {
  pool: Pool
  blockSize: number
  /** What has been read so far; `take` must add to it. */
  structure: Structure
  /** What to do with the next block. */
  nextTask(): { work: Work; task: Omit<Task, 'stretch'> }
  take(from: Checkpoint, result: BlockResult): Promise<void>
}

interface Attempt {
  from: Checkpoint
  to: number
  exact: boolean
  result: Promise<TaskResult>
}

export function checkpointAfter({ place }: Checkpoint, { end }: BlockResult): Checkpoint {
  return { offset: end.to, state: end.exit, place: advanced(place, end.advance) }
}

/** The steps stay small, so that a long value shares its block with little else. */
function longerReach(reach: number): number {
  return Math.min(reach + Math.min(3 * reach, REACH_STEP), LONGEST_STRETCH)
}

/** Reads one block from a true checkpoint, as far as it takes to reach an end tag. */
export async function readFrom(
  document: Document,
  reader: Pick<DocumentReader, 'pool' | 'nextTask'>,
  from: Checkpoint,
  size: number,
  exact = false,
): Promise<BlockResult> {
  for (let reach = size; ; reach = longerReach(reach)) {
    const { work, task } = reader.nextTask()
    const result = await document.run(
      reader.pool,
      work,
      from,
      { to: from.offset + reach, exact: exact && reach === size },
      { ...task, isRetry: reach > size },
    )
    if ('end' in result) return result
    if (!('stuck' in result)) return document.fail(result)
    if (reach >= LONGEST_STRETCH && document.csv) {
      const message = 'A row here is longer than 64 MB, which is the limit, or a quote in it is never closed.'
      throw document.error({ kind: 'limit', message, place: result.stuck, remedy: { action: 'repair' } })
    }
    if (reach >= LONGEST_STRETCH) {
      if (document.rewrites.some(pairsByPosition)) throw document.error({ ...TOO_LONG_TO_PAIR, place: from.place })
      const message = 'A value, comment or tag here is longer than 64 MB, which is the limit, or is never closed.'
      throw document.error({ kind: 'limit', message, place: result.stuck })
    }
  }
}

/**
 * Reads a document for the first time, block by block and in order. Blocks ahead are started from guessed
 * checkpoints; a result counts only if its guess proves to be where and how the block before it ended. Errors thus
 * come only from true checkpoints, and are the same with any number of threads.
 */
export async function readDocument(document: Document, reader: DocumentReader): Promise<void> {
  const { pool } = reader
  let blockSize = document.csv ? csvBlockSize(reader.blockSize, document.csv, null) : reader.blockSize
  const attempts: Attempt[] = []
  let at = document.start
  let cuts: Pick<CutFinder, 'find'> | null = null
  /** Where the last attempt is meant to end; null when no cut was found there. */
  let ahead: Checkpoint | null = null

  // Each block reports on each path, so the blocks of a very wide file are longer.
  const nextSize = () => blockSize * Math.min(1 + Math.floor(reader.structure.size / PATHS_PER_BLOCK), 4)

  function startAttempts(finder: Pick<CutFinder, 'find'>, length: number): void {
    if (attempts.length === 0) ahead = at
    while (ahead && attempts.length < pool.window && at.state.dialect === null) {
      const from: Checkpoint = ahead
      const aim = from.offset + nextSize()
      const cut = aim < length ? finder.find(aim, blockSize) : null
      const to = cut?.offset ?? aim
      ahead = cut && to < length ? { offset: to, state: { ...at.state, open: cut.open }, place: at.place } : null
      const { work, task } = reader.nextTask()
      attempts.push({
        from,
        to,
        exact: cut !== null,
        result: document.run(pool, work, from, { to, exact: cut !== null }, task),
      })
    }
  }

  async function nextBlock(): Promise<BlockResult> {
    for (let attempt = attempts.shift(); attempt; attempt = attempts.shift()) {
      const result = await attempt.result
      if (attempt.to <= at.offset) continue
      const guessed = attempt.from.offset === at.offset && isDeepStrictEqual(attempt.from.state, at.state)
      return guessed && 'end' in result ? result : readFrom(document, reader, at, attempt.to - at.offset, attempt.exact)
    }
    return readFrom(document, reader, at, nextSize())
  }

  try {
    for (
      let result = await readFrom(document, reader, at, Math.min(HEAD_SIZE, blockSize));
      ;
      result = await nextBlock()
    ) {
      await reader.take(at, result)
      if (result.end.final) return
      at = checkpointAfter(at, result)
      if (document.csv) blockSize = csvBlockSize(reader.blockSize, document.csv, result.end)
      cuts ??= await document.cutFinder(reader.structure)
      if (cuts && document.length !== null) startAttempts(cuts, document.length)
    }
  } finally {
    await Promise.all(attempts.map((attempt) => attempt.result))
  }
}
