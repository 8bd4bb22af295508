import { readdirSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { createSession, listInputs, type RunOptions } from '../engine'
import { giveWayToWindow } from './give-way'
import type { SessionNews, SessionService } from './messages'
import { rehearse } from './rehearse'

const MOST_KEPT_BYTES = 384 << 20
/** About as long as the page takes to draw an edit on a slow machine. */
const PAUSE_MS = 100
/** Each report of the reading costs the page a frame. */
const PROGRESS_MS = 200

/** Only the end of its thread gives back a worker's memory, and removes a file that it copied from a pipe. */
function holdsLittle(): boolean {
  const { heapTotal, external } = process.memoryUsage()
  // A worker has a temporary folder of its own: see `WorkerClient`.
  return heapTotal + external <= MOST_KEPT_BYTES && readdirSync(tmpdir()).length === 0
}

export function createSessionService(emit: (news: SessionNews) => void, options: RunOptions): SessionService {
  // The engine counts versions from nothing in each worker, but to the window they must only ever grow.
  let versionBase = 0
  let passwords: Record<string, string> = {}
  let nextProgress = 0
  const rebased = <T extends { version: number }>(value: T) => ({ ...value, version: versionBase + value.version })
  const session = createSession(
    (event) => {
      if (event.type === 'progress' && event.task === 'read' && event.progress.fraction < 1) {
        if (performance.now() < nextProgress) return
        nextProgress = performance.now() + PROGRESS_MS
      }
      emit(event.type === 'view' ? { type: 'view', json: JSON.stringify(rebased(event.view)) } : event)
      if (event.type === 'view') giveWayToWindow()
    },
    { ...options, pauseMs: PAUSE_MS, passwordOf: (location) => passwords[location] },
  )
  const hasWork = new AbortController()
  let rehearsal: Promise<void> | null = null
  return {
    ...session,
    async rehearse() {
      if (!hasWork.signal.aborted) rehearsal ??= rehearse(hasWork.signal)
    },
    list(paths, format) {
      hasWork.abort()
      return listInputs(paths, format)
    },
    open(file, base, given) {
      hasWork.abort()
      passwords = given
      versionBase = base
      return session.open(file)
    },
    page: async (request) => rebased(await session.page(request)),
    close: () => Promise.all([session.close(), rehearsal]).then(holdsLittle),
  }
}
