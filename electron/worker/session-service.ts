import { createSession, listInputs, type RunOptions } from '../engine'
import type { SessionNews, SessionService } from './messages'

/** The engine counts versions from nothing in each worker, but to the window they must only ever grow. */
export function createSessionService(
  emit: (news: SessionNews) => void,
  versionBase: number,
  options: RunOptions,
): SessionService {
  const rebased = <T extends { version: number }>(value: T) => ({ ...value, version: versionBase + value.version })
  const session = createSession((event) => {
    emit(event.type === 'view' ? { type: 'view', json: JSON.stringify(rebased(event.view)) } : event)
  }, options)
  return { ...session, list: listInputs, page: async (request) => rebased(await session.page(request)) }
}
