import { RowanError, toProblem } from '../../../shared/errors'
import type { Progress, Summary } from '../../../shared/summary'
import { type ConvertRequest, convert, type RunOptions } from '../../engine'
import { type FileBoard, isSettled } from './file-board'
import { overallProgress } from './overall-progress'
import { pauseToRetry, type Retry, withRetries } from './retry'

type Request = Omit<ConvertRequest, 'onFailure'>

/**
 * Writes one output from the board's waiting files. The table's columns depend on all of them, so cancelling one
 * starts the work afresh without it. The indexes in `Summary.failures` are those of the board.
 */
export async function convertTogether(request: Request, board: FileBoard, options: RunOptions): Promise<Summary> {
  for (;;) {
    options.signal?.throwIfAborted()
    const round = new AbortController()
    const abortRound = () => round.abort()
    board.onCancel = abortRound
    options.signal?.addEventListener('abort', abortRound)
    const run = () => convertUnsettled(request, board, { ...options, signal: round.signal })
    const announce = (retry: Retry) => {
      const first = board.files.find((file) => !isSettled(file))
      if (first) board.set(first.index, 'retrying', retry)
    }
    try {
      // What has gone into a stream cannot be taken back, so it is never written a second time.
      return await ('stream' in request.target ? run() : withRetries(run, announce, round.signal))
    } catch (error) {
      if (!round.signal.aborted) throw error
    } finally {
      options.signal?.removeEventListener('abort', abortRound)
    }
  }
}

async function convertUnsettled(request: Request, board: FileBoard, options: RunOptions): Promise<Summary> {
  const indexes = board.files.filter((file) => !isSettled(file)).map((file) => file.index)
  if (indexes.length === 0) {
    const problem = board.files.find((file) => file.problem)?.problem
    throw new RowanError({ ...(problem ?? { kind: 'cancelled', message: 'Cancelled.' }), passing: false })
  }
  const triesMade = new Map<number, number>()
  const followProgress = progressFollower(board, indexes)

  const summary = await convert(
    {
      ...request,
      inputs: indexes.map((index) => request.inputs[index]),
      async onFailure(input, problem) {
        const index = indexes[input]
        const tries = (triesMade.get(index) ?? 0) + 1
        triesMade.set(index, tries)
        const announce = (retry: Retry) => board.set(index, 'retrying', retry)
        if (await pauseToRetry(problem, tries, announce, options.signal)) return true
        board.set(index, 'failed', { problem })
        return false
      },
    },
    {
      ...options,
      onProgress(progress) {
        followProgress(progress)
        options.onProgress?.(progress)
      },
    },
  ).catch((error) => {
    // With no file left to read, a further try at the whole would only repeat the tries that each has had.
    if (indexes.every((index) => isSettled(board.files[index]))) {
      throw new RowanError({ ...toProblem(error), passing: false })
    }
    throw error
  })

  const failures = summary.failures.map(({ input, problem }) => ({ input: indexes[input], problem }))
  for (const { input, problem } of failures) {
    if (board.files[input].state !== 'failed') board.set(input, 'failed', { problem })
  }
  // A cancel that came after the output was in place has changed nothing.
  for (const index of indexes) if (board.files[index].state !== 'failed') board.set(index, 'done')
  return { ...summary, failures }
}

/** The engine reports on all inputs together. Those before the one at hand are through the stage. */
function progressFollower(board: FileBoard, indexes: number[]): (progress: Progress) => void {
  const overallFraction = overallProgress()
  let passed = 0
  let lastStage: Progress['stage'] | undefined
  return ({ stage, fraction, input }) => {
    if (stage !== lastStage) passed = 0
    lastStage = stage
    for (; passed < input; passed++) board.advance(indexes[passed], overallFraction(stage, 1))
    const ownFraction = Math.min(1, Math.max(0, fraction * indexes.length - input))
    if (input < indexes.length) board.advance(indexes[input], overallFraction(stage, ownFraction))
  }
}
