import { setImmediate as nextTurn } from 'node:timers/promises'
import { type Problem, toProblem } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import type { Outcome } from '../../../shared/jobs'
import type { Mapping } from '../../../shared/mapping'
import { convert, type RunOptions, SharedPlans } from '../../engine'
import type { FileTarget } from '../../files/destination'
import { claimFolder, type FolderClaim } from '../../files/folder-claim'
import { outcomeOf } from './batch-totals'

/**
 * Files that are started together take turns at every `await`: all are read, then all are guessed at, and so on. That
 * keeps the code of each step in the processor's caches. No more than these are in memory at once.
 */
const IN_STEP = 8

/** What holds for all the files of a batch. */
export interface Batch {
  mapping: Mapping
  folder: string
  options: Omit<RunOptions, 'signal' | 'onProgress'>
}

export interface GroupFile {
  /** Among the batch's inputs. */
  index: number
  input: Input
  target: FileTarget
}

export type FileResult = { outcome: Outcome } | { problem: Problem }

export interface Converter {
  /** Resolves, and never rejects, once the outputs are in place and on the disk. `onProgress` may never be called. */
  convert(files: GroupFile[], onProgress?: RunOptions['onProgress']): Promise<FileResult[]>
  cancel(index: number): void
}

/** One thread's part in a batch. Its files share their plans, and a group shares one lock file. */
export class GroupConverter implements Converter {
  private readonly plans = new SharedPlans()
  private readonly controllers = new Map<number, AbortController>()
  /** Groups start one after another. Side by side they would end together, and all wait for the disk at once. */
  private started: Promise<unknown> = Promise.resolve()

  constructor(private readonly batch: Batch) {}

  async convert(files: GroupFile[], onProgress?: RunOptions['onProgress']): Promise<FileResult[]> {
    for (const { index } of files) this.controllers.set(index, new AbortController())
    const started = this.started.then(() => this.start(files, onProgress))
    this.started = started
    const { results, claim } = await started
    return Promise.all(results).finally(claim?.release)
  }

  cancel(index: number): void {
    this.controllers.get(index)?.abort()
  }

  private async start(files: GroupFile[], onProgress: RunOptions['onProgress']) {
    const claim = files.length > 1 ? await claimFolder(this.batch.folder) : undefined
    const results: Promise<FileResult>[] = []
    for (let at = 0; at < files.length; at += IN_STEP) {
      // Small files never wait for anything, and would keep cancels and finished flushes from being heard.
      await nextTurn()
      const written = (file: GroupFile) =>
        new Promise<void>((onWritten) => results.push(this.convertFile(file, claim, { onProgress, onWritten })))
      await Promise.all(files.slice(at, at + IN_STEP).map(written))
    }
    return { results, claim }
  }

  private async convertFile(
    { index, input, target }: GroupFile,
    claim: FolderClaim | undefined,
    { onProgress, onWritten }: Pick<RunOptions, 'onProgress' | 'onWritten'>,
  ): Promise<FileResult> {
    const { mapping, options } = this.batch
    const { signal } = this.controllers.get(index) as AbortController
    const request = { inputs: [input], mapping, target: Object.assign({ claim }, target) }
    const control = Object.assign({ outcomeOnly: true, plans: this.plans, signal, onProgress, onWritten }, options)
    try {
      signal.throwIfAborted()
      return { outcome: outcomeOf(await convert(request, control)) }
    } catch (error) {
      onWritten?.()
      return { problem: toProblem(error) }
    } finally {
      this.controllers.delete(index)
    }
  }
}
