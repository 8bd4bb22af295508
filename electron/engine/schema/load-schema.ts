import { realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { RowanError, toProblem } from '../../../shared/errors'
import { openSource } from '../input/open-source'
import { readUtf8 } from './read-utf8'

const MOST_BYTES = 64 << 20
const MOST_FILES = 2000
/** A comment or CDATA section, to be passed over; or the start of a tag that names another schema, and that name. */
const REFERENCE =
  /<!--.*?-->|<!\[CDATA\[.*?]]>|(<(?:[^\s:<>]+:)?(?:include|import|redefine|override)(?:\s+[^\s=<>]+\s*=\s*(?:"[^"]*"|'[^']*'))*?\s+schemaLocation\s*=\s*)(?:"([^"]*)"|'([^']*)')/gs
const USES_ID = /\b(?:type|base|itemType)\s*=\s*["'](?:[^"':]+:)?ID["']/

/** A schema with all that it includes and imports. libxml2 is given these texts, and can open nothing else. */
export interface Schema {
  name: string
  /** The first is the schema itself. Each names the others by `fileName`; `shownAs` is its path in the folder. */
  files: { fileName: string; contents: string; shownAs: string }[]
  /** Locations that are not in the folder. An import of one does no harm unless something of it is needed. */
  missing: string[]
  /** Whether it has the type `ID`, whose values must all differ. */
  usesId: boolean
}

export function schemaFault(path: string, message: string, line?: number): RowanError {
  const where = line === undefined ? '' : `, on line ${line}`
  return new RowanError({ kind: 'usage', message: `The schema ${path} cannot be used${where}: ${message}` })
}

/** The file in the folder, or below it, that a location stands for. An address stands for a file of its last name. */
function locate(location: string, from: string, folder: string): string | null {
  try {
    const written = decodeURIComponent(location.trim().replaceAll('&amp;', '&')).replaceAll('\\', '/')
    const isAddress = /^([a-z][a-z\d+.-]*:|\/)/i.test(written)
    const path = isAddress ? join(folder, written.replace(/^.*[/:]/, '')) : join(dirname(from), written)
    const isInside = (inner: string) =>
      relative(folder, inner).split(sep)[0] !== '..' && !isAbsolute(relative(folder, inner))
    if (!isInside(path)) return null
    const real = realpathSync(path)
    return isInside(real) && statSync(real).isFile() ? real : null
  } catch {
    return null
  }
}

async function readSchemaFile(path: string, room: number): Promise<string> {
  const bytes = await openSource({ path, name: basename(path) }, null)
    .then((source) => readUtf8(source, room))
    .catch((error) => Promise.reject(schemaFault(path, toProblem(error).message)))
  if (bytes === 'too-large') throw schemaFault(path, 'With all that it includes, it is larger than 64 MB.')
  if (bytes === 'bad-bytes') throw schemaFault(path, 'Some bytes do not fit its encoding.')
  return Buffer.from(bytes).toString()
}

export async function loadSchema(path: string): Promise<Schema> {
  const schema: Schema = { name: basename(path), files: [], missing: [], usesId: false }
  let room = MOST_BYTES
  // Read first, so that a missing file gets the usual words.
  const first = await readSchemaFile(path, room)
  const paths = [realpathSync(path)]
  const folder = dirname(paths[0])
  for (const [index, file] of paths.entries()) {
    if (index === MOST_FILES) throw schemaFault(path, `It draws on more than ${MOST_FILES} files.`)
    const text = index === 0 ? first : await readSchemaFile(file, room)
    room -= text.length
    schema.usesId ||= USES_ID.test(text)
    const contents = text.replace(REFERENCE, (whole, start?: string, double?: string, single?: string) => {
      if (start === undefined) return whole
      const location = double ?? single ?? ''
      const found = locate(location, file, folder)
      if (found === null && !schema.missing.includes(location)) schema.missing.push(location)
      if (found !== null && !paths.includes(found)) paths.push(found)
      return `${start}"${found === null ? 'missing' : paths.indexOf(found)}.xsd"`
    })
    schema.files.push({ fileName: `${index}.xsd`, contents, shownAs: relative(folder, file) })
  }
  return schema
}
