import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import type { Task, TaskResult, Work } from './task'
import { localRunner } from './task-runner'

/** Each thread costs about 30 MB, and beyond this many the disk is the limit. */
const MOST_THREADS = 4
/** A thread has its next task at hand, because the calling thread may be busy with one of its own when it finishes. */
const TASKS_AHEAD = 2

/** `work` is left out when it is the same as last time. */
export interface ToThread {
  id: number
  work: Work | null
  task: Task
}

interface Job {
  work: Work
  task: Task
  done(result: TaskResult): void
}

interface Helper {
  worker: Worker
  ready: boolean
  work: Work | null
  jobs: Map<number, Job>
}

/** Shares tasks between the calling thread and helper threads, which start only when `wake` is called. */
export class Pool {
  readonly threads: number
  private readonly script: string | undefined
  private helpers: Helper[] = []
  private readonly waiting: Job[] = []
  private busy = false
  private nextId = 0

  constructor(script: string | undefined, threads: number | undefined) {
    this.script = script
    this.threads = threads ?? Math.min(availableParallelism(), MOST_THREADS)
  }

  /** How many tasks keep every thread busy. */
  get window(): number {
    return 2 + (TASKS_AHEAD + 1) * this.helpers.length
  }

  wake(): void {
    while (this.script && this.helpers.length < this.threads - 1) this.helpers.push(this.start(this.script))
  }

  /** Never rejects: problems are results. */
  run(work: Work, task: Task): Promise<TaskResult> {
    // Someone is waiting to see these rows.
    if (task.rows?.delivery.kind === 'page') return localRunner().run(work, task)
    return new Promise((done) => {
      this.waiting.push({ work, task, done })
      this.assign()
    })
  }

  close(): void {
    for (const helper of this.helpers) void helper.worker.terminate()
    this.helpers = []
  }

  private start(script: string): Helper {
    // A small young generation keeps a thread's memory low; tasks make little garbage.
    const worker = new Worker(script, { resourceLimits: { maxYoungGenerationSizeMb: 8 } })
    const helper: Helper = { worker, ready: false, work: null, jobs: new Map() }
    worker.on('message', (message: 'ready' | { id: number; result: TaskResult }) => {
      if (message === 'ready') helper.ready = true
      else {
        helper.jobs.get(message.id)?.done(message.result)
        helper.jobs.delete(message.id)
      }
      this.assign()
    })
    for (const event of ['error', 'messageerror', 'exit']) worker.on(event, () => this.retire(helper))
    return helper
  }

  /** A thread can fail where its task would not: a tree 1,000 deep cannot be sent, for one. Others do its tasks. */
  private retire(helper: Helper): void {
    helper.ready = false
    void helper.worker.terminate()
    const jobs = [...helper.jobs.values()]
    helper.jobs.clear()
    for (const { task } of jobs) if (task.rows?.delivery.kind === 'encode') task.rows.delivery.spare = null
    this.waiting.unshift(...jobs)
    this.assign()
  }

  /** Helpers come first: the calling thread also has every result to take in and write. */
  private assign(): void {
    for (let ahead = 1; ahead <= TASKS_AHEAD; ahead++) {
      for (const helper of this.helpers) {
        if (helper.ready && helper.jobs.size < ahead && this.waiting.length > 0)
          this.send(helper, this.waiting.shift() as Job)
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

  private send(helper: Helper, job: Job): void {
    const id = this.nextId++
    const delivery = job.task.rows?.delivery
    const message: ToThread = { id, work: helper.work === job.work ? null : job.work, task: job.task }
    helper.work = job.work
    helper.jobs.set(id, job)
    try {
      helper.worker.postMessage(message, delivery?.kind === 'encode' && delivery.spare ? [delivery.spare] : [])
    } catch {
      this.retire(helper)
    }
  }
}
