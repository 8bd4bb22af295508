import { RowanError } from '../../../shared/errors'
import type { Input } from '../../../shared/input'
import { isHidden } from '../../files/folder-entries'
import { noXmlAmong, unreadable } from '../../files/read-faults'
import type { ZipDirectory } from './bytes/zip-directory'
import { readLayout } from './encodings/layout'
import { openBytes } from './open-bytes'
import { whatElseItIs } from './recognise'

export const XML_NAME = /\.xml(\.p7m)*(\.gz)?$/i
/** Schemas, style sheets and pages travel with the data, and are markup too. */
const COMPANION_NAME = /\.(xsd|xslt?|dtd|ent|rng|sch|svg|x?html?|md|rels)$/i

/**
 * Whether a file found in a folder or a zip file is one to convert. One named `.xml` always is, so that damage
 * to it is reported; others go by their content.
 */
export async function isXmlData(input: Input): Promise<boolean> {
  const name = input.member ?? input.path
  if (XML_NAME.test(name)) return true
  if (COMPANION_NAME.test(name)) return false
  try {
    const { bytes, head } = await openBytes(input, onlyXmlMember)
    await bytes.release()
    const { text } = readLayout(head)
    return /^\s*</.test(text) && whatElseItIs(head, text, true) === null
  } catch (error) {
    if (error instanceof RowanError) return false
    throw error
  }
}

export async function sortMembers(
  archive: Input,
  directory: ZipDirectory,
  isWanted = isXmlData,
): Promise<{ xml: string[]; other: string[] }> {
  const xml: string[] = []
  const other: string[] = []
  for (const member of directory.keys()) {
    if (isHidden(member)) continue
    const list = (await isWanted({ ...archive, member })) ? xml : other
    list.push(member)
  }
  return { xml, other }
}

/** For a zip file that is opened as if it were one document. */
export async function onlyXmlMember(archive: Input, directory: ZipDirectory): Promise<string> {
  const { xml, other } = await sortMembers(archive, directory)
  if (xml.length === 1) return xml[0]
  if (xml.length > 1) {
    throw unreadable(archive.name, `The zip file holds ${xml.length} XML files, and only one can be read here.`)
  }
  // Opening it gives the better message: a password, or what it is instead.
  if (other.length === 1) return other[0]
  throw noXmlAmong(other, archive.name, 'The zip file holds no XML file.')
}
