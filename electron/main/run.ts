import { app, type BrowserWindow, nativeTheme } from 'electron'
import * as z from 'zod'
import { productName, version } from '../../package.json'
import { confirm } from './desktop/dialogs'
import { listen } from './ipc'
import { installMenu } from './menu/menu'
import { guardQuitting } from './quit'
import { appHandlers } from './requests/app'
import { databaseHandlers } from './requests/database'
import { editsHandlers } from './requests/edits'
import { jobHandlers } from './requests/jobs'
import { openDrop, openHandlers, openPaths } from './requests/open'
import { presetHandlers } from './requests/presets'
import { closeSession, session, sessionHandlers } from './requests/session'
import { settings } from './settings'
import { servePage } from './window/page'
import { restrictSession } from './window/security'
import { ICON, showWindow } from './window/window'

/** As in build/electron-builder.config.mjs. Windows shows notifications only for the id that was installed. */
const APP_ID = 'org.rowan-xml.Rowan'
/** macOS reports files that are opened together one by one. */
const GATHER_MS = 100

async function start(): Promise<void> {
  await app.whenReady()
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID)
  app.setAboutPanelOptions({
    applicationName: productName,
    applicationVersion: version,
    copyright: 'The Rowan authors. MIT licence.',
    iconPath: ICON,
  })
  nativeTheme.themeSource = settings().current.preferences.theme
  restrictSession()
  servePage()
  listen(
    {
      ...appHandlers,
      ...openHandlers,
      ...sessionHandlers,
      ...editsHandlers,
      ...presetHandlers,
      ...jobHandlers,
      ...databaseHandlers,
    },
    openDrop,
  )
  installMenu()
  showWindow()
  app.on('activate', showWindow)
}

/** The mapping lives in the page, so the open file goes when the page does. */
function followPage(window: BrowserWindow): void {
  window.on('closed', closeSession)
  window.webContents.on('render-process-gone', async (_, { reason }) => {
    if (reason === 'clean-exit') return
    const detail = `The reason given is “${reason}”. Your files and saved presets are unharmed.`
    const quit = await confirm({ message: 'Rowan’s window stopped working.', detail, yes: 'Quit', no: 'Reopen' })
    if (quit) return app.quit()
    const inputs = session.file?.inputs ?? []
    closeSession()
    window.reload()
    await openPaths([...new Set(inputs.flatMap(({ path, query }) => (query === undefined ? path : [])))])
  })
}

export function run(launchPaths: string[]): void {
  guardQuitting()
  app.on('browser-window-created', (_, window) => followPage(window))
  const started = start()
  const open = async (paths: string[]) => {
    await started
    showWindow()
    await openPaths(paths)
  }

  app.on('second-instance', (_event, _argv, _cwd, data) => {
    void open(z.object({ paths: z.array(z.string()) }).safeParse(data).data?.paths ?? [])
  })
  const gathered: string[] = []
  app.on('open-file', (event, path) => {
    event.preventDefault()
    if (gathered.push(path) === 1) setTimeout(() => open(gathered.splice(0)), GATHER_MS)
  })
  void open(launchPaths)
}
