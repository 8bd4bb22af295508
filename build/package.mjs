// `npm run package`: builds the unpacked app for this system, from the Electron that `npm start` uses.
// With the argument `deb`, it makes a package of that for `.ci/platforms` to install.
// Installers are `npm run release`, which never comes through here, and so never holds the fallback runtime.
import { rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { build } from 'electron-builder'
import config from './electron-builder.config.mjs'
import { root, unpacked } from './paths.mjs'
import { FALLBACK_VERSION } from './runtime/fallback.mjs'
import { findElectron } from './runtime/find-electron.mjs'
import { explainSetUpErrors } from './runtime/set-up-error.mjs'

function fromFallback(executable) {
  // This fuse came after Electron 25, and setting one that is not there fails.
  const { grantFileProtocolExtraPrivileges: _, ...electronFuses } = config.electronFuses
  // electron-builder takes the stock launcher out only of a runtime that it downloaded itself.
  const afterExtract = ({ appOutDir }) => rm(join(appOutDir, 'resources/default_app.asar'))
  return { electronDist: dirname(executable), electronVersion: FALLBACK_VERSION, electronFuses, afterExtract }
}

await explainSetUpErrors(async () => {
  const { executable, isFallback } = await findElectron()
  const directories = { ...config.directories, output: unpacked }
  await build({
    projectDir: root,
    ...(process.argv[2] === 'deb' ? { linux: ['deb'] } : { dir: true }),
    publish: 'never',
    config: { ...config, directories, ...(isFallback && fromFallback(executable)) },
  })
  if (isFallback)
    console.error(`\n${join(unpacked, 'linux-unpacked')} holds the fallback Electron. Do not give it to anyone.`)
})
