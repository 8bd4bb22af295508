import { join } from 'node:path'
import { BrowserWindow, Menu, nativeTheme, screen } from 'electron'
import { settings } from '../settings'
import { PAGE_URL } from './page'
import { WEB_PREFERENCES } from './security'
import { fitOnScreen, SMALLEST } from './window-bounds'

export const ICON = join(__dirname, '256x256.png')

let pageListens = false
const waitingForPage: (() => void)[] = []

export function notePageListens(): void {
  pageListens = true
  for (const resume of waitingForPage.splice(0)) resume()
}

/** An event sent before the page has its listeners on is lost. This opens the window if need be. */
export function whenPageListens(): Promise<void> {
  if (!currentWindow()) createWindow()
  return pageListens ? Promise.resolve() : new Promise((resume) => waitingForPage.push(resume))
}

export function currentWindow(): BrowserWindow | undefined {
  return BrowserWindow.getAllWindows()[0]
}

/** Brings the window to the front, and opens it if there is none, as on macOS after it was closed. */
export function showWindow(): BrowserWindow {
  const window = currentWindow() ?? createWindow()
  if (window.isMinimized()) window.restore()
  window.focus()
  return window
}

/** What shows until the page is drawn, and at the edges while the window is resized. */
const background = () => (nativeTheme.shouldUseDarkColors ? '#1c1917' : '#ffffff')

function createWindow(): BrowserWindow {
  const saved = settings().current.window
  const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map((display) => display.workArea)
  const { width, height, ...position } = fitOnScreen(saved?.bounds, screens)
  const window = new BrowserWindow({
    width,
    height,
    // X11 reports a position without the frame and sets it with, so the window would creep. Wayland has none.
    ...(process.platform !== 'linux' && position),
    minWidth: SMALLEST.width,
    minHeight: SMALLEST.height,
    title: 'Rowan',
    icon: ICON,
    backgroundColor: background(),
    webPreferences: WEB_PREFERENCES,
  })
  if (saved?.maximized) window.maximize()
  const forgetPage = () => {
    pageListens = false
  }
  forgetPage()
  window.webContents.on('did-navigate', forgetPage).on('render-process-gone', forgetPage)

  const repaint = () => window.setBackgroundColor(background())
  nativeTheme.on('updated', repaint)
  window.on('closed', () => nativeTheme.off('updated', repaint))
  window.on('close', () => {
    settings().update({ window: { bounds: window.getNormalBounds(), maximized: window.isMaximized() } })
  })
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const)
    if (isEditable || selectionText) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window })
  })
  // A load is cut short when the window is closed at once, which is no fault.
  window.loadURL(PAGE_URL).catch(() => {})
  return window
}
