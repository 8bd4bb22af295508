import { join } from 'node:path'
import { app, session, type WebPreferences } from 'electron'
import { PAGE_ROOT } from './page'

export const WEB_PREFERENCES: WebPreferences = {
  preload: join(__dirname, 'preload.js'),
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  navigateOnDragDrop: false,
  // The spell checker downloads its dictionaries.
  spellcheck: false,
  devTools: !app.isPackaged,
}

/** Must be called before the app is ready. */
export function restrictApp(): void {
  // Chromium makes look-ups of its own, as for a proxy, which no request filter sees.
  app.commandLine.appendSwitch('no-proxy-server')
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND')
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
  })
}

export function restrictSession(): void {
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  defaultSession.setPermissionCheckHandler(() => false)
  defaultSession.setSpellCheckerLanguages([])
  defaultSession.on('will-download', (event) => event.preventDefault())
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => {
    answer({ cancel: !url.startsWith(PAGE_ROOT) && !url.startsWith('devtools://') })
  })
}
