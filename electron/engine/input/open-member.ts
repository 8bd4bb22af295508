import type { Input } from '../../../shared/input'
import { unreadable } from '../../files/read-faults'
import type { Bytes } from './bytes/bytes'
import type { DiskFile } from './bytes/disk-file'
import { ReadAhead } from './bytes/read-ahead'
import { readZipDirectory, type ZipDirectory } from './bytes/zip-directory'
import { openZipMember } from './bytes/zip-member'

/** Names the member to read of a zip file that is opened as if it were one document. */
export type PickMember = (archive: Input, directory: ZipDirectory) => Promise<string>

const readAheads = new WeakMap<ZipDirectory, ReadAhead>()

/** Members are mostly opened in the order in which they are stored, so one read of the archive serves many. */
function readAheadOf(directory: ZipDirectory): ReadAhead {
  const ahead = readAheads.get(directory) ?? new ReadAhead()
  readAheads.set(directory, ahead)
  return ahead
}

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
  return { bytes: await openZipMember(file, readAheadOf(directory), entry, input.name), length: entry.uncompressedSize }
}
