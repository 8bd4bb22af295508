import { Worker } from 'node:worker_threads'
import { type Problem, RowanError } from '../../shared/errors'
import type { Result } from '../../shared/ipc'
import { clearAfterThread } from '../files/safe-file'
import { makeTemporaryFolder } from '../files/temporary-folder'
import type { Call, Report, Service } from './messages'

type Methods<Requests> = Record<keyof Requests, (...payload: never[]) => Promise<unknown>>

export const CANCELLED: Problem = { kind: 'cancelled', message: 'Cancelled.' }

export interface WorkerOptions<Event> {
  script: string
  service: Service
  /** How long a worker may take over what it should do at once. */
  patienceMs: number
  onEvent(event: Event): void
  /** Not called after `terminate`. */
  onDeath(problem: Problem): void
}

/** One worker thread, from its start to its end. However it ends, its calls settle and its files are cleared. */
export class WorkerClient<Requests extends Methods<Requests>, Event> {
  private readonly thread: Promise<Worker>
  private readonly waiting = new Map<number, (result: Result<unknown>) => void>()
  private readonly cleared: Promise<void>
  private lastId = 0
  private end: Problem | null = null

  constructor(private readonly options: WorkerOptions<Event>) {
    // Most work needs no temporary files, and the work that does will report the fault.
    const scratch = makeTemporaryFolder().catch(() => null)
    this.thread = scratch.then((folder) => this.start(folder?.path))
    this.cleared = this.thread.then(async (thread) => {
      await new Promise((exited) => thread.once('exit', exited))
      // What cannot be removed now, as when a virus scanner holds it, goes with the next run.
      await (await scratch)?.remove().catch(() => {})
    })
  }

  /** It is alive, and has answered every call. */
  get isIdle(): boolean {
    return !this.end && this.waiting.size === 0
  }

  call<Method extends keyof Requests & string>(method: Method, ...payload: Parameters<Requests[Method]>) {
    return this.post(method, payload) as ReturnType<Requests[Method]>
  }

  /** False when the thread is stuck in something, such as a slow pattern, and does not get round to its messages. */
  isListening(): Promise<boolean> {
    return this.settlesSoon(this.post(null, []))
  }

  settlesSoon(answer: Promise<unknown>): Promise<boolean> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, this.options.patienceMs, false)
      const settled = () => {
        clearTimeout(timer)
        resolve(true)
      }
      answer.then(settled, settled)
    })
  }

  /** Calls under way reject with `problem`. Resolves when the thread and its files are gone. */
  terminate(problem: Problem = CANCELLED): Promise<void> {
    this.end ??= problem
    void this.thread.then((thread) => thread.terminate())
    return this.cleared.then(() => this.rejectWaiting(problem))
  }

  /** A terminated thread cannot tidy up, so it gets `scratch` for its temporary folder, which is removed whole. */
  private start(scratch: string | undefined): Worker {
    const env = { ...process.env, ...(scratch && { TMPDIR: scratch, TEMP: scratch, TMP: scratch }) }
    const thread = new Worker(this.options.script, { workerData: this.options.service, env })
    clearAfterThread(thread)
    thread.on('message', (report: Report<Event>) => this.receive(report))
    thread.on('error', (error) => this.died(error))
    thread.on('exit', (code) => this.died(new Error(`exit code ${code}`)))
    return thread
  }

  private async post(method: string | null, payload: unknown[]): Promise<unknown> {
    if (this.end) throw new RowanError(this.end)
    const call: Call = { id: ++this.lastId, method, payload }
    void this.thread.then((thread) => thread.postMessage(call))
    const result = await new Promise<Result<unknown>>((resolve) => this.waiting.set(call.id, resolve))
    if (!result.ok) throw new RowanError(result.problem)
    return result.value
  }

  private receive(report: Report<Event>): void {
    if ('event' in report) {
      if (!this.end) this.options.onEvent(report.event)
      return
    }
    this.waiting.get(report.id)?.(report.result)
    this.waiting.delete(report.id)
  }

  private rejectWaiting(problem: Problem): void {
    for (const settle of this.waiting.values()) settle({ ok: false, problem })
    this.waiting.clear()
  }

  private died(error: NodeJS.ErrnoException): void {
    if (this.end) return
    const cause = error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : error.message
    const problem: Problem = { kind: 'internal', message: `The conversion stopped unexpectedly (${cause}).` }
    void this.terminate(problem)
    this.options.onDeath(problem)
  }
}
