import { readdirSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { createSession, listInputs, type RunOptions } from '../engine'
import type { SessionNews, SessionService } from './messages'

const MOST_KEPT_BYTES = 384 << 20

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
  const rebased = <T extends { version: number }>(value: T) => ({ ...value, version: versionBase + value.version })
  const session = createSession(
    (event) => {
      emit(event.type === 'view' ? { type: 'view', json: JSON.stringify(rebased(event.view)) } : event)
    },
    { ...options, passwordOf: (location) => passwords[location] },
  )
  return {
    ...session,
    list: listInputs,
    open(file, base, given) {
      passwords = given
      versionBase = base
      return session.open(file)
    },
    page: async (request) => rebased(await session.page(request)),
    close: () => session.close().then(holdsLittle),
  }
}
