import { readFileSync } from 'node:fs'
import { RowanError, usageError } from '../../../shared/errors'
import type { Notice } from '../../../shared/notices'
import type { ServerUrl, SslMode } from '../../../shared/server-url'
import { sentence } from './connection'

export const CONNECT_TIMEOUT_MS = 10_000
/** How long a statement waits for a table that another program is using. */
export const LOCK_TIMEOUT_SECONDS = 30

export interface Tls {
  checksAuthority: boolean
  checksName: boolean
  ca?: string
  cert?: string
  key?: string
}

interface Driver<Client> {
  /** Rejects with the driver's own error. `onCancel` is given the way to give up. */
  open(tls: Tls | null, onCancel: (stop: () => void) => void): Promise<Client>
  lacksTls(error: Error): boolean
  mayPass(error: Error): boolean
}

const LOCAL_HOST = /^(localhost|127(\.\d+){3}|::1|\/.*)$/i
const NETWORK_CAUSES: Record<string, string> = {
  ECONNREFUSED: 'nothing answers at that host and port. Is the server running?',
  ECONNRESET: 'the server closed the connection.',
  EPIPE: 'the server closed the connection.',
  ETIMEDOUT: 'the server did not answer in time.',
  EHOSTUNREACH: 'the host cannot be reached.',
  ENETUNREACH: 'the network cannot be reached.',
  EAI_AGAIN: 'the host’s name could not be looked up just now.',
}

/** As a socket takes it: an IPv6 address has no brackets. */
export function hostOf({ host }: ServerUrl, usual: string | undefined): string {
  return host.replace(/^\[(.*)\]$/, '$1') || usual || 'localhost'
}

function tlsFor(mode: SslMode, parameters: ServerUrl['parameters']): Tls {
  const [ca, cert, key] = (['sslrootcert', 'sslcert', 'sslkey'] as const).map((name) => {
    const path = parameters[name]
    try {
      return path && path !== 'system' ? readFileSync(path, 'utf8') : undefined
    } catch (error) {
      throw usageError(`The ${name} file ${path} cannot be read (${(error as NodeJS.ErrnoException).code}).`)
    }
  })
  const checksAuthority = mode.startsWith('verify') || Boolean(parameters.sslrootcert)
  // Anyone can have a certificate from a public authority, so it proves something only together with the name.
  return { checksAuthority, checksName: mode === 'verify-full' || (checksAuthority && !ca), ca, cert, key }
}

/** Connects as `sslmode` asks. Only `prefer` goes on without TLS, and says so unless the data stays on this computer. */
export async function reachServer<Client>(
  { location, host, parameters }: { location: string; host: string; parameters: ServerUrl['parameters'] },
  driver: Driver<Client>,
  signal: AbortSignal | undefined,
): Promise<{ client: Client; encrypted: boolean; notices: Notice[] }> {
  const hasFiles = Boolean(parameters.sslrootcert || parameters.sslcert)
  const mode = (parameters.sslmode ?? (hasFiles ? 'require' : 'prefer')) as SslMode
  let stop = () => {}
  const cancel = () => stop()
  async function open(tls: Tls | null, notices: Notice[] = []) {
    signal?.throwIfAborted()
    const client = await driver.open(tls, (given) => {
      stop = given
    })
    return { client, encrypted: tls !== null, notices }
  }

  signal?.addEventListener('abort', cancel)
  try {
    return await open(mode === 'disable' ? null : tlsFor(mode, parameters)).catch((error) => {
      if (mode !== 'prefer' || !driver.lacksTls(error)) throw error
      const message = `${location} does not offer TLS, so the connection was not encrypted. With sslmode=require it would be refused.`
      return open(null, parameters.sslmode || !LOCAL_HOST.test(host) ? [{ code: 'not-encrypted', message }] : [])
    })
  } catch (caught) {
    signal?.throwIfAborted()
    if (caught instanceof RowanError) throw caught
    const error = caught as NodeJS.ErrnoException
    const network = NETWORK_CAUSES[error.code ?? '']
    const cause = driver.lacksTls(error)
      ? `the server does not offer TLS, and sslmode is ${mode}.`
      : (network ?? (error.code === 'ENOTFOUND' ? 'there is no host of that name.' : sentence(error.message)))
    const passing = network !== undefined || driver.mayPass(error)
    throw new RowanError({
      kind: 'output',
      file: location,
      message: `Cannot connect to ${location}: ${cause}`,
      passing,
    })
  } finally {
    signal?.removeEventListener('abort', cancel)
  }
}
