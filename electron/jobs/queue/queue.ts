import type { Database } from '../../../shared/database'
import { toProblem } from '../../../shared/errors'
import type { Job, JobEvent, JobFile, JobSpec } from '../../../shared/jobs'
import type { RunOptions } from '../../engine'
import { FileBoard } from '../batch/file-board'
import type { History, JobDetails } from './history'
import { type Stamps, writtenStamps } from './output-stamps'
import { type Ending, type Manner, runJob } from './run-job'

const REPORT_EVERY_MS = 100

interface Run {
  id: string
  spec: JobSpec
  stamps: Stamps
  board: FileBoard
  controller: AbortController
  changedFiles: Map<number, JobFile>
  ended: Promise<void>
}

/** Runs jobs one after another, and keeps the window and the history informed. */
export class Queue {
  private readonly runs = new Map<string, Run>()
  /** Resolves when every job so far has ended. */
  private idle: Promise<unknown> = Promise.resolve()
  private closing = false

  constructor(
    private readonly history: History,
    private readonly emit: (event: JobEvent) => void,
    private readonly options: RunOptions,
    private readonly databaseAt: (location: string) => Database,
  ) {}

  /** The files of a job that is waiting or running. */
  filesOf(id: string): JobFile[] | undefined {
    return this.runs.get(id)?.board.files
  }

  /** Queues the job's waiting files. Resolves, with all its files, when it has ended. */
  async run(job: Job, { spec, files, stamps }: JobDetails, manner: Manner): Promise<JobFile[]> {
    const changedFiles = new Map<number, JobFile>()
    const board = new FileBoard(files, (file) => changedFiles.set(file.index, file))
    const controller = new AbortController()
    const run: Run = { id: job.id, spec, stamps, board, controller, changedFiles, ended: Promise.resolve() }
    if (this.closing) controller.abort()
    this.runs.set(job.id, run)
    this.history.set(job)
    this.report(run, { state: 'waiting', problem: null })
    run.ended = this.takeTurn(run, manner, this.idle)
    this.idle = Promise.all([this.idle, run.ended])
    await run.ended
    return board.files
  }

  async cancel(id: string, file?: number): Promise<void> {
    const run = this.runs.get(id)
    if (!run) return
    if (file === undefined) {
      run.controller.abort()
      return run.ended
    }
    run.board.cancel(file)
    this.report(run, {})
  }

  async close(): Promise<void> {
    this.closing = true
    for (const { controller } of this.runs.values()) controller.abort()
    await this.idle
  }

  /** A job goes on when the history cannot be written: its outputs matter more. */
  async save(id: string, details: JobDetails): Promise<void> {
    try {
      await this.history.save(id, details)
      const ids = this.history.surplus()
      for (const old of ids) this.history.remove(old)
      if (ids.length > 0) this.emit({ type: 'removed', ids })
    } catch (error) {
      this.emit({ type: 'problem', problem: toProblem(error) })
    }
  }

  private async takeTurn(run: Run, manner: Manner, before: Promise<unknown>): Promise<void> {
    const { id, spec, stamps, board } = run
    const { signal } = run.controller
    await this.save(id, { spec, files: board.files, stamps })
    if (!signal.aborted)
      await Promise.race([before, new Promise((resolve) => signal.addEventListener('abort', resolve))])

    let ending: Ending = { state: 'cancelled', outcome: null, problem: null }
    if (signal.aborted) board.cancelRest()
    else ending = await this.work(run, manner)
    if (this.closing && ending.state === 'cancelled') ending.state = 'interrupted'

    // What an earlier run of this job wrote is still there when this one wrote nothing.
    const outcome = ending.outcome ?? this.history.get(id).outcome
    this.history.set({ ...this.history.get(id), ...this.countsOf(run), ...ending, outcome })
    const job = this.history.get(id)
    const written = ending.outcome && writtenStamps(spec, ending.outcome)
    await this.save(id, { spec, files: board.files, stamps: written ?? stamps })
    this.runs.delete(id)
    this.reportFiles(run)
    this.emit({ type: 'job', job })
    this.emit({ type: 'finished', job })
  }

  private async work(run: Run, manner: Manner): Promise<Ending> {
    const job = this.history.get(run.id)
    const began = performance.now()
    const seconds = () => job.seconds + (performance.now() - began) / 1000
    this.report(run, { state: 'running' })
    const timer = setInterval(() => {
      if (run.changedFiles.size > 0) this.report(run, { seconds: seconds() })
    }, REPORT_EVERY_MS)
    const databaseAt = (location: string) => ({
      ...this.databaseAt(location),
      run: job.id,
      once: job.watchId !== null && manner.resume,
    })
    const how = { ...manner, ledgerPath: this.history.ledgerPath(job), stamps: run.stamps, databaseAt }
    const ending = await runJob(run.spec, run.board, how, { ...this.options, signal: run.controller.signal })
    clearInterval(timer)
    this.history.set({ ...this.history.get(run.id), seconds: seconds() })
    return ending
  }

  private countsOf({ board }: Run): Pick<Job, 'fraction' | 'files'> {
    return { fraction: board.fraction, files: { total: board.files.length, done: board.done, failed: board.failed } }
  }

  private report(run: Run, change: Partial<Job>): void {
    const job = { ...this.history.get(run.id), ...this.countsOf(run), ...change }
    this.history.set(job)
    this.emit({ type: 'job', job })
    this.reportFiles(run)
  }

  private reportFiles({ id, changedFiles }: Run): void {
    if (changedFiles.size > 0) this.emit({ type: 'files', id, files: [...changedFiles.values()] })
    changedFiles.clear()
  }
}
