import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { formatInFolders } from '../../shared/csv-input'
import { databaseAt, databaseLabel } from '../../shared/database'
import { usageError } from '../../shared/errors'
import type { Input } from '../../shared/input'
import type { Mapping } from '../../shared/mapping'
import type { Notice } from '../../shared/notices'
import { isUrl } from '../../shared/server-url'
import { someOf } from '../../shared/wording'
import { listInputs, spoolStream } from '../engine'
import { rememberPaths } from './terminal/file-names'

export interface Gathered {
  inputs: Input[]
  notices: Notice[]
  /** A folder's table has the same columns on a day when it holds only one file. */
  merge: boolean
  /** That of the database whose query is the input. */
  password?: string
}

/** The documents that a command's FILE arguments stand for. The copy of standard input goes when Rowan ends. */
export async function gatherInputs(
  files: string[],
  { member, query }: { member?: string; query?: string },
  mapping: Mapping,
): Promise<Gathered> {
  if (files.includes('')) throw usageError('The name of an input is empty.')
  if (query !== undefined) return queryInput(files, query)
  if (files.some(isUrl)) throw usageError('To read from a database, give a query with --query.')
  let copyOfStdin: string | undefined
  if (files.includes('-')) {
    copyOfStdin = (await spoolStream(process.stdin)).input.path
  }
  const paths = (process.platform === 'win32' ? await withWildcardsExpanded(files) : files).map((file) =>
    file === '-' ? (copyOfStdin as string) : file,
  )
  const listed = await listInputs(paths, formatInFolders(mapping))
  const inputs = member === undefined ? listed.inputs : onlyMember(listed.inputs, member)
  const hasFolder = paths.some(isFolder)
  const given = new Set(paths.map((path) => resolve(path)))
  // A pipe is read from a copy, whose path would mean nothing to the user.
  const isUsersOwn = ({ path }: Input) => path !== copyOfStdin && (given.has(path) || hasFolder)
  rememberPaths(inputs.filter(isUsersOwn))
  return { inputs, notices: member === undefined ? listed.notices : [], merge: inputs.length > 1 || hasFolder }
}

function queryInput(files: string[], query: string): Gathered {
  if (files.length > 1) throw usageError('--query reads one database: a URL or a SQLite file.')
  const { location, password } = databaseAt(files[0])
  const input = { path: isUrl(location) ? location : resolve(location), name: databaseLabel(location), query }
  return { inputs: [input], notices: [], merge: false, password }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

function onlyMember(inputs: Input[], member: string): Input[] {
  const chosen = inputs.filter((input) => input.member === member)
  if (chosen.length > 0) return chosen
  const members = inputs.flatMap((input) => input.member ?? [])
  if (members.length === 0) throw usageError('--member needs a zip file with XML in it.')
  throw usageError(`There is no XML member called ${member}. There are: ${someOf(members)}.`)
}

async function withWildcardsExpanded(files: string[]): Promise<string[]> {
  return files.flatMap((await import('./wildcards')).expandWildcards)
}
