import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { isFolderEntry, isHidden } from '../../files/folder-entries'
import { stampOf } from '../batch/ledger'

/** What browsers and transfer programs call a file until it is complete. */
const UNDER_WAY = /\.(part|partial|filepart|crdownload|download|tmp)$|~$/i
const FILES_PER_TURN = 500
const FIRST_WAIT_MS = 30_000

interface Sighting {
  stamp: string
  /** When to hand it out, if it stays as it is. Infinite once that is done. */
  dueAt: number
  timesPutBack: number
}

/**
 * Finds the files of a folder that are new or changed and have stopped growing. It looks rather than listens, since
 * network drives send no events, and a file can be seen to have stopped only by looking at it twice.
 */
export class Arrivals {
  private sightings = new Map<string, Sighting>()

  constructor(
    private readonly folder: string,
    private readonly settleMs: number,
    private readonly isIgnored: (path: string) => boolean,
  ) {}

  /** Rejects when the folder itself cannot be listed. */
  async look(): Promise<void> {
    const seen = new Map<string, Sighting>()
    await this.lookIn(this.folder, seen)
    this.sightings = seen
  }

  /** The files that were as they are now for the whole time before `lookedAt`. Each is handed out once. */
  takeSettled(lookedAt: number): Set<string> {
    const settled = new Set<string>()
    for (const [path, sighting] of this.sightings) {
      if (sighting.dueAt > lookedAt) continue
      sighting.dueAt = Number.POSITIVE_INFINITY
      settled.add(path)
    }
    return settled
  }

  /** Hands a file out again even if it does not change, after a wait that doubles each time. */
  putBack(path: string): void {
    const sighting = this.sightings.get(path)
    if (sighting) sighting.dueAt = performance.now() + FIRST_WAIT_MS * 2 ** sighting.timesPutBack++
  }

  private async lookIn(folder: string, seen: Map<string, Sighting>): Promise<void> {
    for (const entry of await readdir(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name)
      if (isHidden(entry.name) || UNDER_WAY.test(entry.name) || this.isIgnored(path)) continue
      if (isFolderEntry(entry, path)) {
        // It may have gone since it was listed, and is looked for again next time.
        await this.lookIn(path, seen).catch(() => {})
        continue
      }
      const stamp = stampOf(path)
      const before = this.sightings.get(path)
      const fresh = { stamp, dueAt: performance.now() + this.settleMs, timesPutBack: 0 }
      seen.set(path, before?.stamp === stamp ? before : fresh)
      if (seen.size % FILES_PER_TURN === 0) await nextTurn()
    }
  }
}
