// What Electron needs of the system. Only Linux can lack any of it.
import { spawnSync } from 'node:child_process'
import { SetUpError } from './set-up-error.mjs'

const isLinux = process.platform === 'linux'

/** Chromium refuses to start as root with its sandbox on. Everyone else keeps the sandbox. */
export const sandboxFlags = process.getuid?.() === 0 ? ['--no-sandbox'] : []

export const INSTALL_XVFB = [
  '  Debian, Ubuntu: sudo apt-get install xvfb xauth',
  '  Fedora:         sudo dnf install xorg-x11-server-Xvfb',
].join('\n')

export function hasDisplay() {
  return !isLinux || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

export function hasXvfb() {
  return isLinux && !spawnSync('xvfb-run', ['--help']).error
}

export function checkLibraries(executable) {
  if (!isLinux) return
  const listing = spawnSync('ldd', [executable], { encoding: 'utf8' }).stdout ?? ''
  const missing = new Set(listing.match(/\S+(?= => not found)/g))
  if (missing.size === 0) return
  throw new SetUpError(
    [
      `Electron needs system libraries that are not installed: ${[...missing].join(', ')}.`,
      '  Debian 12:               sudo apt-get install libgtk-3-0 libnss3 libgbm1 libasound2',
      '  Debian 13, Ubuntu 24.04: sudo apt-get install libgtk-3-0t64 libnss3 libgbm1 libasound2t64',
      '  Fedora:                  sudo dnf install gtk3 nss mesa-libgbm alsa-lib',
    ].join('\n'),
  )
}
