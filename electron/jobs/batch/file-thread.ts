import { type MessagePort, Worker } from 'node:worker_threads'
import { toProblem } from '../../../shared/errors'
import { clearAfterThread } from '../../files/safe-file'
import { type Batch, type Converter, type FileResult, GroupConverter, type GroupFile } from './convert-group'

/** A `batch` of null says that the last one is over. */
type Call = { batch: Batch | null } | { id: number; files: GroupFile[] } | { cancel: number }
type Answer = { id: number; results: FileResult[] }

/** Kept for the next batch rather than ended, for the same reason as the engine's: see `helper-thread.ts`. */
const idle = new Set<FileThread>()

/** Converts groups of small files in another thread, since each file is too small for the engine to share out. */
export class FileThread implements Converter {
  /** False when it could not start. */
  readonly ready: Promise<boolean>
  isAlive = true
  private readonly worker: Worker
  private readonly calls = new Map<number, (results: FileResult[] | null) => void>()
  private lastId = 0
  private cause: unknown = new Error('a helper thread stopped')

  /** `script` calls `serveFiles` when it is run in a worker thread with no `workerData`. */
  static take(script: string, { mapping, folder, options: { fastLane, threadScript } }: Batch): FileThread {
    const thread = [...idle].find((other) => other.script === script) ?? new FileThread(script)
    idle.delete(thread)
    thread.worker.ref()
    thread.send({ batch: { mapping, folder, options: { fastLane, threadScript, threads: 1 } } })
    return thread
  }

  private constructor(private readonly script: string) {
    this.worker = new Worker(script)
    clearAfterThread(this.worker)
    this.ready = new Promise((resolve) => {
      this.worker.on('message', (message: Answer | 'ready') =>
        message === 'ready' ? resolve(true) : this.calls.get(message.id)?.(message.results),
      )
      this.worker.on('error', (error) => {
        this.cause = error
      })
      this.worker.on('exit', () => {
        this.isAlive = false
        idle.delete(this)
        resolve(false)
        for (const answer of this.calls.values()) answer(null)
      })
    })
  }

  async convert(files: GroupFile[]): Promise<FileResult[]> {
    const id = ++this.lastId
    this.send({ id, files })
    const results = this.isAlive
      ? await new Promise<FileResult[] | null>((resolve) => this.calls.set(id, resolve))
      : null
    this.calls.delete(id)
    // If the thread has stopped, its files are tried again in the calling one.
    return results ?? files.map(() => ({ problem: { ...toProblem(this.cause), passing: true } }))
  }

  cancel(index: number): void {
    this.send({ cancel: index })
  }

  /** Call it once all its files are done. */
  giveBack(): void {
    this.send({ batch: null })
    this.worker.unref()
    if (this.isAlive) idle.add(this)
  }

  private send(call: Call): void {
    this.worker.postMessage(call)
  }
}

/** The other end of a `FileThread`. */
export function serveFiles(port: MessagePort): void {
  let converter: Converter | null = null
  port.on('message', async (call: Call) => {
    if ('batch' in call) converter = call.batch && new GroupConverter(call.batch)
    else if ('cancel' in call) converter?.cancel(call.cancel)
    else port.postMessage({ id: call.id, results: await (converter as Converter).convert(call.files) } satisfies Answer)
  })
  port.postMessage('ready')
}
