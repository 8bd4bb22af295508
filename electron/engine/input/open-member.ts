import type { Input } from '../../../shared/input'
import { unreadable } from '../../files/read-faults'
import type { Bytes } from './bytes/bytes'
import type { DiskFile } from './bytes/disk-file'
import { readZipDirectory, type ZipDirectory } from './bytes/zip-directory'
import { openZipMember } from './bytes/zip-member'

/** Names the member to read of a zip file that is opened as if it were one document. */
export type PickMember = (archive: Input, directory: ZipDirectory) => Promise<string>

/** The member of a zip file that the input names, or else the one that `pick` does. */
export async function openMember(
  file: DiskFile,
  input: Input,
  pick: PickMember,
): Promise<{ bytes: Bytes; length: number }> {
  const directory = await readZipDirectory(file, input.name)
  const member = input.member ?? (await pick(input, directory))
  const entry = directory.get(member)
  if (!entry) throw unreadable(input.name, `The zip file holds nothing called "${member}".`)
  return { bytes: await openZipMember(file, entry, input.name), length: entry.uncompressedSize }
}
