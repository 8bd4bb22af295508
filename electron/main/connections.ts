import { join } from 'node:path'
import { app, safeStorage } from 'electron'
import { ConnectionStore } from './stored/connection-store'

let store: ConnectionStore | undefined

export function connections(): ConnectionStore {
  store ??= new ConnectionStore(join(app.getPath('userData'), 'databases.json'), safeStorage)
  return store
}
