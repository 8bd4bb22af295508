import { randomUUID } from 'node:crypto'
import { join, resolve } from 'node:path'
import * as z from 'zod'
import type { Database } from '../../../shared/database'
import { type Problem, RowanError, toProblem, usageError } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import type { FailedFile, JobFile, Watch, WatchSpec } from '../../../shared/jobs'
import { readStored, writeStored } from '../stored-file'
import { storedWatchShape } from '../stored-shapes'
import { checkWatch, watchFolder } from './watch-folder'

export type StoredWatch = z.output<typeof storedWatchShape>
type Convert = (watch: StoredWatch, inputs: Input[], signal: AbortSignal) => Promise<JobFile[]>
type Status = Pick<Watch, 'nextRunAt' | 'problem'>

const fileShape = z.object({ watches: z.array(storedWatchShape) })

/** The window's watched folders: kept across restarts, and watched while it is open. */
export class SavedWatches {
  /** Why the saved list could not be read. It is then never written. */
  readonly problem: Problem | null = null
  private watches: StoredWatch[] = []
  private readonly active = new Map<string, { stop(): Promise<void>; status: Status }>()
  private readonly path: string
  private lastChange: Promise<unknown> = Promise.resolve()

  constructor(
    stateFolder: string,
    private readonly convert: Convert,
    private readonly failedIn: (id: string) => FailedFile[],
    private readonly databaseAt: (location: string) => Database,
    private readonly onChange: (watches: Watch[]) => void,
  ) {
    this.path = join(stateFolder, 'watches.json')
    try {
      this.watches = readStored(this.path, fileShape, 'The list of watched folders')?.watches ?? []
    } catch (error) {
      this.problem = toProblem(error)
    }
    for (const watch of this.watches) if (!watch.paused) this.start(watch)
  }

  list(): Watch[] {
    return this.watches.map(({ mapping: _mapping, ...watch }) => ({
      ...watch,
      ...(this.active.get(watch.id)?.status ?? { nextRunAt: null, problem: null }),
      failed: this.failedIn(watch.id),
    }))
  }

  async add(spec: WatchSpec): Promise<Watch> {
    const watch = { ...spec, folder: resolve(spec.folder), id: randomUUID(), paused: false }
    await checkWatch(watch, this.databaseAt)
    await this.change((watches) => {
      // Two watches would take each other's list of finished files for their own.
      const other = watches.find(({ outFolder }) => resolve(outFolder) === resolve(watch.outFolder))
      if (other && watch.mapping.output.format !== 'database')
        throw usageError(`${watch.outFolder} already takes the outputs of ${other.folder}. Choose another folder.`)
      return [...watches, watch]
    })
    return this.list().find(({ id }) => id === watch.id) as Watch
  }

  pause(id: string, paused: boolean): Promise<void> {
    return this.change((watches) => watches.map((watch) => (watch.id === id ? { ...watch, paused } : watch)))
  }

  remove(id: string): Promise<void> {
    return this.change((watches) => watches.filter((watch) => watch.id !== id))
  }

  async close(): Promise<void> {
    await this.lastChange
    await Promise.all([...this.active.values()].map(({ stop }) => stop()))
  }

  /** One change at a time, and saved before it takes effect. */
  private change(edit: (watches: StoredWatch[]) => StoredWatch[]): Promise<void> {
    const changed = this.lastChange.then(async () => {
      if (this.problem) throw new RowanError(this.problem)
      const watches = edit(this.watches)
      await writeStored(this.path, { watches })
      this.watches = watches
      const wanted = watches.filter((watch) => !watch.paused)
      for (const [id, { stop }] of this.active) if (!wanted.some((watch) => watch.id === id)) await stop()
      for (const watch of wanted) if (!this.active.has(watch.id)) this.start(watch)
      this.onChange(this.list())
    })
    this.lastChange = changed.catch(() => {})
    return changed
  }

  private start(watch: StoredWatch): void {
    const controller = new AbortController()
    const status: Status = { nextRunAt: null, problem: null }
    const report = (change: Partial<Status>) => {
      Object.assign(status, change)
      if (this.active.has(watch.id)) this.onChange(this.list())
    }
    const ended = watchFolder(watch, {
      signal: controller.signal,
      databaseAt: this.databaseAt,
      convert: (inputs) => this.convert(watch, inputs, controller.signal),
      onNextRun: (nextRunAt) => report({ nextRunAt }),
      onProblem: (problem) => report({ problem }),
    })
    const stop = async () => {
      controller.abort()
      this.active.delete(watch.id)
      await ended
    }
    this.active.set(watch.id, { stop, status })
  }
}
