import { readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { declaredEncoding, readLayout } from '../../../input/encodings/layout'
import { withLineFeeds } from './syntax'

const LARGEST_BYTES = 16 * 1024 * 1024

function decode(bytes: Buffer): string {
  const { encoding, start, text } = readLayout(bytes)
  const as = (label: string) => new TextDecoder(label, { fatal: true }).decode(bytes.subarray(start))
  try {
    return as(encoding ?? 'utf-8')
  } catch {
    return as(declaredEncoding(text) ?? 'utf-8')
  }
}

/**
 * The text of the `.dtd` file in `folder` that has the last name of `systemId`, or null. The rest of the
 * identifier is never followed, so a document cannot have any other file opened, nor any address.
 */
export function readDtdFile(systemId: string, folder: string | null): string | null {
  if (folder === null) return null
  try {
    const name =
      decodeURIComponent(systemId)
        .split(/[/\\:]/)
        .at(-1) ?? ''
    if (!/\.dtd$/i.test(name)) return null
    const path = realpathSync(join(folder, name))
    if (dirname(path) !== realpathSync(folder) || !/\.dtd$/i.test(path)) return null
    const stats = statSync(path)
    return stats.isFile() && stats.size <= LARGEST_BYTES ? withLineFeeds(decode(readFileSync(path))) : null
  } catch {
    // Missing, locked or undecodable: the caller's notice says that it was not read.
    return null
  }
}
