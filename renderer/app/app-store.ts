import { create } from 'zustand'
import type { AppState, Preferences } from '../../shared/ipc-values'
import { defaultMapping } from '../../shared/mapping'
import { ask } from './ask'

export const useApp = create<Omit<AppState, 'problems'>>(() => ({
  version: '',
  platform: 'linux',
  // Excel reads UTF-8 only after a byte-order mark.
  preferences: { theme: 'system', output: { ...defaultMapping().output, bom: true }, sidebarWidth: null },
  recent: [],
}))

export function setPreferences(change: Partial<Preferences>): void {
  useApp.setState(({ preferences }) => ({ preferences: { ...preferences, ...change } }))
  void ask('app:set-preferences', change)
}
