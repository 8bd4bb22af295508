import { Worker } from 'node:worker_threads'
import type { PackedResult, PackedTask, Task, TaskResult, Work } from './task'

/** `work` is left out when it is the same as last time. */
export interface ToThread {
  id: number
  work: Work | null
  task: Task | PackedTask
}

export type FromThread = 'ready' | { id: number; result: TaskResult | PackedResult; heapBytes: number }

export interface Job {
  work: Work
  task: Task | PackedTask
  done(result: TaskResult | PackedResult): void
}

interface Owner {
  /** The thread has room for another job. */
  onRoom(): void
  /** The thread has failed, and left these undone. */
  onLoss(jobs: Job[]): void
}

/** A heap never shrinks, so a thread whose heap a huge record has stretched beyond this is not kept. */
const MOST_KEPT_HEAP_BYTES = 256 << 20

/**
 * Threads that no pool is using. They are kept rather than ended, because Electron can abort after ending many threads
 * (https://github.com/electron/electron/issues/47986), and a watched folder converts files for weeks.
 */
const idle = new Set<HelperThread>()

/** A thread that runs `thread.ts`, for one pool at a time. */
export class HelperThread {
  ready = false
  readonly jobs = new Map<number, Job>()
  private readonly worker: Worker
  private owner: Owner | null = null
  private work: Work | null = null
  private heapBytes = 0
  private hasEnded = false
  private nextId = 0

  static take(script: string, owner: Owner): HelperThread {
    const helper = [...idle].find((other) => other.script === script) ?? new HelperThread(script)
    idle.delete(helper)
    helper.owner = owner
    helper.worker.ref()
    return helper
  }

  private constructor(private readonly script: string) {
    // A small young generation keeps a thread's memory low; tasks make little garbage.
    this.worker = new Worker(script, { resourceLimits: { maxYoungGenerationSizeMb: 8 } })
    this.worker.on('message', (message: FromThread) => this.receive(message))
    for (const event of ['error', 'messageerror', 'exit']) this.worker.on(event, () => this.end())
  }

  send(job: Job): void {
    const id = this.nextId++
    const delivery = job.task.rows?.delivery
    const message: ToThread = { id, work: this.work === job.work ? null : job.work, task: job.task }
    this.work = job.work
    this.jobs.set(id, job)
    try {
      this.worker.postMessage(message, delivery && 'spare' in delivery && delivery.spare ? [delivery.spare] : [])
    } catch {
      this.end()
    }
  }

  /** Leaves the thread for the next pool. One that is still at work may be stuck in a slow pattern, and is ended. */
  giveBack(): void {
    if (this.jobs.size > 0 || this.heapBytes > MOST_KEPT_HEAP_BYTES) this.end()
    this.owner = null
    this.work = null
    if (this.hasEnded) return
    this.worker.unref()
    idle.add(this)
  }

  private receive(message: FromThread): void {
    if (this.hasEnded) return
    if (message === 'ready') this.ready = true
    else {
      this.heapBytes = message.heapBytes
      this.jobs.get(message.id)?.done(message.result)
      this.jobs.delete(message.id)
    }
    this.owner?.onRoom()
  }

  end(): void {
    if (this.hasEnded) return
    this.hasEnded = true
    this.ready = false
    idle.delete(this)
    void this.worker.terminate()
    const jobs = [...this.jobs.values()]
    this.jobs.clear()
    this.owner?.onLoss(jobs)
  }
}
