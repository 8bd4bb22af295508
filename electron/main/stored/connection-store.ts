import type { SafeStorage } from 'electron'
import * as z from 'zod'
import type { Database } from '../../../shared/database'
import { type Problem, RowanError, toProblem } from '../../../shared/errors'
import type { SavedConnections } from '../../../shared/ipc-values'
import { readStored, writeStored } from '../../jobs/stored-file'

/** `secret` is the password as the system's key store has encrypted it, in base64. */
const fileShape = z.object({ connections: z.array(z.object({ location: z.string(), secret: z.string().nullable() })) })

type Vault = Pick<SafeStorage, 'isEncryptionAvailable' | 'encryptString' | 'decryptString'> &
  Partial<Pick<SafeStorage, 'getSelectedStorageBackend'>>

/** The databases that the user has connected to, the latest first. A password that is not saved lasts until Rowan quits. */
export class ConnectionStore {
  private connections: z.infer<typeof fileShape>['connections'] = []
  /** Why the list could not be read. It is then never written. */
  private readonly problem: Problem | null = null
  private readonly passwords = new Map<string, string>()

  constructor(
    private readonly path: string,
    private readonly vault: Vault,
  ) {
    try {
      this.connections = readStored(path, fileShape, 'The list of databases')?.connections ?? []
    } catch (error) {
      this.problem = toProblem(error)
    }
    for (const { location, secret } of this.connections) {
      try {
        if (secret !== null) this.passwords.set(location, vault.decryptString(Buffer.from(secret, 'base64')))
      } catch {
        // It was saved by another user or on another computer, and is asked for again.
      }
    }
  }

  list(): SavedConnections {
    const connections = this.connections.map(({ location, secret }) => ({
      location,
      hasPassword: this.passwords.has(location),
      isSaved: secret !== null,
    }))
    return { connections, canSavePasswords: this.canEncrypt() }
  }

  allPasswords(): Record<string, string> {
    return Object.fromEntries(this.passwords)
  }

  /** A password goes only to the very location that it was given for. */
  withPassword(location: string, typed?: string): Database {
    return { location, password: typed || this.passwords.get(location) }
  }

  async add({ location, password }: Database, savesPassword: boolean): Promise<void> {
    if (password) this.passwords.set(location, password)
    const secret =
      password && savesPassword && this.canEncrypt() ? this.vault.encryptString(password).toString('base64') : null
    await this.save([{ location, secret }, ...this.others(location)])
  }

  async forget(location: string): Promise<void> {
    this.passwords.delete(location)
    await this.save(this.others(location))
  }

  private others(location: string) {
    return this.connections.filter((connection) => connection.location !== location)
  }

  private async save(connections: ConnectionStore['connections']): Promise<void> {
    if (this.problem) throw new RowanError(this.problem)
    this.connections = connections
    await writeStored(this.path, { connections })
  }

  /** On Linux without a key ring, Electron would encrypt with a key that is the same for everyone. */
  private canEncrypt(): boolean {
    return this.vault.isEncryptionAvailable() && this.vault.getSelectedStorageBackend?.() !== 'basic_text'
  }
}
