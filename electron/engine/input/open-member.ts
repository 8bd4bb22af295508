import type { Input } from '../../../shared/input'
import type { Bytes } from './bytes/bytes'
import type { DiskFile } from './bytes/disk-file'
import { readZipDirectory } from './bytes/zip-directory'
import { openZipMember } from './bytes/zip-member'
import { onlyXmlMember } from './pick-xml'
import { unreadable } from './read-faults'

/** The member of a zip file that the input names, or else its only XML member. */
export async function openMember(file: DiskFile, input: Input): Promise<{ bytes: Bytes; length: number }> {
  const directory = await readZipDirectory(file, input.name)
  const member = input.member ?? (await onlyXmlMember(input, directory))
  const entry = directory.get(member)
  if (!entry) throw unreadable(input.name, `The zip file holds nothing called "${member}".`)
  return { bytes: await openZipMember(file, entry, input.name), length: entry.uncompressedSize }
}
