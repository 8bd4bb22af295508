import fs from 'node:fs'
import { dirname } from 'node:path'
import { mayReplace } from './destination'
import { alreadyExists, outputFault } from './faults'
import type { PendingFile } from './pending-file'

/** Flushes the files, then renames all of them or none. The first is renamed last: once it is new, all are. */
export async function putInPlace(files: PendingFile[]): Promise<void> {
  await Promise.all(files.map((file) => file.seal()))
  renameAll([...files].reverse())
  const folders = new Set(files.map((file) => dirname(file.destination.realPath)))
  await Promise.all([...folders].map(flushFolder))
}

/** Synchronous, so that no signal handler or cancel comes between two renames. */
function renameAll(files: PendingFile[]): void {
  const undoSteps: (() => void)[] = []
  for (const file of files) {
    const { realPath } = file.destination
    const { temporary, backup } = file.lock.paths
    try {
      file.lock.confirm()
      const exists = fs.existsSync(realPath)
      if (exists && !mayReplace(file.target)) throw alreadyExists(file.target.path)
      // Nothing can fail after the last rename, so that one needs no way back.
      if (exists && file !== files.at(-1)) {
        keepAs(realPath, backup)
        undoSteps.push(() => fs.renameSync(backup, realPath))
      }
      fs.renameSync(temporary, realPath)
      if (!exists) undoSteps.push(() => fs.unlinkSync(realPath))
    } catch (error) {
      for (const undo of undoSteps) {
        try {
          undo()
        } catch {
          // The first fault is the one to report, and the other files can still be put back.
        }
      }
      throw outputFault(error, file.target.path)
    }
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

/** Makes the rename outlast a power cut. Windows and some network drives cannot, and the file is in place regardless. */
async function flushFolder(folder: string): Promise<void> {
  try {
    const fd = fs.openSync(folder, 'r')
    await new Promise((resolve) => fs.fsync(fd, resolve))
    fs.closeSync(fd)
  } catch {}
}
