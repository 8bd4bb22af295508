import fs from 'node:fs'
import { join } from 'node:path'
import { findDestination } from '../../files/destination'
import { outputError } from '../../files/faults'
import { type OutputFiles, openOutputFiles } from '../../files/output-files'
import { realPathOf } from '../../files/real-path'
import type { Access } from './connection'

// SQLite in WebAssembly cannot take the locks that other programs use. So Rowan never opens a user's database in its
// place, and checks afterwards that nobody else has changed it.

/** The file that SQLite is given in place of the user's. */
export interface WorkFile {
  path: string
  /** It is a link to the user's file, and so must only be read. */
  isOriginal: boolean
  checkUnchanged(): void
  putInPlace?(): Promise<void>
  attach?: OutputFiles['attach']
  release(): Promise<void>
}

/** The file format's version number for a database with a write-ahead log. */
const WRITE_AHEAD = 2

function watchForChanges(path: string): () => void {
  const stamp = () => {
    const stats = fs.statSync(path, { throwIfNoEntry: false })
    return `${stats?.size}@${stats?.mtimeMs}`
  }
  const before = stamp()
  return () => {
    if (stamp() !== before)
      throw outputError(path, `Another program changed ${path} while Rowan was using it.`, { passing: true })
  }
}

/** A copy beside the database, which takes its place in one step. */
export async function copyToWrite({ location: path, protect = [] }: Access): Promise<WorkFile> {
  const target = { path, overwrite: true, protect }
  if (findDestination(target).kind !== 'file') throw outputError(path, `${path} is not a plain file.`)
  const files = await openOutputFiles(target)
  try {
    checkNotInUse(path)
    const checkUnchanged = watchForChanges(path)
    const { temporary } = await files.workFiles(mostPathBytes())
    if (fs.existsSync(path)) await fs.promises.copyFile(path, temporary)
    async function putInPlace(): Promise<void> {
      checkNotInUse(path)
      checkUnchanged()
      await files.finish()
    }
    return {
      path: temporary,
      isOriginal: false,
      checkUnchanged,
      putInPlace,
      attach: files.attach,
      release: files.abort,
    }
  } catch (error) {
    await files.abort()
    throw error
  }
}

/** A name in `folder` for the database, so that the library's lock is made there. A missing file gives an empty one. */
export async function standInToRead(path: string, folder: string): Promise<WorkFile> {
  const standIn = {
    path: join(folder, 'database'),
    isOriginal: false,
    checkUnchanged: watchForChanges(path),
    release: async () => {},
  }
  if (!fs.existsSync(path)) return standIn
  const real = realPathOf(path)
  if (isLiveLog(`${real}-journal`)) checkNotInUse(path)
  // The latest rows of a database that is open elsewhere are in its log, which only a copy can take in.
  const hasLog = startOfFile(real, 19)[18] === WRITE_AHEAD
  try {
    if (!hasLog) fs.symlinkSync(real, standIn.path)
    // Wine reports success and makes no link.
    if (fs.existsSync(standIn.path)) return { ...standIn, isOriginal: true }
  } catch {
    // Windows lets few users make links.
  }
  await fs.promises.copyFile(real, standIn.path)
  fs.chmodSync(standIn.path, 0o600)
  if (isLiveLog(`${real}-wal`)) await fs.promises.copyFile(`${real}-wal`, `${standIn.path}-wal`)
  standIn.checkUnchanged()
  return { ...standIn, checkUnchanged: () => {} }
}

/** The next program to open the new database would play the old one's log or journal into it, and ruin it. */
export function checkNotInUse(path: string): void {
  if (!fs.statSync(path, { throwIfNoEntry: false })?.isFile()) return
  const realPath = realPathOf(path)
  const log = [`${realPath}-wal`, `${realPath}-journal`].find(isLiveLog)
  if (!log) return
  const message = `${path} is open in another program, or was not closed properly: ${log} is beside it. Close it there, or choose another name.`
  throw outputError(path, message, { passing: true })
}

/** A log that is done with may stay, emptied or with its header zeroed. */
function isLiveLog(path: string): boolean {
  return fs.existsSync(path) && startOfFile(path, 1)[0] !== 0
}

function startOfFile(path: string, length: number): Buffer {
  const start = Buffer.alloc(length)
  const fd = fs.openSync(path, 'r')
  try {
    fs.readSync(fd, start)
  } finally {
    fs.closeSync(fd)
  }
  return start
}

/** The library says only "disk I/O error". Writing to the same file shows whether that was, say, a full disk. */
export function systemFault(path: string): unknown {
  if (!fs.existsSync(path)) return null
  try {
    fs.appendFileSync(path, Buffer.alloc(4 * 1024 * 1024))
    return null
  } catch (error) {
    return error
  }
}

/** The library allows a path 260 bytes of UTF-8 on Windows and 4,096 elsewhere, and SQLite needs some for its suffixes. */
export function mostPathBytes(): number {
  return (process.platform === 'win32' ? 260 : 4096) - 16
}
