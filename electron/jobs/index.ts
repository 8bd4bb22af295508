import { basename } from 'node:path'
import { toProblem, usageError } from '../../shared/errors'
import type { Input } from '../../shared/input'
import { hasEnded, type Job, type JobEvent, type JobFile, type JobRequests, type JobSpec } from '../../shared/jobs'
import { previewLoad, type RunOptions } from '../engine'
import { FileBoard, waitingFiles } from './batch/file-board'
import { History } from './queue/history'
import { endedJob, newJob, resumedDetails } from './queue/job-entries'
import { changedOutputs, outputsOf } from './queue/job-outputs'
import { agreedStamps, type Stamps, stampsOf } from './queue/output-stamps'
import { Queue } from './queue/queue'
import { recoverFiles } from './queue/run-job'
import { failedFiles } from './watch/failed-files'
import { SavedWatches, type StoredWatch } from './watch/saved-watches'

/** A job with one output goes by its stamps instead. */
const replacesAll = ({ output, overwrite }: JobSpec) => overwrite && output.kind === 'each'

/** The queue, the history and the watched folders of the window. All that they keep lies in `stateFolder`. */
export function createJobs(
  stateFolder: string,
  emit: (event: JobEvent) => void,
  options: RunOptions = {},
  knownPasswords: Record<string, string> = {},
): JobRequests {
  const history = new History(stateFolder)
  let passwords = new Map(Object.entries(knownPasswords))
  const databaseAt = (location: string) => ({ location, password: passwords.get(location) })
  const queue = new Queue(
    history,
    announce,
    { ...options, passwordOf: (location) => passwords.get(location) },
    databaseAt,
  )
  const recovered = Promise.all(history.newestFirst().map((job) => hasEnded(job) || markInterrupted(job)))
  const watches = new SavedWatches(stateFolder, convertArrivals, failedIn, databaseAt, (list) =>
    emit({ type: 'watches', watches: list }),
  )

  /** A watched folder's failed files follow from its jobs, and so change with them. */
  function announce(event: JobEvent): void {
    emit(event)
    const bearsOnWatches = event.type === 'removed' || (event.type === 'finished' && event.job.watchId !== null)
    if (bearsOnWatches) emit({ type: 'watches', watches: watches.list() })
  }

  function failedIn(watchId: string) {
    const jobs = history.newestFirst().filter((job) => job.watchId === watchId)
    return failedFiles(jobs, readableFiles)
  }

  /** A damaged entry is reported when it is opened, and must not keep the folders from being listed. */
  function readableFiles({ id }: Job): JobFile[] {
    try {
      return history.details(id).files
    } catch {
      return []
    }
  }

  async function markInterrupted(job: Job): Promise<void> {
    history.set({ ...job, state: 'interrupted' })
    try {
      const { spec, files, stamps } = history.details(job.id)
      const board = new FileBoard(files)
      await recoverFiles(spec, board, history.ledgerPath(job))
      history.set({ ...history.get(job.id), files: { total: files.length, done: board.done, failed: board.failed } })
      await history.save(job.id, { spec, files, stamps })
    } catch (error) {
      history.problems.push(toProblem(error))
    }
  }

  async function convertArrivals(watch: StoredWatch, inputs: Input[], signal: AbortSignal) {
    signal.throwIfAborted()
    const { mapping, presetName, outFolder } = watch
    const label =
      inputs.length === 1 ? inputs[0].name : `${inputs.length} files in ${basename(watch.folder) || watch.folder}`
    const spec: JobSpec = {
      label,
      inputs,
      mapping,
      presetName,
      output:
        mapping.output.format === 'database'
          ? { kind: 'database', path: outFolder, each: true }
          : { kind: 'each', folder: outFolder },
      overwrite: false,
    }
    const job = newJob(spec, watch.id)
    const cancel = () => queue.cancel(job.id)
    signal.addEventListener('abort', cancel)
    const details = { spec, files: waitingFiles(inputs), stamps: [] }
    const files = await queue.run(job, details, { resume: true, overwrite: false })
    signal.removeEventListener('abort', cancel)
    return files
  }

  function add(spec: JobSpec, watchId: string | null, stamps: Stamps): Job {
    if (spec.inputs.length === 0) throw usageError('There are no files to convert.')
    const job = newJob(spec, watchId)
    void queue.run(
      job,
      { spec, files: waitingFiles(spec.inputs), stamps },
      { resume: false, overwrite: replacesAll(spec) },
    )
    return job
  }

  function isQueued(id: string): boolean {
    return queue.filesOf(id) !== undefined
  }

  function removeEnded(ids: string[]): void {
    const ended = ids.filter((id) => !isQueued(id))
    for (const id of ended) history.remove(id)
    announce({ type: 'removed', ids: ended })
  }

  return {
    async state() {
      await recovered
      const problems = watches.problem ? [...history.problems, watches.problem] : history.problems
      return { jobs: history.newestFirst(), watches: watches.list(), problems }
    },
    add: async (spec) => add(spec, null, agreedStamps(spec)),
    async files({ id }) {
      await recovered
      return [...(queue.filesOf(id) ?? history.details(id).files)]
    },
    cancel: ({ id, file }) => queue.cancel(id, file),
    async resume({ id, file: only, repair = false, overwrite = false }) {
      await recovered
      if (isQueued(id)) throw usageError('This job is still running. Try again when it has ended.')
      const job = history.get(id)
      const before = history.details(id)
      const details = resumedDetails(job, before, only, repair)
      // Leave to replace was for the first run. It lasts only until that run has been through all its files.
      const stillAgreed = replacesAll(before.spec) && (job.state === 'cancelled' || job.state === 'interrupted')
      void queue.run(job, details, { resume: true, overwrite: overwrite || stillAgreed })
      emit({ type: 'files', id, files: details.files.filter((file) => file !== before.files[file.index]) })
    },
    changedOutputs: async ({ id }) => changedOutputs(history, history.get(id)),
    async runAgain({ id }) {
      const job = history.get(id)
      const stamps = job.output.kind === 'each' ? [] : stampsOf((await outputsOf(history, job)).paths)
      return add({ ...history.details(id).spec, overwrite: true }, job.watchId, stamps)
    },
    async remove({ id }) {
      await recovered
      if (isQueued(id)) throw usageError('This job is still running. Cancel it first.')
      removeEnded([history.get(id).id])
    },
    async clearHistory() {
      await recovered
      removeEnded(history.newestFirst().map((job) => job.id))
    },
    async record({ spec, startedAt, result }) {
      const { job, details } = endedJob(spec, startedAt, result)
      history.set(job)
      await queue.save(job.id, details)
      emit({ type: 'job', job })
      return job
    },
    previewLoad: ({ database, tables, output, inputs }) => previewLoad(database, tables, output, undefined, inputs),
    async setPasswords(given) {
      passwords = new Map(Object.entries(given))
    },
    addWatch: (spec) => watches.add(spec),
    pauseWatch: ({ id, paused }) => watches.pause(id, paused),
    removeWatch: ({ id }) => watches.remove(id),
    async close() {
      await Promise.all([recovered, queue.close(), watches.close()])
    },
  }
}
