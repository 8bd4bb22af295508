import type { Input } from '../../shared/input'
import type { Events, Result } from '../../shared/ipc'
import type { Notice } from '../../shared/notices'
import type { SessionRequests } from '../../shared/session'

export interface Listing {
  inputs: Input[]
  notices: Notice[]
}

/** Listing looks into every file of a folder, which would stall the main process, so a session's worker does it. */
export interface SessionService extends Omit<SessionRequests, 'open' | 'close'> {
  /** Starts to warm the engine up, unless the worker has been given work. */
  rehearse(): Promise<void>
  list(paths: string[], format: 'xml' | 'csv'): Promise<Listing>
  /** `versionBase` is added to the versions of the file's views and pages. `passwords` go by location, for a query. */
  open(
    file: Parameters<SessionRequests['open']>[0],
    versionBase: number,
    passwords: Record<string, string>,
  ): Promise<void>
  /** Resolves with whether the worker is fit to take another file. */
  close(): Promise<boolean>
}

export type SessionNews = { type: 'view'; json: string } | Events['session:progress' | 'session:scan']

/** What a worker is started to do. */
export type Service = { name: 'session' } | { name: 'jobs'; folder: string; passwords: Record<string, string> }

/** A call with no method only asks whether the worker is listening. */
export interface Call {
  id: number
  method: string | null
  payload: unknown[]
}

export type Report<Event> = { id: number; result: Result<unknown> } | { event: Event }
