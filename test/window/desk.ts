import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { _electron as electron, expect } from '@playwright/test'
import { answerDialogs, stubSystem, systemCalls } from './system-stubs'

const mainScript = resolve(process.env.ROWAN_DIST ?? join(__dirname, '../../dist'), 'main.js')

/** Drags files over the page as the system does, so that they come with their real paths. */
async function drag(page, paths, types) {
  const cdp = await page.context().newCDPSession(page)
  const [x, y] = await page.evaluate(() => [innerWidth / 2, innerHeight / 2])
  const data = { items: [], files: paths, dragOperationsMask: 1 }
  for (const type of types) await cdp.send('Input.dispatchDragEvent', { type, x, y, data })
  await cdp.detach()
}

export const untilStarted = (page) => page.waitForFunction(() => document.body?.textContent.trim())

/** A scratch folder, and the real app with its data in there. A test may start it more than once. */
export function createDesk() {
  const executablePath = process.env.ROWAN_ELECTRON
  if (!executablePath) throw new Error('Run the window tests with `npm run test:window`.')
  const root = realpathSync.native(mkdtempSync(join(tmpdir(), 'rowan-test-')))
  const [folder, userData, temp] = ['files', 'user-data', 'temp'].map((name) => join(root, name))
  for (const made of [folder, userData, temp]) mkdirSync(made)
  const { ELECTRON_RUN_AS_NODE: _, ...inherited } = process.env
  const env = { ...inherited, TMPDIR: temp, TEMP: temp, TMP: temp }
  // Chromium's sandbox cannot start as root, nor on Ubuntu 24.04 unless the app is installed. Playwright passes this
  // flag by itself, but some tests start the app without Playwright.
  const sandboxFlags = process.platform === 'linux' ? ['--no-sandbox'] : []
  const args = [...sandboxFlags, `--user-data-dir=${userData}`, mainScript]
  const started = []
  const pageErrors = []
  const expectNoPageError = () => expect(pageErrors.splice(0), 'errors thrown in the page').toEqual([])

  async function launch(...files) {
    const app = await electron.launch({
      executablePath,
      args: [...args, ...files],
      env,
      cwd: folder,
      colorScheme: null,
    })
    const exited = new Promise((done) => app.process().once('exit', done))
    await stubSystem(app)
    const page = await app.firstWindow()
    page.on('pageerror', (error) => pageErrors.push(error.stack))
    await untilStarted(page)
    const rowan = {
      app,
      page,
      /** Resolves with the exit status. */
      exited,
      dragOver: (...paths) => drag(page, paths, ['dragEnter', 'dragOver']),
      drop: (...paths) => drag(page, paths, ['dragEnter', 'dragOver', 'drop']),
      /** What the next save dialog answers; null cancels it, and so does having no answer. */
      willSave: (path) => answerDialogs(app, 'save', path),
      /** What the next dialog for files or a folder answers. */
      willOpen: (...paths) => answerDialogs(app, 'open', paths),
      /** The label of the button that is pressed in the next message box. */
      willAnswer: (label) => answerDialogs(app, 'question', label),
      /** The arguments so far of `save`, `open`, `question`, `showInFolder`, `openOutput`, `notification` or `progress`. */
      calls: (kind) => systemCalls(app, kind),
      /** Clicks a native menu item by its id: a `MenuCommand`, `open`, `open-folder`, `import-preset`, … */
      menu: (id) =>
        app.evaluate(({ Menu }, id) => {
          const item = Menu.getApplicationMenu().getMenuItemById(id)
          if (!item?.enabled) throw new Error(`The menu item ${id} is ${item ? 'disabled' : 'missing'}.`)
          item.click()
        }, id),
      clipboard: () => app.evaluate(({ clipboard }) => clipboard.readText()),
      resize: (width, height) =>
        app.evaluate(
          ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size),
          [width, height],
        ),
      /** Quits, and agrees to stop whatever is under way. */
      async quit() {
        await answerDialogs(app, 'question', 'Stop and Quit').catch(() => {})
        await app.close()
        await exited
      },
    }
    started.push(rowan)
    return rowan
  }

  return {
    folder,
    userData,
    /** The app's temporary folder. */
    temp,
    /** For `spawn`, to start the app outside Playwright. */
    command: { executablePath, args, env },
    launch,
    expectNoPageError,
    path: (name) => join(folder, name),
    /** Writes a file in the scratch folder, and returns its path. */
    write(name, content) {
      const path = join(folder, name)
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, content)
      return path
    },
    async clear() {
      for (const rowan of started) await rowan.quit()
      rmSync(root, { recursive: true, force: true, maxRetries: 3 })
      expectNoPageError()
    },
  }
}
