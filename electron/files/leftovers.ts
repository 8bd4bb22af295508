import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { isAbandoned, LOCK_SUFFIX, type Owner, readOwner } from './lock-file'

/** The hidden files that one write may have beside its target. */
export function workPaths(lockPath: string, { token }: Owner) {
  const stem = join(dirname(lockPath), `.rowan-${token}`)
  return {
    /** Becomes the output. */
    temporary: `${stem}.tmp`,
    /** The old output, while several files are being put in place. */
    backup: `${stem}.old`,
    /** For a format that cannot be written in one go. */
    scratch: `${stem}.scratch`,
  }
}

/** Removes a write's files and then its lock. */
export function removeWorkFiles(lockPath: string, owner: Owner | null): void {
  if (owner) {
    const { temporary, backup, scratch } = workPaths(lockPath, owner)
    const target = join(dirname(lockPath), owner.name)
    if (fs.existsSync(backup) && !fs.existsSync(target)) fs.renameSync(backup, target)
    for (const path of [temporary, backup, scratch]) if (fs.existsSync(path)) fs.unlinkSync(path)
    // SQLite's lock on the database that it is filling.
    if (fs.existsSync(`${temporary}.lock`)) fs.rmdirSync(`${temporary}.lock`)
  }
  removeLock(lockPath, owner)
}

/** Unless another run has taken it meanwhile. */
export function removeLock(lockPath: string, owner: Owner | null): void {
  if (readOwner(lockPath)?.token === owner?.token) fs.unlinkSync(lockPath)
}

/** The same, for a claim with all its outputs. It never throws: what stays is cleared by a later run. */
export function removeLeftovers(lockPath: string, owner: Owner | null): void {
  for (const other of owner?.claim ? findLocks(dirname(lockPath), Number.POSITIVE_INFINITY) : []) {
    const holder = readOwner(other)
    if (holder?.token.startsWith(`${owner?.token}-`)) removeLeftovers(other, holder)
  }
  try {
    removeWorkFiles(lockPath, owner)
  } catch {}
}

/** Clears what dead runs left among the first `limit` entries of a folder. */
export function sweepFolder(folder: string, limit: number): void {
  for (const lockPath of findLocks(folder, limit)) {
    const owner = readOwner(lockPath)
    if (isAbandoned(lockPath, owner)) removeLeftovers(lockPath, owner)
  }
}

function findLocks(folder: string, limit: number): string[] {
  const locks: string[] = []
  let entries: fs.Dir | undefined
  try {
    entries = fs.opendirSync(folder, { bufferSize: 256 })
    for (let seen = 0; seen < limit; seen++) {
      const entry = entries.readSync()
      if (!entry) break
      if (entry.name.startsWith('.') && entry.name.endsWith(LOCK_SUFFIX)) locks.push(join(folder, entry.name))
    }
  } catch {
    // A drop folder may allow writing but not listing.
  } finally {
    entries?.closeSync()
  }
  return locks
}
