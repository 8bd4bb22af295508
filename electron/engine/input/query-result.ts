import { existsSync } from 'node:fs'
import { open, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { RowanError, usageError } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import { LIMITS } from '../../../shared/limits'
import type { Notice } from '../../../shared/notices'
import { isUrl } from '../../../shared/server-url'
import { uniqueNames } from '../../../shared/unique-names'
import { someOf } from '../../../shared/wording'
import { makeTemporaryFolder, temporaryFault } from '../../files/temporary-folder'
import { withConnection } from '../connections/connect'
import type { QueryBatch, QueryColumn } from '../connections/connection'
import { DiskFile } from './bytes/disk-file'
import type { Source } from './source'

export interface QueryResult {
  /** CSV with commas and line feeds, without a header, and with every cell in quotes. */
  source: Source
  /** No two have the same name. */
  columns: QueryColumn[]
  remove(): Promise<void>
}

const csvOf = ({ rows }: QueryBatch) =>
  rows.map((row) => `"${row.map((cell) => cell?.replaceAll('"', '""') ?? '').join('","')}"\n`).join('')

function nameColumns(columns: QueryColumn[]): { columns: QueryColumn[]; notices: Notice[] } {
  const wanted = columns.map(({ name }, at) => (name.trim() === '' ? `column_${at + 1}` : name))
  const names = uniqueNames(wanted)
  const changed = names.filter((name, at) => name !== wanted[at])
  const message = `The query gives some columns the same name, so they are told apart as ${someOf(changed)}.`
  return {
    columns: columns.map(({ type }, at) => ({ name: names[at], type })),
    notices: changed.length > 0 ? [{ code: 'repeated-names', message }] : [],
  }
}

/** A cell is either filled or empty, so an empty text cannot be kept apart from NULL. */
function emptyTextNotices(columns: QueryColumn[], withEmptyText: Set<number>): Notice[] {
  const names = columns.filter((_, at) => withEmptyText.has(at)).map(({ name }) => name)
  const message = `The query gives empty texts in ${someOf(names)}. They and NULL both become empty cells, which a database stores as NULL.`
  return names.length > 0 ? [{ code: 'empty-texts', message }] : []
}

/** Streams a query's rows into a temporary file, since an input is read more than once and a query should be run once. */
export async function runQuery(
  { path: location, name, query = '' }: Input,
  password: string | undefined,
  signal: AbortSignal,
): Promise<QueryResult> {
  if (query.trim() === '') throw usageError('The query is empty.')
  if (!isUrl(location) && !existsSync(location)) {
    throw new RowanError({ kind: 'unreadable-input', file: name, message: 'There is no such file.' })
  }
  const folder = await makeTemporaryFolder()
  const path = join(folder.path, 'rows')
  try {
    const file = await open(path, 'wx')
    const { columns, notices } = await withConnection({ location, password }, signal, async (connection) => {
      let last: QueryColumn[] = []
      const withEmptyText = new Set<number>()
      for await (const batch of connection.query(query)) {
        if (batch.columns.length === 0)
          throw usageError('The query gives no table. Rowan runs only queries that read, such as SELECT.')
        if (batch.columns.length > LIMITS.columns)
          throw usageError('The query gives more columns than a table can have.')
        last = batch.columns
        for (const at of last.keys()) if (batch.rows.some((row) => row[at] === '')) withEmptyText.add(at)
        await file.writeFile(csvOf(batch))
      }
      const named = nameColumns(last)
      return {
        ...named,
        notices: [...connection.notices, ...named.notices, ...emptyTextNotices(named.columns, withEmptyText)],
      }
    }).finally(() => file.close())
    const disk = new DiskFile(path, name, await stat(path))
    const source: Source = {
      name,
      format: 'csv',
      size: disk.size,
      encoding: 'utf-8',
      notices,
      start: 0,
      file: path,
      folder: null,
      read: disk.read.bind(disk),
      fractionAt: disk.fractionAt.bind(disk),
      checkUnchanged: disk.checkUnchanged.bind(disk),
      release: disk.release.bind(disk),
    }
    return { source, columns, remove: folder.remove }
  } catch (error) {
    await folder.remove()
    // Connections word their faults as those of an output, which is what they mostly serve.
    if (!(error instanceof RowanError) || error.problem.kind !== 'output') throw temporaryFault(error, name)
    throw new RowanError({ ...error.problem, kind: 'unreadable-input', file: undefined })
  }
}
