import { type Problem, RowanError, usageError } from '../../shared/errors'
import type { Mapping } from '../../shared/mapping'
import type { Replace } from '../../shared/session'
import type { Summary } from '../../shared/summary'
import type { Listing, SessionNews, SessionService } from './messages'
import { CANCELLED, WorkerClient } from './worker-client'

type SessionWorker = WorkerClient<SessionService, SessionNews>
type OpenFile = Parameters<SessionService['open']>[0]

const VERSIONS_PER_FILE = 2 ** 32
const MOST_WORKERS = 2
const REHEARSAL_DELAY_MS = 600
const QUIET_MS = 3000

const STUCK: Problem = {
  kind: 'cancelled',
  message: 'The conversion did not answer, so Rowan stopped it. A slow pattern in a filter can cause this.',
}

export interface SessionClientOptions {
  script: string
  patienceMs: number
  passwords?(): Record<string, string>
  onEvent(event: SessionNews): void
  onLost(problem: Problem): void
}

/** The open file's session. It outlives its worker: a new one reads the file again, with the latest mapping. */
export class SessionClient {
  /** Null when no file is open. */
  file: OpenFile | null = null
  private worker: SessionWorker | null = null
  /** Workers without a file. The next file gets the first. */
  private spares: SessionWorker[] = []
  private lost: Problem = CANCELLED
  private exporting: Promise<unknown> | null = null
  private readonly retiring = new Set<Promise<void>>()
  private quiet: NodeJS.Timeout | undefined
  private filesOpened = 0
  private isShutDown = false

  constructor(private readonly options: SessionClientOptions) {}

  /** Starts a worker ahead of need, and has it rehearse if no file comes at once, so that the next file does not wait. */
  warmUp(): void {
    if (this.isShutDown) return
    const worker = this.spareWorker()
    setTimeout(() => worker.call('rehearse').catch(() => {}), REHEARSAL_DELAY_MS).unref()
  }

  list(paths: string[], format: 'xml' | 'csv'): Promise<Listing> {
    return this.spareWorker().call('list', paths, format)
  }

  /** The file goes to the spare worker, so that it never waits for the last one to close. */
  open(file: OpenFile): Promise<void> {
    this.retire()
    this.file = file
    this.worker = this.spareWorker()
    this.spares.shift()
    return this.worker.call('open', file, this.filesOpened++ * VERSIONS_PER_FILE, this.options.passwords?.() ?? {})
  }

  async setMapping(change: { mapping: Mapping; revision: number }): Promise<void> {
    this.file = { ...this.openFile(), ...change }
    const { worker } = this
    if (!worker) return this.open(this.file)
    const [listening, answer] = [worker.isListening(), worker.call('setMapping', change)]
    // When the worker is replaced, the call's rejection is of no interest.
    answer.catch(() => {})
    if ((await listening) || this.exporting) return answer
    if (worker !== this.worker) return
    this.retire('at once')
    return this.open(this.openFile())
  }

  resumeReading(): Promise<void> {
    return this.worker ? this.ask('resumeReading') : this.open(this.openFile())
  }

  /** A worker that does not obey is terminated, which stops it just as well. */
  async interrupt(method: 'stopReading' | 'cancelExport'): Promise<void> {
    const { worker } = this
    if (!worker) return
    const answer = worker.call(method)
    // The worker may answer while its export still waits for a helper thread that is stuck.
    const obeyed = Promise.allSettled([answer, method === 'cancelExport' && this.exporting])
    if (await worker.settlesSoon(obeyed)) return answer
    this.lose(worker, STUCK)
    await worker.terminate(STUCK)
  }

  async ask<Method extends keyof SessionService>(
    method: Method,
    ...payload: Parameters<SessionService[Method]>
  ): Promise<Awaited<ReturnType<SessionService[Method]>>> {
    this.openFile()
    if (!this.worker) throw new RowanError(this.lost)
    return await this.worker.call(method, ...payload)
  }

  async export(target: string, mapping: Mapping, replace: Replace): Promise<Summary> {
    // Sent together, so that a cancel cannot come between them and find no export to stop.
    const steps = Promise.all([
      this.worker ? null : this.open(this.openFile()),
      this.ask('export', { target, replace, mapping }),
    ])
    this.exporting = steps
    try {
      return (await steps)[1]
    } finally {
      this.exporting = null
    }
  }

  close(): void {
    this.retire()
    this.file = null
  }

  /** Resolves when all workers and their files are gone. */
  async shutDown(): Promise<void> {
    this.isShutDown = true
    this.close()
    await Promise.all([...this.retiring, ...this.spares.map((spare) => spare.terminate())])
  }

  openFile(): OpenFile {
    if (!this.file) throw usageError('No file is open.')
    return this.file
  }

  private spareWorker(): SessionWorker {
    this.spares[0] ??= this.startWorker()
    return this.spares[0]
  }

  /** Once the open file's worker has gone quiet, another is made ready for the next file. */
  private receive(event: SessionNews): void {
    clearTimeout(this.quiet)
    this.quiet = setTimeout(() => this.spares.length === 0 && this.warmUp(), QUIET_MS).unref()
    this.options.onEvent(event)
  }

  private startWorker(): SessionWorker {
    const { script, patienceMs } = this.options
    const worker: SessionWorker = new WorkerClient({
      script,
      patienceMs,
      service: { name: 'session' },
      onEvent: (event) => worker === this.worker && this.receive(event),
      onDeath: (problem) => this.lose(worker, problem),
    })
    return worker
  }

  private lose(worker: SessionWorker, problem: Problem): void {
    this.spares = this.spares.filter((spare) => spare !== worker)
    if (worker !== this.worker) return
    this.worker = null
    this.lost = problem
    this.options.onLost(problem)
  }

  private retire(when?: 'at once'): void {
    const { worker } = this
    if (!worker) return
    this.worker = null
    const retired = when ? worker.terminate() : this.keepOrEnd(worker)
    const gone: Promise<void> = retired.finally(() => this.retiring.delete(gone))
    this.retiring.add(gone)
  }

  /**
   * A worker that closes its file cleanly becomes a spare, so two workers take turns. Electron can abort after ending
   * many threads: https://github.com/electron/electron/issues/47986
   */
  private async keepOrEnd(worker: SessionWorker): Promise<void> {
    const closed = worker.call('close').catch(() => false)
    const isFit = (await worker.settlesSoon(closed)) && (await closed) && worker.isIdle
    const hasRoom = this.spares.length + (this.worker ? 1 : 0) < MOST_WORKERS
    if (isFit && hasRoom && !this.isShutDown) this.spares.push(worker)
    else await worker.terminate()
  }
}
