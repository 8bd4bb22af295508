import { availableParallelism } from 'node:os'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { type Problem, toProblem } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import type { JobFile, Outcome } from '../../../shared/jobs'
import type { Progress } from '../../../shared/summary'
import type { RunOptions } from '../../engine'
import { checkMapping } from '../../engine'
import type { Target } from '../../files/target'
import type { FileBoard } from './file-board'
import { type ConvertFile, convertHere, FileThread } from './file-thread'
import { stampOf } from './ledger'
import { type EachRequest, makeFolder, OutputFolder } from './output-folder'
import { overallProgress } from './overall-progress'
import { withRetries } from './retry'
import { TotalsInOrder } from './totals-in-order'

/** A small file spends most of its time waiting for the disk to confirm its output, so several go at once. */
const SMALL_AT_ONCE = 8
const SMALL_BYTES = 256 * 1024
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

  const running = new Map<number, AbortController>()
  const abortAll = () => {
    for (const controller of running.values()) controller.abort()
  }
  board.onCancel = (index) => running.get(index)?.abort()
  signal?.addEventListener('abort', abortAll)

  async function convertFile(index: number, convert: ConvertFile): Promise<void> {
    if (signal?.aborted || board.files[index].state !== 'waiting') return
    const input = inputs[index]
    const controller = new AbortController()
    const overallFraction = overallProgress()
    const onProgress = ({ stage, fraction }: Progress) => board.advance(index, overallFraction(stage, fraction))
    const convertTo = (target: Target) =>
      convert({ inputs: [input], mapping, target }, { ...runOptions, signal: controller.signal, onProgress })
    running.set(index, controller)
    board.set(index, 'running')
    try {
      const outcome = await withRetries(
        () => folder.write(input, convertTo),
        (retry) => board.set(index, 'retrying', retry),
        controller.signal,
      )
      totals.add(index, outcome)
      board.set(index, 'done', { result: resultOf(outcome) })
      onConverted?.(input, outcome)
    } catch (error) {
      if (controller.signal.aborted) board.set(index, 'cancelled')
      else
        board.set(index, 'failed', { problem: { file: input.name, ...asMisfit(toProblem(error), request.presetName) } })
    } finally {
      running.delete(index)
    }
  }

  const { small, large } = splitBySize(inputs, board.waiting())
  const lane = async (queue: Iterable<number>, convert: ConvertFile) => {
    for (const index of queue) {
      if (signal?.aborted) return
      await convertFile(index, convert)
      totals.addUp(board, running)
      // Files that fail at once never wait for anything, and would keep a cancel from being heard.
      if (board.files[index].state === 'failed') await nextTurn()
    }
  }
  const sharedQueue = small.values()
  const lanes = (convert: ConvertFile) =>
    Promise.all(Array.from({ length: SMALL_AT_ONCE }, () => lane(sharedQueue, convert)))
  const helpers = fileThreadScript ? startHelpers(fileThreadScript, small.length, options.threads) : []
  await Promise.all([
    lanes(convertHere),
    ...helpers.map(async (helper) => {
      if (await helper.ready) await lanes(helper.convert)
      helper.giveBack()
    }),
  ])
  await lane(large, convertHere)
  signal?.removeEventListener('abort', abortAll)
  board.cancelRest()
  return { outcome: totals.total((performance.now() - began) / 1000), doneEarlier }
}

/** Whoever left a preset to do the work needs to hear that a file is of another kind, and has no use for its paths. */
function asMisfit(problem: Problem, presetName?: string | null): Problem {
  if (!presetName || problem.kind !== 'usage' || problem.remedy?.action !== 'choose-record') return problem
  const message = `This file does not fit the preset “${presetName}”. It is not the kind of file that the preset was made for.`
  return { kind: 'usage', message }
}

function startHelpers(script: string, files: number, threads?: number): FileThread[] {
  const wanted = Math.min(
    threads ?? Math.min(availableParallelism(), MOST_THREADS),
    Math.floor(files / FILES_PER_THREAD),
  )
  return Array.from({ length: wanted - 1 }, () => FileThread.take(script))
}

/** A zip file's members are taken to share its size equally, which spares opening each. */
function splitBySize(inputs: Input[], indexes: number[]): { small: number[]; large: number[] } {
  const members = new Map<string, number>()
  for (const { path } of inputs) members.set(path, (members.get(path) ?? 0) + 1)
  const split = { small: [] as number[], large: [] as number[] }
  for (const index of indexes) {
    const { path } = inputs[index]
    const bytes = Number.parseInt(stampOf(path), 10) / (members.get(path) ?? 1)
    split[bytes > SMALL_BYTES ? 'large' : 'small'].push(index)
  }
  return split
}
