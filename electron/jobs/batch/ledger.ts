import { appendFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import * as z from 'zod'
import type { Outcome } from '../../../shared/jobs'
import { outputFault } from '../../files/faults'
import { writeFileSafely } from '../../files/safe-file'
import { checkVersion, parseJsonOrNull, readStoredText, STORED_VERSION } from '../stored-file'
import { outcomeShape } from '../stored-shapes'

const WHAT = 'This list of finished files'
const HEADER = JSON.stringify({ version: STORED_VERSION })
/** Lines that later ones have replaced are dropped once there are this many more of them than of current ones. */
const SPARE_LINES = 1000

const entryShape = z.object({
  /** `Input.name`. */
  name: z.string(),
  /** The input's path from the output folder, so that the two may move together. */
  source: z.string(),
  stem: z.string(),
  /** A write has begun and not been seen to end: whatever is at the output's place may be its work. */
  writing: z.boolean().optional(),
  done: z
    .object({
      /** The input's stamp from before it was read. */
      input: z.string(),
      mapping: z.string(),
      /** By file name, the stamp of each file that was written. */
      outputs: z.array(z.tuple([z.string(), z.string()])),
      outcome: outcomeShape,
    })
    .optional(),
})

export type LedgerEntry = z.output<typeof entryShape>

export function ledgerPathIn(folder: string): string {
  return join(folder, '.rowan-done.jsonl')
}

/** Changes whenever the file does. Empty when the file cannot be reached. */
export function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    return stats ? `${stats.size}@${stats.mtimeMs}` : ''
  } catch {
    return ''
  }
}

/**
 * Which inputs have been converted into a folder, and to what. Lines are only ever added, and an input's last line
 * counts: so a kill can cost no more than a line, and two runs can share the file.
 */
export class Ledger {
  readonly entries = new Map<string, LedgerEntry>()
  private hasHeader = false

  private constructor(private readonly path: string) {}

  static async open(path: string): Promise<Ledger> {
    const ledger = new Ledger(path)
    const [header, ...lines] = (readStoredText(path) ?? '').split('\n').filter((line) => line !== '')
    if (header === undefined) return ledger
    checkVersion(parseJsonOrNull(header), path, WHAT)
    ledger.hasHeader = true
    for (const line of lines) {
      // A line that was cut short only makes its file count as unfinished.
      const { data } = entryShape.safeParse(parseJsonOrNull(line))
      if (data) ledger.entries.set(data.name, data)
    }
    if (lines.length > 2 * ledger.entries.size + SPARE_LINES) {
      await writeFileSafely(path, [HEADER, ...[...ledger.entries.values()].map(printEntry)].join('\n'))
    }
    return ledger
  }

  /** Adds lines to the file. `entries` stays as it was read. */
  note(entries: LedgerEntry[]): void {
    if (entries.length === 0) return
    const lines = [...(this.hasHeader ? [] : [HEADER]), ...entries.map(printEntry)]
    try {
      // The line end comes first, so that what follows a line that was cut short is still a line of its own.
      appendFileSync(this.path, `\n${lines.join('\n')}`)
    } catch (error) {
      throw outputFault(error, this.path)
    }
    this.hasHeader = true
  }
}

function printEntry({ done, ...entry }: LedgerEntry): string {
  return JSON.stringify({ ...entry, done: done && { ...done, outcome: withoutEmptyFields(done.outcome) } })
}

function withoutEmptyFields(outcome: Outcome): Partial<Outcome> {
  return Object.fromEntries(
    Object.entries(outcome).filter(([, value]) => (Array.isArray(value) ? value.length : value)),
  )
}
