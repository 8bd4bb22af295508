import { availableParallelism } from 'node:os'
import { type Problem, toProblem } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import type { JobFile, Outcome } from '../../../shared/jobs'
import { checkMapping, type RunOptions } from '../../engine'
import { type Batch, type Converter, type FileResult, GroupConverter } from './convert-group'
import type { FileBoard } from './file-board'
import { FileThread } from './file-thread'
import { stampOf } from './ledger'
import { type EachRequest, makeFolder, OutputFolder } from './output-folder'
import { overallProgress } from './overall-progress'
import { pauseToRetry, type Retry } from './retry'
import { TotalsInOrder } from './totals-in-order'

/** Small files go in groups, which share a lock file, a message to a thread and a write to the ledger. */
const GROUP = { files: 32, bytes: 1 << 20 }
const SMALL_BYTES = 256 * 1024
/** A thread converts one group while the disk takes in another, and has the next at hand. */
const GROUPS_AT_ONCE = 3
/** A thread takes as long to start and warm up as this many small files take to convert. */
const FILES_PER_THREAD = 250
const MOST_THREADS = 4

interface EachOptions extends Omit<RunOptions, 'onProgress'> {
  /** See `FileThread`. Without it, small files are converted in the calling thread. */
  fileThreadScript?: string
  onConverted?: (input: Input, outcome: Outcome) => void
}

interface EachResult {
  /** Of all the files that are done, those of earlier runs included. */
  outcome: Outcome
  doneEarlier: number
}

export function resultOf({ files, rows, linkedTables, leftOut, notices }: Outcome): JobFile['result'] {
  return {
    output: files[0],
    rows,
    ...(linkedTables.length > 0 && { linkedTables }),
    leftOut: leftOut.reduce((sum, { count }) => sum + count, 0),
    notices,
  }
}

