import { execFileSync, spawn } from 'node:child_process'
import { on, once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { listPackage } from '@electron/asar'
import { chromium } from '@playwright/test'
import { readDatabase } from '../read-tables'
import { expect, test } from '../window/harness'

const isInstalled = Boolean(process.env.ROWAN_INSTALLED_DEB)
const unpacked = resolve(__dirname, `../../unpacked/linux${process.arch === 'x64' ? '' : `-${process.arch}`}-unpacked`)
const folder = isInstalled ? '/opt/Rowan' : unpacked
const executable = join(folder, 'rowan-app')
const xdotool = (...args) => execFileSync('xdotool', args, { encoding: 'utf8', timeout: 20_000 }).trim()

test.skip(process.platform !== 'linux', 'Only the Linux app is tested.')

/** The fuses shut out the inspector that the harness works through, so this goes to the page alone. */
async function connect(app) {
  for await (const [line] of on(createInterface(app.stderr), 'line', { close: ['close'] })) {
    const address = /^DevTools listening on (.*)/.exec(line)?.[1]
    if (!address) continue
    const [context] = (await chromium.connectOverCDP(address, { noDefaults: true })).contexts()
    return context.pages()[0] ?? context.waitForEvent('page')
  }
  throw new Error('The app ended before it had a window.')
}

/** Types into the system's own save dialog. */
function saveAs(path) {
  xdotool('windowfocus', '--sync', xdotool('search', '--sync', '--onlyvisible', '--name', '^Export$'))
  xdotool('key', 'ctrl+a', 'type', path)
  xdotool('key', 'Return')
}

test('the app holds only what it runs, and the licences of what is bundled', () => {
  const packed = listPackage(join(folder, 'resources/app.asar'), { isPack: false })
  const stray = /^(?!\/package\.json$|\/dist$|\/dist\/)|^\/dist\/(rowan|licenses)|\.map$/
  expect(packed.filter((path) => stray.test(path))).toEqual([])
  expect(readdirSync(join(folder, 'resources'))).toEqual([
    'app.asar',
    ...(isInstalled ? ['apparmor-profile'] : []),
    'licenses',
  ])
  expect(readFileSync(join(folder, 'resources/licenses/worker.txt'), 'utf8')).toMatch(/^sax \d.*\n\n./m)
})

for (const name of ['trees.csv', 'trees.sqlite']) {
  test(`the app converts a file to ${name}, through the real save dialog`, async ({ desk }) => {
    // Large enough for the engine to start its threads, which must load from the archive too.
    const numbers = Array.from({ length: 600_000 }, (_, index) => `0${index}`)
    const trees = numbers.map(
      (no) => `<tree no="${no}"><name>Mountain ash &amp; whitebeam</name><height>2.50</height></tree>`,
    )
    const input = desk.write('trees.xml', `<trees>${trees.join('\n')}</trees>`)
    const switches = desk.command.args.filter((argument) => argument.startsWith('--'))
    // With its fuse unblown, this variable would turn the app into plain Node.
    const env = { ...desk.command.env, ELECTRON_RUN_AS_NODE: '1' }
    const app = spawn(executable, [...switches, '--remote-debugging-port=0', input], { env, detached: true })
    const exited = once(app, 'close')
    try {
      const page = await connect(app)
      await expect(page.getByRole('gridcell', { name: '2.50' }).first()).toBeVisible()
      const readyMade = await page.evaluate(() => window.rowan.invoke('presets:ready-made'))
      expect(readyMade.value.map(({ id }) => id)).toContain('camt053')
      await page.getByRole('button', { name: 'Export', exact: true }).click()
      saveAs(desk.path(name))
      await expect.poll(() => existsSync(desk.path(name))).toBe(true)
    } finally {
      process.kill(-app.pid, 'SIGKILL')
      await exited
    }
    if (name.endsWith('.csv')) {
      const rows = numbers.map((no) => `${no},Mountain ash & whitebeam,2.50\r\n`)
      expect(readFileSync(desk.path(name), 'utf8') === `\ufeffno,name,height\r\n${rows.join('')}`).toBe(true)
    } else
      expect((await readDatabase(desk.path(name))).tree.at(-1)).toEqual(['0599999', 'Mountain ash & whitebeam', 2.5])
  })
}
