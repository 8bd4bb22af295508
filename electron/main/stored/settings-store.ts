import * as z from 'zod'
import { type Problem, toProblem } from '../../../shared/errors'
import { defaultMapping } from '../../../shared/mapping'
import { outputOptionsSchema } from '../../../shared/mapping-schema'
import { readStored, writeStored } from '../../jobs/stored-file'

const preferencesSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  output: outputOptionsSchema,
  sidebarWidth: z.number().positive().nullable(),
})

export const preferenceChangeSchema = z.object({
  theme: preferencesSchema.shape.theme.exactOptional(),
  output: preferencesSchema.shape.output.exactOptional(),
  sidebarWidth: preferencesSchema.shape.sidebarWidth.exactOptional(),
})

const bounds = z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() })

const settingsSchema = z.object({
  preferences: preferencesSchema,
  /** Paths, the latest first. */
  recent: z.array(z.string()),
  window: z.object({ bounds, maximized: z.boolean() }).nullable(),
  /** Where each kind of dialog was last used. */
  folders: z.partialRecord(z.enum(['open', 'export', 'preset']), z.string()),
})

export type Settings = z.infer<typeof settingsSchema>

function defaultSettings(): Settings {
  // Excel takes a CSV file for UTF-8 only when it has a byte-order mark.
  const output = { ...defaultMapping().output, bom: true }
  return { preferences: { theme: 'system', output, sidebarWidth: null }, recent: [], window: null, folders: {} }
}

/** What Rowan remembers between runs. A file that it cannot read is left alone, and the settings last until it quits. */
export class SettingsStore {
  current = defaultSettings()
  readonly problem: Problem | null = null
  /** Resolves when every change so far is on disk, or has failed. */
  saved: Promise<void> = Promise.resolve()
  private hasFailed = false

  constructor(
    private readonly path: string,
    private readonly onFirstFailure: (problem: Problem) => void,
  ) {
    try {
      this.current = readStored(path, settingsSchema, 'The settings file') ?? this.current
    } catch (error) {
      const problem = toProblem(error)
      this.problem = { ...problem, message: `${problem.message} Until then, changes to the settings are not saved.` }
    }
  }

  update(change: Partial<Settings>): void {
    const before = JSON.stringify(this.current)
    this.current = { ...this.current, ...change }
    if (this.problem || JSON.stringify(this.current) === before) return
    this.saved = writeStored(this.path, this.current).catch((error) => {
      const problem = toProblem(error)
      if (!this.hasFailed)
        this.onFirstFailure({ ...problem, message: `The settings were not saved. ${problem.message}` })
      this.hasFailed = true
    })
  }
}
