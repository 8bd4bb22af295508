import { type MessagePort, Worker } from 'node:worker_threads'
import { type Problem, RowanError, toProblem } from '../../../shared/errors'
import type { Outcome } from '../../../shared/jobs'
import { type ConvertRequest, convert, type RunOptions } from '../../engine'
import { clearAfterThread } from '../../files/safe-file'
import { outcomeOf } from './batch-totals'

export type ConvertFile = (request: ConvertRequest, options: RunOptions & { signal: AbortSignal }) => Promise<Outcome>

/** Without a request, it cancels the call with that id. */
type Call = { id: number; request?: ConvertRequest; fastLane?: boolean; threadScript?: string }
type Answer = { id: number; outcome: Outcome } | { id: number; problem: Problem }

export const convertHere: ConvertFile = async (request, options) =>
  outcomeOf(await convert(request, { outcomeOnly: true, ...options }))

/** Kept for the next batch rather than ended, for the same reason as the engine's: see `helper-thread.ts`. */
const idle = new Set<FileThread>()

/** Converts whole small files in another thread, since each is too small for the engine to share out. */
export class FileThread {
  /** False when it could not start. */
  readonly ready: Promise<boolean>
  private isAlive = true
  private readonly worker: Worker
  private readonly calls = new Map<number, (answer: Answer) => void>()
  private lastId = 0

  /** `script` calls `serveFiles` when it is run in a worker thread with no `workerData`. */
  static take(script: string): FileThread {
    const thread = [...idle].find((other) => other.script === script) ?? new FileThread(script)
    idle.delete(thread)
    thread.worker.ref()
    return thread
  }

  private constructor(private readonly script: string) {
    this.worker = new Worker(script)
    clearAfterThread(this.worker)
    let cause: unknown = new Error('a helper thread stopped')
    this.ready = new Promise((resolve) => {
      this.worker.on('message', (message: Answer | 'ready') =>
        message === 'ready' ? resolve(true) : this.calls.get(message.id)?.(message),
      )
      this.worker.on('error', (error) => {
        cause = error
      })
      this.worker.on('exit', () => {
        this.isAlive = false
        idle.delete(this)
        resolve(false)
        // Its files are tried again, in the calling thread.
        for (const [id, answer] of this.calls) answer({ id, problem: { ...toProblem(cause), passing: true } })
      })
    })
  }

  readonly convert: ConvertFile = async (request, options) => {
    if (!this.isAlive) return convertHere(request, options)
    const { signal, fastLane, threadScript } = options
    const id = ++this.lastId
    const cancel = () => this.worker.postMessage({ id } satisfies Call)
    this.worker.postMessage({ id, request, fastLane, threadScript } satisfies Call)
    signal.addEventListener('abort', cancel)
    const answer = await new Promise<Answer>((resolve) => this.calls.set(id, resolve))
    signal.removeEventListener('abort', cancel)
    this.calls.delete(id)
    if ('problem' in answer) throw new RowanError(answer.problem)
    return answer.outcome
  }

  /** Call it once all its files are done. */
  giveBack(): void {
    this.worker.unref()
    if (this.isAlive) idle.add(this)
  }
}

/** The other end of a `FileThread`. */
export function serveFiles(port: MessagePort): void {
  const running = new Map<number, AbortController>()
  port.on('message', async ({ id, request, fastLane, threadScript }: Call) => {
    if (!request) return running.get(id)?.abort()
    const controller = new AbortController()
    running.set(id, controller)
    const answer: Answer = await convertHere(request, {
      fastLane,
      threadScript,
      threads: 1,
      signal: controller.signal,
    }).then(
      (outcome) => ({ id, outcome }),
      (error) => ({ id, problem: toProblem(error) }),
    )
    running.delete(id)
    port.postMessage(answer)
  })
  port.postMessage('ready')
}
