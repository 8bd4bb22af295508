import { availableParallelism } from 'node:os'
import { RowanError } from '../../../shared/errors'
import { freeBuffer } from '../kernel/free-buffer'
import { HelperThread, type Job } from './helper-thread'
import {
  isLong,
  type PackedResult,
  type PackedTask,
  type RowsOutcome,
  type Task,
  type TaskResult,
  type Work,
} from './task'
import { localRunner } from './task-runner'

/** Each thread costs about 30 MB, and beyond this many the disk is the limit. */
const MOST_THREADS = 4
/** A thread has its next task at hand, because the calling thread may be busy with one of its own when it finishes. */
const TASKS_AHEAD = 2

const CLOSED: TaskResult = { problem: { kind: 'cancelled', message: 'Cancelled.' } }

/** Shares tasks between the calling thread and helper threads, which start only when `wake` is called. */
export class Pool {
  readonly threads: number
  private readonly script: string | undefined
  private helpers: HelperThread[] = []
  private readonly waiting: Job[] = []
  private busy = false
  private mayWake = true

  constructor(script: string | undefined, threads: number | undefined) {
    this.script = script
    this.threads = threads ?? Math.min(availableParallelism(), MOST_THREADS)
  }

  /** How many tasks keep every thread busy. */
  get window(): number {
    return 2 + (TASKS_AHEAD + 1) * this.helpers.length
  }

  wake(): void {
    const owner = { onRoom: () => this.assign(), onLoss: (jobs: Job[]) => this.takeBack(jobs) }
    while (this.script && this.mayWake && this.helpers.length < this.threads - 1) {
      this.helpers.push(HelperThread.take(this.script, owner))
    }
  }

  /** Never rejects: problems are results. `atOnce` does it in this thread, ahead of any that wait. */
  run(work: Work, task: Task, atOnce = false): Promise<TaskResult> {
    // Someone is waiting to see the rows of a page.
    const isUrgent = atOnce || task.rows?.delivery.kind === 'page'
    if (isLong(task) || isUrgent) return localRunner().run(work, task) as Promise<TaskResult>
    return this.queue(work, task) as Promise<TaskResult>
  }

  async runPacked(work: Work, task: PackedTask): Promise<RowsOutcome> {
    const result = (await (isLong(task) ? localRunner().run(work, task) : this.queue(work, task))) as PackedResult
    if (task.packed.isSpent) freeBuffer(task.packed.bytes.buffer)
    if ('problem' in result) throw new RowanError(result.problem)
    return result
  }

  /** Ends the helper threads, to have their memory back. The calling thread does their tasks, and all later ones. */
  workAlone(): void {
    this.mayWake = false
    for (const helper of this.helpers.splice(0)) helper.end()
  }

  /** Tasks that are not done yet end as cancelled. */
  close(): void {
    this.mayWake = false
    for (const helper of this.helpers.splice(0)) helper.giveBack()
    for (const job of this.waiting.splice(0)) job.done(CLOSED)
  }

  private queue(work: Work, task: Job['task']): Promise<TaskResult | PackedResult> {
    return new Promise((done) => {
      this.waiting.push({ work, task, done })
      this.assign()
    })
  }

  /** A thread can fail where its task would not: a tree 1,000 deep cannot be sent, for one. Others do its tasks. */
  private takeBack(jobs: Job[]): void {
    for (const { task } of jobs) if (task.rows && 'spare' in task.rows.delivery) task.rows.delivery.spare = null
    this.waiting.unshift(...jobs)
    this.assign()
  }

  /** Helpers come first: the calling thread also has every result to take in and write. */
  private assign(): void {
    for (let ahead = 1; ahead <= TASKS_AHEAD; ahead++) {
      for (const helper of this.helpers) {
        if (helper.ready && helper.jobs.size < ahead && this.waiting.length > 0)
          helper.send(this.waiting.shift() as Job)
      }
    }
    if (this.busy || this.waiting.length === 0) return
    this.busy = true
    // Through the event loop, so that messages, writes and signals are seen between tasks.
    setImmediate(async () => {
      const job = this.waiting.shift()
      job?.done(await localRunner().run(job.work, job.task))
      this.busy = false
      this.assign()
    })
  }
}
