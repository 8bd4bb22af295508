/** Where in an input something is. Lines and columns start at 1; a column counts characters. */
export interface Place {
  line: number
  column: number
  /** Part of that line, and under it a line with a caret at the column. */
  excerpt?: string
}

/** One way in which a file breaks its schema. */
export interface Violation {
  line: number
  message: string
  /** The lines around it. */
  source: { firstLine: number; lines: string[] }
}

export type ProblemKind =
  | 'unreadable-input'
  | 'not-xml'
  | 'encoding'
  | 'malformed'
  | 'invalid'
  | 'not-checked'
  | 'external-entity'
  | 'limit'
  | 'input-changed'
  | 'usage'
  | 'preset'
  | 'output'
  | 'cancelled'
  | 'internal'

/** The way forward. The command line words it as a flag, the window as a button. */
export type Remedy =
  | { action: 'repair' }
  | { action: 'choose-encoding'; suggestions: string[] }
  | { action: 'choose-record'; suggestion?: string }
  | { action: 'join-repeat'; path: string }
  | { action: 'read-as-csv' }
  | { action: 'read-as-log' }
  /** The folder or zip file has CSV files, which it gives only when asked. */
  | { action: 'list-csv' }
  | { action: 'overwrite' }
  | { action: 'choose-if-exists' }
  | { action: 'choose-output-encoding' }

/** An error as plain data, so that it can cross threads and processes and be stored. */
export interface Problem {
  kind: ProblemKind
  /** Whole sentences in a user's words. It names no flag or button: `remedy` does. */
  message: string
  file?: string
  place?: Place
  remedy?: Remedy
  /** With kind `invalid`: the first hundred, by line. */
  violations?: Violation[]
  /** The fault may pass by itself, as with a locked or busy file. */
  passing?: boolean
}

export class RowanError extends Error {
  readonly problem: Problem

  constructor(problem: Problem) {
    super(problem.message)
    this.name = 'RowanError'
    this.problem = problem
  }
}

export function usageError(message: string, remedy?: Remedy): RowanError {
  return new RowanError({ kind: 'usage', message, remedy })
}

export function toProblem(error: unknown): Problem {
  if (error instanceof RowanError) return error.problem
  if (error instanceof Error && error.name === 'AbortError') return { kind: 'cancelled', message: 'Cancelled.' }
  const detail = error instanceof Error ? error.message : String(error)
  return { kind: 'internal', message: `Rowan ran into a fault of its own: ${detail}` }
}

/** Such a file may be damaged, or be a log with XML on its lines, so the window offers to read it either way. */
export const TEXT_OUTSIDE_ROOT = 'There is text outside the root element.'
