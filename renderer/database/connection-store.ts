import { create } from 'zustand'
import type { Answer } from '../../shared/ipc'
import type { SavedConnections } from '../../shared/ipc-values'
import { isUrl, parseServerUrl, printServerUrl, type ServerUrl } from '../../shared/server-url'
import { ask } from '../app/ask'

/** A connection as it is being typed. `file` is null for a server. */
export interface Draft {
  url: ServerUrl
  file: string | null
  password: string
  savesPassword: boolean
}

export type Attempt =
  | { step: 'none' | 'trying' }
  | { step: 'failed'; message: string }
  | ({ step: 'connected' } & Answer<'database:connect'>)

export function newDraft(kind: ServerUrl['kind'] | 'sqlite'): Draft {
  const url = {
    kind: kind === 'mysql' ? kind : 'postgres',
    user: '',
    host: 'localhost',
    port: '',
    database: '',
    parameters: {},
  } as const
  return { url, file: kind === 'sqlite' ? '' : null, password: '', savesPassword: false }
}

export function draftOf(location: string): Draft {
  if (!isUrl(location)) return { ...newDraft('sqlite'), file: location }
  const { url, password = '' } = parseServerUrl(location)
  const savesPassword = useConnection
    .getState()
    .connections.some((saved) => saved.location === location && saved.isSaved)
  return { url, file: null, password, savesPassword }
}

export function locationOf({ url, file }: Draft): string {
  return file ?? printServerUrl(url)
}

/** The one connection that the dialogs for loading, watching and querying share. */
export const useConnection = create<SavedConnections & { draft: Draft; attempt: Attempt }>(() => ({
  connections: [],
  canSavePasswords: false,
  draft: newDraft('postgres'),
  attempt: { step: 'none' },
}))

/** Null until the draft has been connected to. */
export function useLocation(): string | null {
  return useConnection(({ attempt }) => (attempt.step === 'connected' ? attempt.location : null))
}

export function editDraft(change: Partial<Draft>): void {
  useConnection.setState(({ draft }) => ({ draft: { ...draft, ...change }, attempt: { step: 'none' } }))
}

/** The first time, it also brings back the database that was used last. */
export async function listConnections(): Promise<void> {
  const list = (await ask('database:list'))?.value
  const isUntouched = useConnection.getState().draft === useConnection.getInitialState().draft
  if (list) useConnection.setState(list)
  if (isUntouched && list?.connections[0]) editDraft(draftOf(list.connections[0].location))
}

/** Resolves with the location, or with null if it failed or the draft has changed meanwhile. */
export async function testConnection(): Promise<string | null> {
  const { draft } = useConnection.getState()
  const { password, savesPassword } = draft
  if (draft.file === '') return null
  useConnection.setState({ attempt: { step: 'trying' } })
  const result = await window.rowan.invoke('database:connect', { location: locationOf(draft), password, savesPassword })
  if (useConnection.getState().draft !== draft) return null
  if (!result.ok) {
    useConnection.setState({ attempt: { step: 'failed', message: result.problem.message } })
    return null
  }
  // The main process has the password now.
  useConnection.setState({ draft: { ...draft, password: '' }, attempt: { step: 'connected', ...result.value } })
  await listConnections()
  return result.value.location
}

export async function forgetConnection(location: string): Promise<void> {
  await ask('database:forget', { location })
  editDraft(newDraft('postgres'))
  await listConnections()
}
