import { basename, dirname } from 'node:path'
import { app } from 'electron'
import type { RecentFile } from '../../../shared/ipc-values'
import { grant } from '../grants'
import { send } from '../ipc'
import { changes } from '../menu/changes'
import { recentEdits } from '../requests/edits'
import { settings } from '../settings'

const MOST = 10
/** A file that is being opened changes the menu in any case, and to build it twice would hold up the first rows. */
const MENU_DELAY_MS = 200

export function recentFiles(): RecentFile[] {
  const { recent } = settings().current
  grant(recent)
  return recent.map((path) => ({ path, name: basename(path) || path, folder: dirname(path) }))
}

export function addRecentFile(path: string): void {
  app.addRecentDocument(path)
  setRecent([path, ...without(path)].slice(0, MOST))
  setTimeout(() => changes.emit('recent-files'), MENU_DELAY_MS).unref()
}

export function removeRecentFile(path: string): void {
  setRecent(without(path))
  changes.emit('recent-files')
}

export function clearRecentFiles(): void {
  app.clearRecentDocuments()
  recentEdits().clear()
  setRecent([])
  changes.emit('recent-files')
}

function without(path: string): string[] {
  return settings().current.recent.filter((other) => other !== path)
}

function setRecent(recent: string[]): void {
  settings().update({ recent })
  send('recent:changed', recentFiles())
}
