import { basename, dirname } from 'node:path'
import type { Input } from '../../../shared/input'
import type { OutputFormat } from '../../../shared/mapping'
import { FILE_FORMATS, formatOfPath, OUTPUT_FORMATS } from '../../../shared/output-formats'
import { samplePath } from '../opening/sample'
import { pickTarget } from './dialogs'

/** The folder of the input, unless that is Rowan's own. */
export function folderOfInputs([{ path }]: Input[]): string | undefined {
  return path === samplePath() ? undefined : dirname(path)
}

/** As on the command line, the extension that the user types has the last word on the format. */
export async function pickExportTarget(
  inputs: Input[],
  format: OutputFormat,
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
  return path === null ? null : { path, format: formatOfPath(path) ?? format }
}

function stemOf(inputs: Input[]): string {
  const [{ path, query }] = inputs
  if (query !== undefined) return 'query'
  if (inputs.some((input) => input.path !== path)) return 'merged'
  return basename(path).replace(/(?<=.)(\.[a-z][a-z\d]*)?(\.p7m)*(\.gz|\.zip)?$/i, '')
}
