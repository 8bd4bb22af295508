import { statSync, truncateSync } from 'node:fs'
import { RowanError } from '../../../../../shared/errors'
import { LIMITS } from '../../../../../shared/limits'
import type { Mend } from '../../../../../shared/notices'
import { makeTemporaryFolder, type TemporaryFolder, temporaryFault } from '../../../../files/temporary-folder'
import { readPart } from '../../../input/bytes/bytes'
import { DiskFile } from '../../../input/bytes/disk-file'
import type { Source } from '../../../input/source'
import { mendRound, type Round } from './mend-round'
import { KnownNesting } from './nesting/known-nesting'

export interface Mended {
  /** A temporary copy in UTF-8, with every line on its own line number; the original when nothing needed mending. */
  source: Source
  /** The first thousand. */
  mends: Mend[]
  mendCount: number
  /** A temporary text file that lists them all, when there are more. */
  allMendsFile: string | null
  /**
   * Set when the file is cut short. The copy then ends right after its last complete end tag, with elements still
   * open, and this is the text that followed.
   */
  cutTail: string | null
  remove(): Promise<void>
}

export interface MendOptions {
  signal?: AbortSignal
  onProgress?(fraction: number): void
  /** How much is read at a time. The result does not depend on it. */
  blockBytes?: number
  /** Text outside the root elements is kept, as that of a log. */
  isLog?: boolean
}

const BLOCK_BYTES = 1024 * 1024

/** One round does for most files. Mismatched tags take a second, which knows the file's shape from the first. */
async function mendInRounds(source: Source, folder: string, options: MendOptions): Promise<Round> {
  const shared = {
    folder,
    shape: new KnownNesting(),
    signal: options.signal,
    isLog: options.isLog ?? false,
    blockBytes: options.blockBytes ?? BLOCK_BYTES,
  }
  let shown = 0
  // Once a second round is sure to come, what is left of the bar is shared between the two.
  let sure: number | null = null
  const first = await mendRound(source, {
    ...shared,
    learning: true,
    onProgress(fraction, mismatched) {
      if (mismatched) sure ??= shown
      shown = sure === null ? fraction : sure + ((fraction - sure) * (1 - sure)) / (2 - sure)
      options.onProgress?.(shown)
    },
  })
  if (!first.mismatched) return first
  const onProgress = (fraction: number) => options.onProgress?.(shown + fraction * (1 - shown))
  return mendRound(source, { ...shared, learning: false, onProgress })
}

async function takeTail(path: string, name: string, cutAt: number): Promise<string> {
  const file = new DiskFile(path, name, statSync(path))
  if (file.size - cutAt > LIMITS.recordBytes) {
    throw new RowanError({ kind: 'limit', message: 'The file ends in a record of over 256 MB, which is the limit.' })
  }
  const tail = await readPart(file, cutAt, file.size - cutAt)
  truncateSync(path, cutAt)
  return tail.toString()
}

function sourceOfCopy(original: Source, path: string): Source {
  const file = new DiskFile(path, original.name, statSync(path))
  return {
    name: original.name,
    format: original.format,
    folder: original.folder,
    notices: original.notices,
    checkUnchanged: () => original.checkUnchanged(),
    size: file.size,
    encoding: 'utf-8',
    start: 0,
    file: path,
    read: file.read.bind(file),
    fractionAt: file.fractionAt.bind(file),
    release: file.release.bind(file),
  }
}

/** Makes a well-formed copy of a damaged input, and lists each change. */
export function mendSource(source: Source, options: MendOptions = {}): Promise<Mended> {
  return mendInto(source, (folder) => mendInRounds(source, folder, options))
}

/** Gives `mend` a temporary folder to write a copy in, and makes a source of the copy. */
export async function mendInto(
  source: Source,
  mend: (folder: string) => Promise<Pick<Round, 'copy' | 'mends' | 'cutAt'>>,
): Promise<Mended> {
  let folder: TemporaryFolder | undefined
  try {
    folder = await makeTemporaryFolder()
    const { copy, mends, cutAt } = await mend(folder.path)
    const cutTail = cutAt === null ? null : await takeTail(copy, source.name, cutAt)
    if (mends.count === 0) await folder.remove()
    return {
      source: mends.count === 0 ? source : sourceOfCopy(source, copy),
      mends: mends.first,
      mendCount: mends.count,
      allMendsFile: mends.file?.path ?? null,
      cutTail,
      remove: folder.remove,
    }
  } catch (error) {
    await folder?.remove()
    if (error instanceof RowanError) error.problem.file ??= source.name
    throw temporaryFault(error, source.name)
  } finally {
    await source.release()
  }
}
