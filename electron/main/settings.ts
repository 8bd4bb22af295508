import { join } from 'node:path'
import { app, nativeTheme } from 'electron'
import type { Preferences } from '../../shared/ipc-values'
import { send } from './ipc'
import { changes } from './menu/changes'
import { SettingsStore } from './stored/settings-store'

let store: SettingsStore | undefined

export function settings(): SettingsStore {
  store ??= new SettingsStore(join(app.getPath('userData'), 'settings.json'), (problem) =>
    send('arrival', { kind: 'problem', problem }),
  )
  return store
}

export function setPreferences(change: Partial<Preferences>): void {
  const preferences = { ...settings().current.preferences, ...change }
  settings().update({ preferences })
  nativeTheme.themeSource = preferences.theme
  send('preferences:changed', preferences)
  changes.emit('preferences')
}
