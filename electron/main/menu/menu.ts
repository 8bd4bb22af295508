import { join } from 'node:path'
import { app, Menu, shell } from 'electron'
import { send } from '../ipc'
import { clearRecentFiles } from '../opening/recent-files'
import { openRecent, openSample, openWithDialog } from '../requests/open'
import { session } from '../requests/session'
import { setPreferences, settings } from '../settings'
import { whenPageListens } from '../window/window'
import { changes } from './changes'
import { type MenuActions, menuTemplate } from './menu-template'

const actions: MenuActions = {
  command: (command) => whenPageListens().then(() => send('menu', command)),
  open: openWithDialog,
  openRecent,
  clearRecent: clearRecentFiles,
  openSample,
  setTheme: (theme) => setPreferences({ theme }),
  showLicenses: () => shell.openPath(join(app.isPackaged ? process.resourcesPath : __dirname, 'licenses')),
}

let shown = ''

function update(): void {
  const { recent, preferences } = settings().current
  const fileIsOpen = session.file !== null
  const state = {
    platform: process.platform,
    fromSource: !app.isPackaged,
    fileIsOpen,
    recent,
    theme: preferences.theme,
  }
  // Setting a menu closes the one that the user has open.
  if (JSON.stringify(state) === shown) return
  shown = JSON.stringify(state)
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(state, actions)))
}

export function installMenu(): void {
  update()
  changes.on('recent-files', update).on('open-file', update).on('preferences', update)
}
