import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../paths.mjs'
import { FALLBACK_VERSION, fallbackElectron } from './fallback.mjs'
import { SetUpError } from './set-up-error.mjs'
import { checkLibraries } from './system.mjs'

const officialPackage = join(root, 'node_modules/electron')

/** Requiring `electron` would tell the same, but starts a download that cannot be skipped. */
function installedOfficial() {
  const pointer = join(officialPackage, 'path.txt')
  if (!existsSync(pointer)) return null
  const executable = join(officialPackage, 'dist', readFileSync(pointer, 'utf8'))
  return existsSync(executable) ? executable : null
}

/** Returns why there is no official Electron, should there be none afterwards. */
function downloadOfficial() {
  if (process.env.ROWAN_SKIP_ELECTRON_DOWNLOAD) return 'ROWAN_SKIP_ELECTRON_DOWNLOAD is set'
  console.error('Downloading Electron…')
  const { stderr } = spawnSync(process.execPath, [join(officialPackage, 'install.js')], {
    encoding: 'utf8',
    stdio: ['ignore', 'inherit', 'pipe'],
  })
  return `its download failed (${/^\w*Error\b.*/m.exec(stderr)?.[0] ?? 'no reason given'})`
}

async function locate() {
  const reason = installedOfficial() ? null : downloadOfficial()
  const official = installedOfficial()
  if (official) return { executable: official, isFallback: false }
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new SetUpError(
      `Electron is not installed: ${reason}.\nBehind a proxy, set ELECTRON_GET_USE_PROXY=1 or ELECTRON_MIRROR.`,
    )
  }
  console.error(
    `Notice: the official Electron is not installed, because ${reason}.\n` +
      `Using the fallback, Electron ${FALLBACK_VERSION}. It is old, and for development only: see docs/development.md.`,
  )
  return { executable: await fallbackElectron(), isFallback: true }
}

/** The official Electron, or else the fallback. Either is ready to run. */
export async function findElectron() {
  const found = await locate()
  checkLibraries(found.executable)
  return found
}
