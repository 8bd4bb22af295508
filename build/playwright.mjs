// Runs Playwright with the given arguments and an Electron to drive, on a virtual display where there is one.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { root } from './paths.mjs'
import { findElectron } from './runtime/find-electron.mjs'
import { explainSetUpErrors, SetUpError } from './runtime/set-up-error.mjs'
import { hasDisplay, hasXvfb, INSTALL_XVFB } from './runtime/system.mjs'

function skipLoudly() {
  const reason = `There is no display and no xvfb-run. To get one:\n${INSTALL_XVFB}`
  if (process.env.CI) throw new SetUpError(`THE WINDOW TESTS COULD NOT RUN, which under CI is a failure.\n${reason}`)
  const rule = '!'.repeat(80)
  console.error(`\n${rule}\nTHE WINDOW TESTS WERE SKIPPED.\n${reason}\n${rule}\n`)
}

await explainSetUpErrors(async () => {
  const virtual = hasXvfb()
  if (!virtual && !hasDisplay()) return skipLoudly()

  const env = { ...process.env, ROWAN_ELECTRON: process.env.ROWAN_ELECTRON || (await findElectron()).executable }
  const command = [
    process.execPath,
    join(root, 'node_modules/@playwright/test/cli.js'),
    'test',
    ...process.argv.slice(2),
  ]
  if (virtual) {
    command.unshift('xvfb-run', '--auto-servernum', '--server-args=-screen 0 1600x1000x24')
    // Otherwise Electron would go to the desktop's Wayland, past the virtual display.
    Object.assign(env, { WAYLAND_DISPLAY: undefined, XDG_SESSION_TYPE: 'x11' })
  }
  process.exitCode = spawnSync(command[0], command.slice(1), { cwd: root, env, stdio: 'inherit' }).status ?? 1
})
