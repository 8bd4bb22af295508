import fs from 'node:fs'
import { dirname, join, parse } from 'node:path'
import { mayReplace } from './destination'
import { alreadyExists, outputError, outputFault } from './faults'
import { flushFolder } from './flush-folder'
import { isHeldFault, retryWhileHeld } from './held-files'
import type { PendingFile } from './pending-file'

/** What becomes of finished files when another program goes on holding one that they should replace. */
export type WhenHeld = 'keep-beside' | 'discard'

/** Flushes the files, then renames all of them or none. The first is renamed last: once it is new, all are. */
export async function putInPlace(files: PendingFile[], whenHeld: WhenHeld): Promise<void> {
  await Promise.all(files.map((file) => file.seal()))
  const placed = new Set<PendingFile>()
  let current = files[0]

  // Synchronous, so that no signal handler or cancel comes between two renames. A try that fails is undone, so that
  // one which comes in the pause before the next try finds all the old files.
  function renameAll(): void {
    try {
      for (current of [...files].reverse()) {
        if (!placed.has(current)) place(current, current !== files[0])
        placed.add(current)
      }
    } catch (error) {
      for (const file of files) takeBack(file, placed)
      throw error
    }
  }

  try {
    await retryWhileHeld(renameAll)
  } catch (error) {
    const { path } = current.target
    const kept = whenHeld === 'keep-beside' && isHeldFault(error) ? keepBeside(files, placed) : null
    if (!kept) throw outputFault(error, path)
    const message = `${path} is open in another program, such as Excel, and was not replaced. The finished export was saved as ${kept.join(', ')}.`
    throw outputError(path, message)
  }
  const folders = new Set(files.map((file) => dirname(file.destination.realPath)))
  await Promise.all([...folders].map(flushFolder))
}

/** Nothing can fail after the last rename, so that one needs no way back. */
function place({ destination: { realPath }, lock, target }: PendingFile, needsWayBack: boolean): void {
  lock.confirm()
  const exists = fs.existsSync(realPath)
  if (exists && !mayReplace(target)) throw alreadyExists(target.path)
  if (exists && needsWayBack) keepAs(realPath, lock.paths.backup)
  fs.renameSync(lock.paths.temporary, realPath)
}

/** Gives the new file its hidden name again, and the old file its own. */
function takeBack(file: PendingFile, placed: Set<PendingFile>): void {
  const { realPath } = file.destination
  const { temporary, backup } = file.lock.paths
  try {
    if (placed.has(file)) fs.renameSync(realPath, temporary)
    placed.delete(file)
    if (fs.existsSync(backup)) fs.renameSync(backup, realPath)
  } catch {
    // The first fault is the one to report, and the other files can still be put back.
  }
}

/** Saves `out.csv` as `out (new).csv`, or `out (new 2).csv` if that is taken. Null when that fails too. */
function keepBeside(files: PendingFile[], placed: Set<PendingFile>): string[] | null {
  const namesWith = (mark: string) =>
    files.map(({ destination }) => {
      const { dir, name, ext } = parse(destination.realPath)
      return join(dir, `${name} (${mark})${ext}`)
    })
  let paths = namesWith('new')
  for (let copy = 2; paths.some((path) => fs.existsSync(path)); copy++) paths = namesWith(`new ${copy}`)
  try {
    for (const [index, file] of files.entries()) {
      moveOrCopy(placed.has(file) ? file.destination.realPath : file.lock.paths.temporary, paths[index])
    }
    return paths
  } catch {
    return null
  }
}

/** It may be the new file that is held, and most programs that hold one let others read it. */
function moveOrCopy(from: string, to: string): void {
  try {
    fs.renameSync(from, to)
  } catch {
    fs.copyFileSync(from, to, fs.constants.COPYFILE_EXCL)
  }
}

/** A second name leaves the old file in place all along. Windows could not remove that name while Excel has the file. */
function keepAs(path: string, backup: string): void {
  if (process.platform !== 'win32') {
    try {
      fs.linkSync(path, backup)
      return
    } catch {
      // Not every disk has hard links.
    }
  }
  fs.renameSync(path, backup)
}
