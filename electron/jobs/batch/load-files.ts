import { type Problem, toProblem, usageError } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import type { Outcome } from '../../../shared/jobs'
import type { Mapping } from '../../../shared/mapping'
import type { Progress } from '../../../shared/summary'
import { count } from '../../../shared/wording'
import {
  AlreadyLoaded,
  checkMapping,
  convert,
  type DatabaseTarget,
  type RunOptions,
  unloadedInputs,
} from '../../engine'
import { BatchTotals, outcomeOf } from './batch-totals'
import { resultOf } from './convert-each'
import { convertTogether } from './convert-together'
import type { FileBoard } from './file-board'
import { overallProgress } from './overall-progress'
import { withRetries } from './retry'

export interface LoadRequest {
  inputs: Input[]
  mapping: Mapping
  target: DatabaseTarget
  /** Adds the `source_file` column. */
  merge: boolean
}

type LoadOptions = Omit<RunOptions, 'onProgress'> & { onConverted?: (input: Input, outcome: Outcome) => void }

/** Marks as done the waiting files that the database has a note of, and counts them. */
async function passOverLoaded(
  { inputs, mapping, target }: LoadRequest,
  board: FileBoard,
  signal?: AbortSignal,
): Promise<number> {
  const waiting = board.waiting()
  const ask = () =>
    unloadedInputs(
      target,
      mapping,
      waiting.map((index) => inputs[index]),
      signal,
    )
  const unloaded = new Set(await withRetries(ask, () => {}, signal))
  const loaded = waiting.filter((index) => !unloaded.has(inputs[index]))
  for (const index of loaded) board.set(index, 'done')
  return loaded.length
}

function totalOf(totals: BatchTotals, began: number, loadedEarlier: number): Outcome {
  const outcome = totals.total((performance.now() - began) / 1000)
  const message = `${count(loadedEarlier, 'file')} had been loaded already, and ${loadedEarlier === 1 ? 'was' : 'were'} passed over.`
  const notices = loadedEarlier > 0 ? [{ code: 'loaded-earlier', message }] : []
  return { ...outcome, files: outcome.files.slice(0, 1), notices: [...notices, ...outcome.notices] }
}

const unlessLoaded = (error: unknown) => (error instanceof AlreadyLoaded ? null : Promise.reject(error))

/** Loads the board's waiting files in one transaction, unless an earlier try at the same run has. */
export async function loadTogether(request: LoadRequest, board: FileBoard, options: LoadOptions): Promise<Outcome> {
  const began = performance.now()
  const waiting = board.waiting()
  const summary = await convertTogether(request, board, options).catch(unlessLoaded)
  if (summary) return outcomeOf(summary)
  for (const index of waiting) board.set(index, 'done')
  return totalOf(new BatchTotals(), began, waiting.length)
}

/** Loads each waiting file in a transaction of its own, in order, so that a bad file keeps no other out. */
export async function loadEach(request: LoadRequest, board: FileBoard, options: LoadOptions): Promise<Outcome> {
  const began = performance.now()
  const { inputs, mapping, target, merge } = request
  const { signal, onConverted, ...runOptions } = options
  await checkEachLoad(mapping)
  let loadedEarlier = await passOverLoaded(request, board, signal)
  const totals = new BatchTotals()
  let unreachable: Problem | null = null

  for (const index of board.waiting()) {
    if (signal?.aborted) break
    if (board.files[index].state !== 'waiting') continue
    const input = inputs[index]
    const controller = new AbortController()
    const cancel = () => controller.abort()
    const overallFraction = overallProgress()
    const onProgress = ({ stage, fraction }: Progress) => board.advance(index, overallFraction(stage, fraction))
    const load = () =>
      convert(
        { inputs: [input], mapping, target, merge },
        { ...runOptions, outcomeOnly: true, signal: controller.signal, onProgress },
      ).then(outcomeOf, unlessLoaded)
    // Each further file would only wait through the same tries.
    if (unreachable) {
      board.set(index, 'failed', { problem: unreachable })
      continue
    }
    board.onCancel = (cancelled) => cancelled === index && cancel()
    signal?.addEventListener('abort', cancel)
    board.set(index, 'running')
    try {
      const outcome = await withRetries(load, (retry) => board.set(index, 'retrying', retry), controller.signal)
      board.set(index, 'done', { result: outcome && resultOf(outcome) })
      if (outcome) totals.add(outcome, input.name)
      if (outcome) onConverted?.(input, outcome)
      else loadedEarlier++
    } catch (error) {
      const problem = toProblem(error)
      if (problem.passing && problem.file === target.location) unreachable = problem
      if (controller.signal.aborted) board.set(index, 'cancelled')
      // The message names the database, and a refused row's number means nothing without its file.
      else board.set(index, 'failed', { problem: { ...problem, file: input.name } })
    } finally {
      signal?.removeEventListener('abort', cancel)
    }
  }
  board.cancelRest()
  return totalOf(totals, began, loadedEarlier)
}

/** Rejects with what would keep any file from being loaded after another. */
export async function checkEachLoad(mapping: Mapping): Promise<void> {
  const { ifExists } = mapping.output
  if (ifExists !== 'append' && ifExists !== 'upsert') {
    throw usageError('Files that are loaded one after another must be appended or upserted.', {
      action: 'choose-if-exists',
    })
  }
  await checkMapping(mapping)
}
