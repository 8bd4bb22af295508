import { isUtf8 } from 'node:buffer'
import { type Entry, fromRandomAccessReaderPromise, getFileNameLowLevel, RandomAccessReader } from 'yauzl'
import { RowanError } from '../../../../shared/errors'
import { notXml, unreadable } from '../../../files/read-faults'
import type { DiskFile } from './disk-file'
import { ReadAhead } from './read-ahead'

export type ZipDirectory = ReadonlyMap<string, Entry>

type ReadCallback = (error: Error | null, count?: number) => void

/** The members of one archive are opened in a row, and must not each read its whole directory. */
let latest: { key: string; directory: ZipDirectory } | null = null

function entryName(entry: Entry): string {
  // macOS and Linux write UTF-8 names without setting the flag that says so.
  const flags = entry.generalPurposeBitFlag | (isUtf8(entry.fileNameRaw) ? 0x800 : 0)
  return getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, false)
}

/** yauzl reads twice for each entry, and by itself would make a trip to the thread pool for each. */
class DirectoryReader extends RandomAccessReader {
  private readonly ahead = new ReadAhead()

  constructor(private readonly file: DiskFile) {
    super()
  }

  override read(into: Buffer, offset: number, length: number, position: number, done: ReadCallback): void {
    this.ahead
      .part(this.file, position, length)
      .then((part) => done(null, part.copy(into, offset)))
      .catch(done)
  }
}

async function readEntries(file: DiskFile): Promise<ZipDirectory> {
  const directory = new Map<string, Entry>()
  const timesSeen = new Map<string, number>()
  const zip = await fromRandomAccessReaderPromise(new DirectoryReader(file), file.size, {
    decodeStrings: false,
    validateEntrySizes: false,
  })
  for await (const entry of zip.eachEntry()) {
    const written = entryName(entry)
    if (written.endsWith('/')) continue
    // A zip file may hold one name twice.
    let name = written
    let times = timesSeen.get(written) ?? 1
    while (directory.has(name)) name = written.replace(/(\.[^./]*)?$/, ` (${++times})$1`)
    timesSeen.set(written, times)
    directory.set(name, entry)
  }
  return directory
}

/** Office documents are zip files full of XML, but no one who opens one is after that XML. */
function officeKind(directory: ZipDirectory): string | null {
  if (directory.has('[Content_Types].xml')) {
    if (directory.has('xl/workbook.xml') || directory.has('xl/workbook.bin')) {
      return 'This is an Excel workbook, not XML. A spreadsheet program can save it as CSV.'
    }
    if (directory.has('word/document.xml')) return 'This is a Word document, not XML.'
    if (directory.has('ppt/presentation.xml')) return 'This is a PowerPoint presentation, not XML.'
  }
  return directory.has('mimetype') && directory.has('content.xml')
    ? 'This is an OpenDocument workbook or document, not XML. A spreadsheet program can save a workbook as CSV.'
    : null
}

export async function readZipDirectory(file: DiskFile, name: string): Promise<ZipDirectory> {
  const key = `${file.stamp}:${file.path}`
  if (latest?.key === key) return latest.directory
  const directory = await readEntries(file).catch((error) => {
    throw error instanceof RowanError
      ? error
      : unreadable(name, 'The zip file is damaged or cut short. Get a new copy.')
  })
  const office = officeKind(directory)
  if (office) throw notXml(name, office)
  latest = { key, directory }
  return directory
}
