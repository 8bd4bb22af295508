import fs from 'node:fs'
import { hostname, uptime } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { errorCode } from './faults'

export const LOCK_SUFFIX = '.rowan-lock'

/** A run touches its lock this often, and one that is not touched for ten times as long counts as abandoned. */
export const HEARTBEAT_MS = 30_000

/** What a lock file holds. Later versions may add to it, but must keep these. */
export interface Owner {
  version: 1
  host: string
  pid: number
  /** Tells this process from an earlier one with the same id, which is the rule in containers. */
  started: number
  /** Names the temporary files of this one write. */
  token: string
  /** The name of the file that is being written. */
  name: string
  /** In a `FolderClaim`: its own file's name. Under any other name, that file is the lock of an output. */
  claim?: string
}

/** On the monotonic clock, so that every thread of the process finds the same. */
const STARTED = Math.round(Number(process.hrtime.bigint()) / 1e6 - process.uptime() * 1000)

export function newOwner(path: string): Owner {
  const token = `${process.pid}-${Math.random().toString(36).slice(2)}`
  return { version: 1, host: hostname(), pid: process.pid, started: STARTED, token, name: basename(path) }
}

/** It follows from the file's name, so that a lock is found without listing the folder. */
export function lockPathOf(path: string): string {
  const name = basename(path)
  if (Buffer.byteLength(name) <= 200) return join(dirname(path), `.${name}${LOCK_SUFFIX}`)
  const hash = Buffer.from(name).reduce((sum, byte) => (Math.imul(sum, 31) + byte) >>> 0, 0)
  return join(dirname(path), `.${[...name].slice(0, 40).join('')}-${hash}${LOCK_SUFFIX}`)
}

/** The outputs of a claim share what its file holds, so the name and token of each follow from the name of its lock. */
export function ownerUnderClaim({ host, pid, started, token }: Owner, lockPath: string): Owner {
  const name = basename(lockPath).slice(1, -LOCK_SUFFIX.length)
  return { version: 1, host, pid, started, token: `${token}-${name}`, name }
}

/** Null when the lock is gone, or its run has not got as far as writing into it. */
export function readOwner(lockPath: string): Owner | null {
  try {
    const owner = JSON.parse(fs.readFileSync(lockPath, 'utf8')) as Owner
    // These two become parts of paths, and must not lead out of the folder.
    const staysInFolder = /^[\w-]+$/.test(owner.token) && basename(owner.name) === owner.name
    if (!staysInFolder || !Number.isInteger(owner.pid) || owner.pid <= 0) return null
    return owner.claim === undefined || owner.claim === basename(lockPath) ? owner : ownerUnderClaim(owner, lockPath)
  } catch {
    return null
  }
}

export function isAbandoned(lockPath: string, owner: Owner | null): boolean {
  const age = Date.now() - (fs.lstatSync(lockPath, { throwIfNoEntry: false })?.mtimeMs ?? Date.now())
  if (owner?.host === hostname()) {
    if (owner.pid === process.pid && Math.abs(owner.started - STARTED) > 100) return true
    if (!isRunning(owner.pid) || age > uptime() * 1000 + HEARTBEAT_MS) return true
  }
  // The run is on another computer, or could not remove its lock, or its process id has gone to another program.
  return age > 10 * HEARTBEAT_MS
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
  try {
    // A killed process still takes signals until its parent has collected it. Linux shows that as state Z.
    return !/\) Z [^)]*$/.test(fs.readFileSync(`/proc/${pid}/stat`, 'latin1'))
  } catch {
    return true
  }
}
