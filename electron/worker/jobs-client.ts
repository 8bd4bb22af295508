import type { Problem } from '../../shared/errors'
import type { JobEvent, JobRequests } from '../../shared/jobs'
import { WorkerClient } from './worker-client'

type JobsWorker = WorkerClient<JobRequests, JobEvent>

/** After this many deaths with no job finished in between, the worker waits to be asked for. */
const MOST_RESTARTS = 3

export interface JobsClientOptions {
  script: string
  /** Where the history and the watched folders are stored. */
  folder: string
  patienceMs: number
  /** By location. A watched folder needs its password as soon as the worker starts. */
  passwords?(): Record<string, string>
  onEvent(event: JobEvent): void
  /** No job is running any more. Events with their new states follow. */
  onLost(): void
}

/** The queue, the history and the watched folders. They are stored, so a new worker takes up where a lost one was. */
export class JobsClient {
  private worker: JobsWorker | null = null
  private lastWorkerGone: Promise<void> = Promise.resolve()
  private restarts = 0

  constructor(private readonly options: JobsClientOptions) {}

  async ask<Method extends keyof JobRequests>(
    method: Method,
    ...payload: Parameters<JobRequests[Method]>
  ): Promise<Awaited<ReturnType<JobRequests[Method]>>> {
    return await (await this.running()).call(method, ...payload)
  }

  async cancel(request: Parameters<JobRequests['cancel']>[0]): Promise<void> {
    const worker = await this.running()
    const answer = worker.call('cancel', request)
    if (await worker.settlesSoon(answer)) return answer
    await this.replace(worker, null)
  }

  async shutDown(): Promise<void> {
    const { worker } = this
    this.restarts = MOST_RESTARTS
    await worker?.settlesSoon(worker.call('close'))
    await Promise.all([worker?.terminate(), this.lastWorkerGone])
  }

  private async running(): Promise<JobsWorker> {
    // Until then it still holds its locks.
    await this.lastWorkerGone
    if (this.worker) return this.worker
    const { script, folder, patienceMs, onEvent } = this.options
    const worker: JobsWorker = new WorkerClient({
      script,
      patienceMs,
      service: { name: 'jobs', folder, passwords: this.options.passwords?.() ?? {} },
      onEvent: (event) => {
        if (event.type === 'finished') this.restarts = 0
        onEvent(event)
      },
      onDeath: (problem) => void this.replace(worker, problem),
    })
    this.worker = worker
    return worker
  }

  private async replace(worker: JobsWorker, death: Problem | null): Promise<void> {
    if (worker !== this.worker) return
    const { onEvent, onLost } = this.options
    this.worker = null
    this.lastWorkerGone = worker.terminate(death ?? undefined)
    onLost()
    if (death) onEvent({ type: 'problem', problem: death })
    if (death && this.restarts++ >= MOST_RESTARTS) return
    // Should this worker die too, its death is reported in turn.
    const state = await this.ask('state').catch(() => null)
    if (!state) return
    for (const job of state.jobs) onEvent({ type: 'job', job })
    onEvent({ type: 'watches', watches: state.watches })
  }
}
