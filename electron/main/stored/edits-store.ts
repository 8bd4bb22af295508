import * as z from 'zod'
import type { FileEdits } from '../../../shared/ipc-values'
import { mappingSchema } from '../../../shared/mapping-schema'
import { readStored, writeStored } from '../../jobs/stored-file'

const FILES_KEPT = 10
/** Edits come in bursts, as while a column is moved with the arrow keys. */
const PAUSE_MS = 1000

const index = z.int().nonnegative()

export const fileEditsSchema = z
  .object({
    mapping: mappingSchema,
    shown: index,
    ticked: z.array(index),
    declined: z.array(z.string()),
    preset: z.object({ name: z.string(), mapping: mappingSchema }).nullable(),
  })
  .refine(({ mapping, shown, ticked }) => Math.max(shown, ...ticked) <= mapping.tables.length)

const storedSchema = z.object({ files: z.array(z.tuple([z.string(), fileEditsSchema])) })

/** The edits to the files last worked on. A stored file that cannot be read is left alone, and they last for this run. */
export class EditsStore {
  /** Oldest first. */
  files: [key: string, edits: FileEdits][] = []
  private isWritable = true
  private timer: NodeJS.Timeout | null = null
  private saved: Promise<void> = Promise.resolve()

  constructor(private readonly path: string) {
    try {
      this.files = readStored(path, storedSchema, 'The file of recent edits')?.files ?? []
    } catch {
      this.isWritable = false
    }
  }

  /** Null forgets the file. */
  keep(key: string, edits: FileEdits | null): void {
    const others = this.files.filter(([other]) => other !== key)
    if (edits) this.set([...others, [key, edits]])
    else if (others.length < this.files.length) this.set(others)
  }

  clear(): void {
    if (this.files.length > 0) this.set([])
  }

  /** Resolves when every change so far is on disk, or has failed. */
  flush(): Promise<void> {
    if (this.timer === null) return this.saved
    clearTimeout(this.timer)
    this.timer = null
    // The settings lie in the same folder, and tell the user when it cannot be written to.
    this.saved = this.saved.then(() => writeStored(this.path, { files: this.files })).catch(() => {})
    return this.saved
  }

  private set(files: EditsStore['files']): void {
    this.files = files.slice(-FILES_KEPT)
    if (this.isWritable) this.timer ??= setTimeout(() => this.flush(), PAUSE_MS)
  }
}