/** Writes one output for each of the board's waiting files. When cancelled, it resolves with what was done by then. */
export async function convertEach(request: EachRequest, board: FileBoard, options: EachOptions): Promise<EachResult> {
  const began = performance.now()
  const { inputs, mapping } = request
  const { signal, onConverted, fileThreadScript, ...runOptions } = options
  await checkMapping(mapping)
  makeFolder(request.folder)
  const folder = await OutputFolder.read(request)
  const totals = new TotalsInOrder(inputs)
  let doneEarlier = 0

  for (const { index, state } of request.resume ? board.files : []) {
    const earlier = (state === 'waiting' || state === 'done') && folder.finishedEarlier(inputs[index])
    if (!earlier) continue
    totals.add(index, earlier)
    board.set(index, 'done', { result: resultOf(earlier) })
    doneEarlier++
  }

  const batch = { mapping, folder: request.folder, options: runOptions }
  const here = new GroupConverter(batch)
  /** By index, what cancels each file that is under way. */
  const running = new Map<number, () => void>()
  const cancelled = new Set<number>()
  const retries: Promise<void>[] = []
  const cancel = (index: number) => {
    cancelled.add(index)
    running.get(index)?.()
  }
  const cancelAll = () => {
    for (const index of running.keys()) cancel(index)
  }
  board.onCancel = cancel
  signal?.addEventListener('abort', cancelAll)

  async function convertGroup(group: number[], converter: Converter, triesMade = 1): Promise<void> {
    for (const index of group) {
      running.set(index, () => converter.cancel(index))
      board.set(index, 'running')
    }
    const overallFraction = overallProgress()
    const results = await folder
      .write(
        group.map((index) => inputs[index]),
        (targets) =>
          converter.convert(
            group.map((index, at) => ({ index, input: inputs[index], target: targets[at] })),
            group.length > 1
              ? undefined
              : ({ stage, fraction }) => board.advance(group[0], overallFraction(stage, fraction)),
          ),
      )
      .catch((error) => group.map((): FileResult => ({ problem: toProblem(error) })))
    for (const [at, index] of group.entries()) {
      const result = results[at]
      if ('problem' in result) retries.push(retryOrFail(index, result.problem, triesMade))
      else {
        running.delete(index)
        totals.add(index, result.outcome)
        board.set(index, 'done', { result: resultOf(result.outcome) })
        onConverted?.(inputs[index], result.outcome)
      }
    }
    totals.addUp(board, running)
  }

  /** The other files go on meanwhile. */
  async function retryOrFail(index: number, problem: Problem, triesMade: number): Promise<void> {
    const pause = new AbortController()
    running.set(index, () => pause.abort())
    const announce = (retry: Retry) => board.set(index, 'retrying', retry)
    const isDue =
      !cancelled.has(index) && (await pauseToRetry(problem, triesMade, announce, pause.signal).catch(() => false))
    if (isDue && !cancelled.has(index)) return convertGroup([index], here, triesMade + 1)
    running.delete(index)
    if (cancelled.has(index)) board.set(index, 'cancelled')
    else board.set(index, 'failed', { problem: { file: inputs[index].name, ...asMisfit(problem, request.presetName) } })
  }

  async function lane(queue: Iterable<number[]>, converter: Converter): Promise<void> {
    for (const group of queue) {
      if (signal?.aborted) return
      const waiting = group.filter((index) => board.files[index].state === 'waiting')
      if (waiting.length > 0) await convertGroup(waiting, converter)
      if (converter instanceof FileThread && !converter.isAlive) return
    }
  }

  const { small, large } = groupBySize(inputs, board.waiting())
  const sharedQueue = small.values()
  const lanes = (converter: Converter) =>
    Promise.all(Array.from({ length: GROUPS_AT_ONCE }, () => lane(sharedQueue, converter)))
  const helpers = fileThreadScript ? startHelpers(fileThreadScript, batch, small.flat().length) : []
  await Promise.all([
    lanes(here),
    ...helpers.map(async (helper) => {
      if (await helper.ready) await lanes(helper)
      helper.giveBack()
    }),
  ])
  await lane(large, here)
  // A retry that fails adds to the list.
  for (const retry of retries) await retry
  signal?.removeEventListener('abort', cancelAll)
  board.cancelRest()
  return { outcome: totals.total((performance.now() - began) / 1000), doneEarlier }
}

/** Whoever left a preset to do the work needs to hear that a file is of another kind, and has no use for its paths. */
function asMisfit(problem: Problem, presetName?: string | null): Problem {
  if (!presetName || problem.kind !== 'usage' || problem.remedy?.action !== 'choose-record') return problem
  const message = `This file does not fit the preset “${presetName}”. It is not the kind of file that the preset was made for.`
  return { kind: 'usage', message }
}

function startHelpers(script: string, batch: Batch, files: number): FileThread[] {
  const wanted = Math.min(
    batch.options.threads ?? Math.min(availableParallelism(), MOST_THREADS),
    Math.floor(files / FILES_PER_THREAD),
  )
  return Array.from({ length: wanted - 1 }, () => FileThread.take(script, batch))
}

/** A large file is a group by itself. A zip file's members are taken to share its size equally, which spares opening each. */
function groupBySize(inputs: Input[], indexes: number[]): { small: number[][]; large: number[][] } {
  const members = new Map<string, number>()
  for (const { path } of inputs) members.set(path, (members.get(path) ?? 0) + 1)
  const groups = { small: [] as number[][], large: [] as number[][] }
  let last: number[] = []
  let room = 0
  for (const index of indexes) {
    const { path } = inputs[index]
    const bytes = (Number.parseInt(stampOf(path), 10) || 0) / (members.get(path) ?? 1)
    if (bytes > SMALL_BYTES) {
      groups.large.push([index])
      continue
    }
    if (bytes >= room || last.length === GROUP.files) {
      last = []
      room = GROUP.bytes
      groups.small.push(last)
    }
    last.push(index)
    room -= bytes
  }
  return groups
}
