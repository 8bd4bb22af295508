import { randomUUID } from 'node:crypto'
import type { Problem } from '../../../shared/errors'
import { isFileByFile, type Job, type JobFile, type JobSpec } from '../../../shared/jobs'
import type { Summary } from '../../../shared/summary'
import { outcomeOf } from '../batch/batch-totals'
import { FileBoard, waitingFiles } from '../batch/file-board'
import type { JobDetails } from './history'
import { agreedStamps, writtenStamps } from './output-stamps'
import { shortened } from './run-job'

export function newJob({ label, presetName, output, inputs }: JobSpec, watchId: string | null): Job {
  return {
    id: randomUUID(),
    label,
    presetName,
    output,
    watchId,
    state: 'waiting',
    startedAt: Date.now(),
    seconds: 0,
    fraction: 0,
    files: { total: inputs.length, done: 0, failed: 0 },
    outcome: null,
    problem: null,
  }
}

/** The entry for an export that did not go through the queue. */
export function endedJob(
  spec: JobSpec,
  startedAt: number,
  result: { summary: Summary } | { problem: Problem },
): { job: Job; details: JobDetails } {
  const board = new FileBoard(waitingFiles(spec.inputs))
  const job = { ...newJob(spec, null), startedAt, seconds: Math.max(0, Date.now() - startedAt) / 1000, fraction: 1 }
  if ('summary' in result) {
    for (const { input, problem } of result.summary.failures) board.set(input, 'failed', { problem })
    for (const index of board.waiting()) board.set(index, 'done')
    job.state = board.failed > 0 ? 'partial' : 'done'
    job.outcome = shortened(outcomeOf(result.summary))
  } else if (result.problem.kind === 'cancelled') {
    board.cancelRest()
    job.state = 'cancelled'
  } else {
    for (const index of board.waiting()) board.set(index, 'failed', { problem: result.problem })
    job.state = 'failed'
    job.problem = result.problem
  }
  job.files = { total: spec.inputs.length, done: board.done, failed: board.failed }
  const stamps = job.outcome ? writtenStamps(spec, job.outcome) : agreedStamps(spec)
  return { job, details: { spec, files: board.files, stamps } }
}

/** Sets the files that a further run is to take back to waiting. */
export function resumedDetails(
  job: Job,
  { spec, files, stamps }: JobDetails,
  only: number | undefined,
  repair: boolean,
): JobDetails {
  const fresh = waitingFiles(spec.inputs)
  const isTaken = ({ index, state }: JobFile) => {
    const isChosen = only === undefined || only === index
    if (isFileByFile(spec.output)) return isChosen && state !== 'done'
    // A load takes all its files or none.
    if (spec.output.kind === 'database' && state === 'failed') return true
    // One output holds them all, so those that were done or merely stopped with the job are read again.
    return isChosen || state === 'done' || (state === 'cancelled' && job.state !== 'partial')
  }
  return {
    spec: repair ? { ...spec, mapping: { ...spec.mapping, input: { ...spec.mapping.input, repair } } } : spec,
    files: files.map((file) => (isTaken(file) ? fresh[file.index] : file)),
    stamps,
  }
}
