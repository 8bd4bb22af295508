import { readFileSync } from 'node:fs'
import * as z from 'zod'
import { type Problem, toProblem } from '../../../shared/errors'
import { defaultMapping } from '../../../shared/mapping'
import { outputOptionsSchema } from '../../../shared/mapping-schema'
import { writeFileSafely } from '../../engine/output/safe-file'

const VERSION = 1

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

/** The settings, or what is wrong with the file. */
function read(path: string): Settings | string {
  let stored: unknown
  try {
    stored = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ENOENT') return defaultSettings()
    return code ? `cannot be read (${code})` : 'is damaged'
  }
  const version = z.object({ version: z.int() }).safeParse(stored).data?.version ?? 0
  if (version > VERSION) return 'is from a newer version of Rowan'
  return (version === VERSION && settingsSchema.safeParse(stored).data) || 'is damaged'
}

/** What Rowan remembers between runs. A file that it cannot read is left alone, and the settings last until it quits. */
export class SettingsStore {
  current: Settings
  readonly problem: Problem | null = null
  /** Resolves when every change so far is on disk, or has failed. */
  saved: Promise<void> = Promise.resolve()
  private hasFailed = false

  constructor(
    private readonly path: string,
    private readonly onFirstFailure: (problem: Problem) => void,
  ) {
    const found = read(path)
    this.current = typeof found === 'string' ? defaultSettings() : found
    if (typeof found !== 'string') return
    const outcome = 'It is left as it is, and changes to the settings are not saved. To start afresh, move it away.'
    this.problem = { kind: 'unreadable-input', file: path, message: `The settings file ${path} ${found}. ${outcome}` }
  }

  update(change: Partial<Settings>): void {
    const before = JSON.stringify(this.current)
    this.current = { ...this.current, ...change }
    if (this.problem || JSON.stringify(this.current) === before) return
    const text = `${JSON.stringify({ version: VERSION, ...this.current }, null, 2)}\n`
    this.saved = writeFileSafely(this.path, text).catch((error) => {
      const problem = toProblem(error)
      if (!this.hasFailed)
        this.onFirstFailure({ ...problem, message: `The settings were not saved. ${problem.message}` })
      this.hasFailed = true
    })
  }
}
