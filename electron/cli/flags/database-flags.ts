import { type Command, Option } from 'commander'
import { usageError } from '../../../shared/errors'
import { IF_EXISTS, type IfExists, type Mapping } from '../../../shared/mapping'
import { isUrl } from '../../../shared/server-url'

export interface DatabaseFlags {
  ifExists?: IfExists
  upsertKey?: string[]
}

export function addDatabaseFlags(command: Command): void {
  command.addOption(new Option('--if-exists <MODE>', 'for a table that the database has already').choices(IF_EXISTS))
  command.option(
    '--upsert-key <COLUMN>',
    'a column that tells which row to update; repeat it for several',
    (name, names: string[] = []) => [...names, name],
  )
}

/**
 * Decides whether `-o` names a database whose tables are to be loaded. A SQLite file is one only when a mode is given,
 * by a flag or by a preset that loads; otherwise it is written whole, like any other file.
 */
export function withDatabaseFlags(
  mapping: Mapping,
  flags: DatabaseFlags & { output?: string; format?: string; force?: boolean },
  presetLoads: boolean,
): Mapping {
  const { output } = mapping
  const place = flags.output === '-' ? undefined : flags.output
  const isServer = place !== undefined && isUrl(place)
  const hasMode = flags.ifExists !== undefined || flags.upsertKey !== undefined
  if (isServer && flags.format !== undefined && flags.format !== 'database') {
    throw usageError(`A database takes tables, and not --format ${flags.format}.`)
  }
  const loads =
    isServer ||
    output.format === 'database' ||
    (output.format === 'sqlite' && (hasMode || (presetLoads && !flags.format)))
  if (!loads && !hasMode) return mapping
  if (!loads || place === undefined) {
    throw usageError(
      'Name the database to load with -o: postgres://user@host/database, mysql://user@host/database or a .sqlite file.',
    )
  }
  const unflagged = flags.upsertKey ? 'upsert' : flags.force && output.ifExists === 'fail' ? 'replace' : output.ifExists
  const ifExists = flags.ifExists ?? unflagged
  const upsertKey = flags.upsertKey ?? (ifExists === 'upsert' ? output.upsertKey : [])
  if (ifExists === 'upsert' && upsertKey.length === 0)
    throw usageError('An upsert needs a key. Name its column with --upsert-key.')
  if (ifExists !== 'upsert' && upsertKey.length > 0) throw usageError('--upsert-key goes with --if-exists upsert.')
  return { ...mapping, output: { ...output, format: 'database', ifExists, upsertKey } }
}
