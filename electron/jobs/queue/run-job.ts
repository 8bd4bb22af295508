import { toProblem } from '../../../shared/errors'
import type { Job, JobSpec, Outcome } from '../../../shared/jobs'
import type { DatabaseTarget, RunOptions } from '../../engine'
import { outcomeOf } from '../batch/batch-totals'
import { convertEach, resultOf } from '../batch/convert-each'
import { convertTogether } from '../batch/convert-together'
import { type FileBoard, isSettled } from '../batch/file-board'
import { loadEach, loadTogether } from '../batch/load-files'
import { OutputFolder } from '../batch/output-folder'
import { type Stamps, unchangedPaths } from './output-stamps'

export type Ending = Pick<Job, 'state' | 'outcome' | 'problem'>

/** What holds for one run of a job and is not stored: leave to replace one file is no leave for the next. */
export interface Manner {
  resume: boolean
  overwrite: boolean
}

type How = Manner & { ledgerPath: string; stamps: Stamps; databaseAt(location: string): DatabaseTarget }

/** The history is read whole at every start, so an entry's lists are kept short. */
const LIST_LENGTH = 200

export function shortened(outcome: Outcome): Outcome {
  const { leftOut, notices, mends } = outcome
  const [firstLeftOut, firstNotices] = [leftOut.slice(0, LIST_LENGTH), notices.slice(0, LIST_LENGTH)]
  const unlisted = leftOut.length - firstLeftOut.length + notices.length - firstNotices.length
  if (unlisted > 0) {
    firstNotices.push({ code: 'list-cut', message: `${unlisted} more left-out paths and notices are not listed here.` })
  }
  return { ...outcome, leftOut: firstLeftOut, notices: firstNotices, mends: mends.slice(0, LIST_LENGTH) }
}

/** Runs the board's waiting files, and leaves every file settled. It never rejects. */
export async function runJob(spec: JobSpec, board: FileBoard, how: How, options: RunOptions): Promise<Ending> {
  try {
    const outcome = await convertAsSpecified(spec, board, how, options)
    const state = stateOf(board, options.signal?.aborted ?? false)
    const problem = state === 'failed' ? (board.files.find((file) => file.problem)?.problem ?? null) : null
    return { state, outcome: board.done > 0 ? shortened(outcome) : null, problem }
  } catch (error) {
    const problem = toProblem(error)
    if (problem.kind === 'cancelled') {
      board.cancelRest()
      return { state: 'cancelled', outcome: null, problem: null }
    }
    for (const file of board.files) if (!isSettled(file)) board.set(file.index, 'failed', { problem })
    return { state: 'failed', outcome: null, problem }
  }
}

/** After a crash, the ledger knows of files that were finished since the job was last saved. */
export async function recoverFiles(spec: JobSpec, board: FileBoard, ledgerPath: string): Promise<void> {
  if (spec.output.kind === 'each') {
    const folder = await OutputFolder.read({ ...spec, folder: spec.output.folder, resume: true, ledgerPath })
    for (const [index, input] of spec.inputs.entries()) {
      const outcome = folder.finishedEarlier(input)
      if (outcome) board.set(index, 'done', { result: resultOf(outcome) })
    }
  }
  board.cancelRest()
}

async function convertAsSpecified(
  { inputs, mapping, presetName, output }: JobSpec,
  board: FileBoard,
  { stamps, databaseAt, ...how }: How,
  options: RunOptions,
): Promise<Outcome> {
  if (output.kind === 'database') {
    const request = { inputs, mapping, target: databaseAt(output.path), merge: !output.each && inputs.length > 1 }
    return output.each ? loadEach(request, board, options) : loadTogether(request, board, options)
  }
  if (output.kind === 'each') {
    return (await convertEach({ inputs, mapping, presetName, folder: output.folder, ...how }, board, options)).outcome
  }
  const target = {
    path: output.path,
    overwrite: how.overwrite,
    replaceable: unchangedPaths(stamps),
    protect: inputs.map((input) => input.path),
  }
  return outcomeOf(await convertTogether({ inputs, mapping, target, merge: output.kind === 'merge' }, board, options))
}

function stateOf({ done, failed, files }: FileBoard, cancelled: boolean): Job['state'] {
  if (done === files.length) return 'done'
  if (cancelled) return 'cancelled'
  if (done > 0) return 'partial'
  return failed > 0 ? 'failed' : 'cancelled'
}
