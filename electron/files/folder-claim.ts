import fs from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { heldLock, type Lock, takeLock } from './lock'
import { lockPathOf, newOwner, type Owner, ownerUnderClaim } from './lock-file'
import { realPathOf } from './real-path'

/**
 * One lock file for many outputs in a folder. The lock of each is then a further name for that file, which is far
 * quicker to make than a file, and keeps other runs out just the same.
 */
export interface FolderClaim {
  /** With every link followed. */
  realFolder: string
  lockPath: string
  owner: Owner
  release(): Promise<void>
}

/** Undefined if the folder cannot be written. Each output then finds that out by itself, and says so. */
export async function claimFolder(folder: string): Promise<FolderClaim | undefined> {
  try {
    const realFolder = realPathOf(folder)
    const path = join(realFolder, `rowan-${Math.random().toString(36).slice(2)}`)
    const owner = { ...newOwner(path), claim: basename(lockPathOf(path)) }
    const { release } = await takeLock(path, folder, owner)
    return { realFolder, lockPath: lockPathOf(path), owner, release }
  } catch {
    return undefined
  }
}

/** Null where a lock must be taken in the usual way: there is one already, or the disk has no hard links. */
export function lockUnder(claim: FolderClaim, realPath: string, shownPath: string): Lock | null {
  const lockPath = lockPathOf(realPath)
  const owner = ownerUnderClaim(claim.owner, lockPath)
  // The output may be a link to another folder, and the lock of a very long name does not tell that name.
  if (dirname(realPath) !== claim.realFolder || owner.name !== basename(realPath)) return null
  try {
    fs.linkSync(claim.lockPath, lockPath)
  } catch {
    return null
  }
  return heldLock(lockPath, owner, shownPath)
}
