import { basename, dirname } from 'node:path'
import type { LoadPreview } from '../../../shared/database'
import type { Input } from '../../../shared/input'
import type { OutputFormat } from '../../../shared/mapping'
import { FILE_FORMATS, formatOfPath, OUTPUT_FORMATS } from '../../../shared/output-formats'
import { count, someOf } from '../../../shared/wording'
import { send } from '../ipc'
import { samplePath } from '../opening/sample'
import { choose, exists, pickTarget } from './dialogs'

/** The folder of the input, unless that is Rowan's own. */
export function folderOfInputs([{ path }]: Input[]): string | undefined {
  return path === samplePath() ? undefined : dirname(path)
}

type Inspect = (path: string) => Promise<LoadPreview>

/** The system has asked about replacing a file, which does not tell the user that all of a database's tables go with it. */
async function mayReplaceDatabase(path: string, inspect: Inspect): Promise<boolean> {
  // A file that cannot be read as a database has no tables to tell of.
  const tables = ((await exists(path)) && (await inspect(path).catch(() => null))?.present) || []
  if (tables.length === 0) return true
  const answer = await choose({
    message: `“${basename(path)}” is a database with ${count(tables.length, 'table')}. Add to it, or replace it?`,
    detail: `Replacing the file deletes everything in it: ${someOf(tables)}. Adding keeps what is there.`,
    buttons: ['Cancel', 'Add to It…', 'Replace Whole File'],
  })
  if (answer === 'Add to It…') send('export:add-instead', { path })
  return answer === 'Replace Whole File'
}

/** As on the command line, the extension that the user types has the last word on the format. */
export async function pickExportTarget(
  inputs: Input[],
  format: OutputFormat,
  inspect: Inspect,
): Promise<{ path: string; format: OutputFormat } | null> {
  const chosen = OUTPUT_FORMATS[format]
  // Windows changes the name's extension along with the file type, so there the type is a way to choose the format.
  const others = process.platform === 'win32' ? FILE_FORMATS.filter((other) => other !== chosen) : []
  const path = await pickTarget({
    purpose: 'export',
    title: 'Export',
    stem: stemOf(inputs),
    extension: `.${chosen.extensions[0]}`,
    filters: [
      ...[chosen, ...others].map(({ label, extensions }) => ({ name: label, extensions })),
      { name: 'All files', extensions: ['*'] },
    ],
    near: folderOfInputs(inputs),
  })
  if (path === null) return null
  const target = { path, format: formatOfPath(path) ?? format }
  return target.format !== 'sqlite' || (await mayReplaceDatabase(path, inspect)) ? target : null
}

function stemOf(inputs: Input[]): string {
  const [{ path, query }] = inputs
  if (query !== undefined) return 'query'
  if (inputs.some((input) => input.path !== path)) return 'merged'
  return basename(path).replace(/(?<=.)(\.[a-z][a-z\d]*)?(\.p7m)*(\.gz|\.zip)?$/i, '')
}
