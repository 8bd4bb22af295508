import type { Database } from '../../../shared/database'
import { RowanError } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import type { OutputOptions } from '../../../shared/mapping'
import type { Target } from '../../files/target'
import type { TableSpec } from '../plan/table-spec'

export interface DatabaseTarget extends Database {
  /** The same for every try at one job, so that a try can tell what an earlier one loaded. */
  run: string
  /** A file counts as loaded once any run has loaded it, and not only this one. */
  once: boolean
  /** New columns get their types only after all the rows, which is slower but cannot fail: see `WrongTypeGuess`. */
  typesLast?: boolean
}

/** Where an export goes: a file, a stream, or with the format `database` the tables of a database. */
export type ExportTarget = Target | DatabaseTarget

export function isDatabase(target: ExportTarget): target is DatabaseTarget {
  return 'location' in target
}

export interface ExportRequest {
  tables: TableSpec[]
  options: OutputOptions
  inputs: Input[]
  signal?: AbortSignal
}

/** The database has a note of this input, by the rule of `DatabaseTarget.once`, so nothing was loaded. */
export class AlreadyLoaded extends RowanError {}

/** Later rows did not fit the types that the first ones gave a new table. The load must be done again with `typesLast`. */
export class WrongTypeGuess extends Error {}
