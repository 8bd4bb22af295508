import { readFileSync } from 'node:fs'
import type * as z from 'zod'
import { RowanError } from '../../shared/errors'
import { readFault } from '../files/read-faults'
import { writeFileSafely } from '../files/safe-file'

export const STORED_VERSION = 1

/** Null when there is no such file. */
export function readStoredText(path: string): string | null {
  try {
    return readFileSync(path, 'utf8')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null
    throw readFault(error, path)
  }
}

export function parseJsonOrNull(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return null
  }
}

/** `what` begins the message: "This entry of the history". */
export function checkVersion(value: unknown, path: string, what: string): void {
  const version = (value as { version?: unknown } | null)?.version
  if (version === STORED_VERSION) return
  if (typeof version !== 'number' || version < STORED_VERSION) throw damaged(path, what)
  const message = `${what} is from a newer Rowan, and was left as it is. Update Rowan to use it.`
  throw new RowanError({ kind: 'unreadable-input', file: path, message })
}

export function damaged(path: string, what: string): RowanError {
  const message = `${what} is damaged, and was left as it is. Delete the file to start afresh.`
  return new RowanError({ kind: 'unreadable-input', file: path, message })
}

/** Null when there is no such file. Throws when it is damaged or from a newer Rowan. */
export function readStored<T>(path: string, shape: z.ZodType<T>, what: string): T | null {
  const text = readStoredText(path)
  if (text === null) return null
  const value = parseJsonOrNull(text)
  checkVersion(value, path, what)
  const result = shape.safeParse(value)
  if (!result.success) throw damaged(path, what)
  return result.data
}

export function writeStored(path: string, value: object): Promise<void> {
  return writeFileSafely(path, `${JSON.stringify({ version: STORED_VERSION, ...value })}\n`)
}
