// `npm start [-- file…]`: runs the built app.
import { spawn } from 'node:child_process'
import { dirname, join } from 'node:path'
import { dist } from './paths.mjs'
import { findElectron } from './runtime/find-electron.mjs'
import { explainSetUpErrors, SetUpError } from './runtime/set-up-error.mjs'
import { hasDisplay, INSTALL_XVFB, sandboxFlags } from './runtime/system.mjs'

function explainSandboxFault(executable) {
  const helper = join(dirname(executable), 'chrome-sandbox')
  console.error(
    '\nIf the message above is about the sandbox, this system restricts user namespaces. Set up the sandbox helper:\n' +
      `  sudo chown root "${helper}" && sudo chmod 4755 "${helper}"`,
  )
}

await explainSetUpErrors(async () => {
  if (!hasDisplay()) {
    throw new SetUpError(
      'There is no display to open a window on. Without one, use the command: node dist/rowan.js --help\n' +
        `Or install a virtual display, and run "xvfb-run npm start":\n${INSTALL_XVFB}`,
    )
  }
  const { executable } = await findElectron()
  // Editors built on Electron set this in their terminals, and it would turn the app into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env
  const app = spawn(executable, [...sandboxFlags, join(dist, 'main.js'), ...process.argv.slice(2)], {
    // npm runs scripts in the checkout, but the files were named from where the user stands.
    cwd: process.env.INIT_CWD,
    env,
    stdio: 'inherit',
  })
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => app.kill(signal))
  app.on('exit', (code, signal) => {
    if (process.platform === 'linux' && signal === 'SIGTRAP') explainSandboxFault(executable)
    process.exitCode = code ?? 1
  })
})
