import type { MenuItemConstructorOptions as Item } from 'electron'
import type { MenuCommand, Preferences } from '../../../shared/ipc-values'

export interface MenuState {
  platform: NodeJS.Platform
  fromSource: boolean
  fileIsOpen: boolean
  recent: string[]
  theme: Preferences['theme']
}

export interface MenuActions {
  command(command: MenuCommand): void
  open(what: 'files' | 'folder' | 'csv-folder' | 'preset'): void
  openRecent(path: string): void
  clearRecent(): void
  openSample(): void
  setTheme(theme: Preferences['theme']): void
  showLicenses(): void
}

const separator: Item = { type: 'separator' }
const when = (condition: boolean, ...items: Item[]) => (condition ? items : [])

/** `&` marks the letter that Alt picks an item by. Electron drops it on macOS. */
export function menuTemplate(state: MenuState, actions: MenuActions): Item[] {
  const mac = state.platform === 'darwin'
  const windows = state.platform === 'win32'
  const command = (id: MenuCommand, label: string, accelerator?: string): Item => ({
    id,
    label,
    accelerator,
    click: () => actions.command(id),
  })
  const fileCommand: typeof command = (...item) => ({ ...command(...item), enabled: state.fileIsOpen })
  const theme = (value: Preferences['theme'], label: string): Item => ({
    id: `theme-${value}`,
    label,
    type: 'radio',
    checked: state.theme === value,
    click: () => actions.setTheme(value),
  })

  const recent: Item[] = [
    ...state.recent.map((path) => ({ label: path.replaceAll('&', '&&'), click: () => actions.openRecent(path) })),
    ...when(state.recent.length > 0, separator),
    { id: 'clear-recent', label: '&Clear Recent Files', enabled: state.recent.length > 0, click: actions.clearRecent },
  ]
  const file: Item[] = [
    { id: 'open', label: '&Open…', accelerator: 'CmdOrCtrl+O', click: () => actions.open('files') },
    {
      id: 'open-folder',
      label: 'Open &Folder…',
      accelerator: 'CmdOrCtrl+Shift+O',
      click: () => actions.open('folder'),
    },
    { id: 'open-csv-folder', label: 'Open Folder of CS&V Files…', click: () => actions.open('csv-folder') },
    command('open-query', 'Open &Database Query…'),
    { id: 'recent', label: 'Open &Recent', submenu: recent },
    separator,
    fileCommand('export', '&Export…', 'CmdOrCtrl+E'),
    fileCommand('choose-schema', 'Chec&k Against Schema…'),
    separator,
    fileCommand('save-preset', '&Save Preset…', 'CmdOrCtrl+S'),
    { id: 'import-preset', label: '&Import Preset…', click: () => actions.open('preset') },
    command('show-presets', 'Manage &Presets…'),
    separator,
    ...(mac && !state.fileIsOpen
      ? [{ role: 'close' } as const]
      : [fileCommand('close-file', '&Close File', 'CmdOrCtrl+W')]),
    ...when(!mac, { role: 'quit', label: windows ? 'E&xit' : '&Quit' }),
  ]
  const edit: Item[] = [
    // Not the roles, which know only text fields: the window also undoes changes to the mapping.
    command('undo', '&Undo', 'CmdOrCtrl+Z'),
    command('redo', '&Redo', windows ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    separator,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
    separator,
    fileCommand('find', '&Find…', 'CmdOrCtrl+F'),
    fileCommand('find-next', 'Find &Next', 'F3'),
    fileCommand('find-previous', 'Find Pre&vious', 'Shift+F3'),
    fileCommand('find-column', 'Find C&olumn', 'CmdOrCtrl+Shift+F'),
    fileCommand('go-to-row', '&Go to Row…', 'CmdOrCtrl+G'),
    fileCommand('add-filter', 'Add Fi&lter…', 'CmdOrCtrl+Shift+L'),
    separator,
    fileCommand('copy-as-command', 'Copy as Co&mmand', 'CmdOrCtrl+Shift+C'),
  ]
  const view: Item[] = [
    fileCommand('show-table', '&Table', 'CmdOrCtrl+1'),
    fileCommand('show-text', 'Exported T&ext', 'CmdOrCtrl+2'),
    fileCommand('show-xml', '&XML of This Row', 'CmdOrCtrl+3'),
    separator,
    command('show-history', '&History', mac ? 'Cmd+Y' : 'Ctrl+H'),
    command('show-watches', '&Watched Folders'),
    separator,
    { label: '&Appearance', submenu: [theme('system', '&System'), theme('light', '&Light'), theme('dark', '&Dark')] },
    { role: 'resetZoom' },
    // The role's own shortcut is Plus, which needs Shift on most keyboards.
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut' },
    { role: 'togglefullscreen' },
    ...when(state.fromSource, separator, { role: 'toggleDevTools' }),
  ]
  const help: Item[] = [
    { id: 'open-sample', label: 'Open the &Sample File', click: actions.openSample },
    { id: 'licenses', label: 'Show &Licences', click: actions.showLicenses },
    ...when(!mac, separator, { role: 'about', label: '&About Rowan' }),
  ]
  return [
    ...when(mac, { role: 'appMenu' }),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view },
    ...when(mac, { role: 'windowMenu' }),
    { role: 'help', label: '&Help', submenu: help },
  ]
}
