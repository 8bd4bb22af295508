import fs from 'node:fs'
import { hostname } from 'node:os'
import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { errorCode, outputError } from './faults'
import { retryWhileHeld } from './held-files'
import { removeLeftovers, removeLock, removeWorkFiles, sweepFolder, workPaths } from './leftovers'
import { HEARTBEAT_MS, isAbandoned, lockPathOf, newOwner, type Owner, readOwner } from './lock-file'
import { trackWrite } from './unfinished'

/** The sole right to write one file. */
export interface Lock {
  readonly paths: ReturnType<typeof workPaths>
  /** Throws if another run has taken this one for dead, as it may after a long sleep. */
  confirm(): void
  /** Also removes whatever is at `paths`, unless those are known to be clear. */
  release(isClear?: boolean): Promise<void>
}

/** A first look at a folder stops here, so that a huge one does not hold up a small conversion. */
const FIRST_LOOK_ENTRIES = 2000
const EMPTY_LOCK_WAITS = 20
const seenFolders = new Set<string>()

/** `shownPath` is the file as messages call it. */
export async function takeLock(realPath: string, shownPath: string, owner = newOwner(realPath)): Promise<Lock> {
  const folder = dirname(realPath)
  const lockPath = lockPathOf(realPath)
  const untrack = trackWrite(lockPath, owner)
  try {
    for (let tries = 0; !createLockFile(lockPath, owner); tries++) {
      const holder = readOwner(lockPath)
      const abandoned = isAbandoned(lockPath, holder)
      if ((holder && !abandoned) || tries > EMPTY_LOCK_WAITS + 1) throw takenError(shownPath, holder)
      if (abandoned || tries >= EMPTY_LOCK_WAITS) {
        removeLeftovers(lockPath, holder)
        // The dead run may have had linked tables, or other outputs, under way.
        sweepFolder(folder, Number.POSITIVE_INFINITY)
      } else {
        // A live run fills its lock at once; one that stays empty belongs to a run killed in that instant.
        await sleep(50)
      }
    }
  } catch (error) {
    untrack()
    throw error
  }
  if (!seenFolders.has(folder)) {
    seenFolders.add(folder)
    sweepFolder(folder, FIRST_LOOK_ENTRIES)
  }

  const heartbeat = setInterval(() => fs.utimes(lockPath, new Date(), new Date(), () => {}), HEARTBEAT_MS).unref()
  const lock = heldLock(lockPath, owner, shownPath)
  return {
    ...lock,
    async release(isClear) {
      clearInterval(heartbeat)
      await lock.release(isClear)
      untrack()
    },
  }
}

/** For a lock file that has just been made. */
export function heldLock(lockPath: string, owner: Owner, shownPath: string): Lock {
  return {
    paths: workPaths(lockPath, owner),
    confirm() {
      const holder = readOwner(lockPath)
      if (holder?.token === owner.token) return
      if (holder) throw takenError(shownPath, holder)
      const message = `${shownPath} cannot be written: its folder or temporary files were removed during the work.`
      throw outputError(shownPath, message, { passing: true })
    },
    // A lock that stayed would refuse the next export to this file. If it does stay, it goes stale in time.
    release: (isClear) =>
      retryWhileHeld(() => (isClear ? removeLock : removeWorkFiles)(lockPath, owner)).catch(() => {}),
  }
}

/** False when there is one already. */
function createLockFile(lockPath: string, owner: Owner): boolean {
  let fd: number
  try {
    fd = fs.openSync(lockPath, 'wx')
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false
    throw error
  }
  try {
    fs.writeFileSync(fd, JSON.stringify(owner))
  } catch (error) {
    fs.unlinkSync(lockPath)
    throw error
  } finally {
    fs.closeSync(fd)
  }
  return true
}

function takenError(path: string, holder: Owner | null) {
  const where = holder && holder.host !== hostname() ? ` on ${holder.host}` : ''
  const who = holder ? ` (process ${holder.pid}${where})` : ''
  const message = `Another run of Rowan${who} is writing ${path}. Wait until it is done, or choose another name.`
  return outputError(path, message, { passing: true })
}
