import { open } from 'node:fs/promises'
import { join } from 'node:path'
import type { Input } from '../../../shared/input'
import { readFault } from '../../files/read-faults'
import { makeTemporaryFolder, type TemporaryFolder, temporaryFault } from '../../files/temporary-folder'

async function* chunksOf(stream: AsyncIterable<Uint8Array | string>, name: string) {
  try {
    yield* stream
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall ? readFault(error, name) : error
  }
}

/** Copies a stream to a temporary file, since an input may be read twice and a stream only once. */
export async function spoolStream(
  stream: AsyncIterable<Uint8Array | string>,
  name = 'stdin',
): Promise<{ input: Input; remove(): Promise<void> }> {
  let folder: TemporaryFolder | undefined
  try {
    folder = await makeTemporaryFolder()
    const path = join(folder.path, 'stdin')
    const file = await open(path, 'wx')
    try {
      for await (const chunk of chunksOf(stream, name)) await file.writeFile(chunk)
    } finally {
      await file.close()
    }
    return { input: { path, name }, remove: folder.remove }
  } catch (error) {
    await folder?.remove()
    throw temporaryFault(error, name)
  }
}
