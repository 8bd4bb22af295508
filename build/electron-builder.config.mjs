// biome-ignore-all lint/suspicious/noTemplateCurlyInString: electron-builder fills these in.
import { join } from 'node:path'
import { dist } from './paths.mjs'

const APP_ID = 'org.rowan-xml.Rowan'

/** @type {import('electron-builder').Configuration} */
export default {
  appId: APP_ID,
  copyright: 'Copyright © The Rowan authors',
  directories: { buildResources: 'build', output: 'release' },
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  extraMetadata: { desktopName: `${APP_ID}.desktop`, homepage: process.env.ROWAN_HOMEPAGE },
  publish: null,
  npmRebuild: false,

  // Everything is bundled, so the app is dist/ without the command.
  files: ['package.json', { from: dist, to: 'dist', filter: ['**', '!rowan.js', '!rowan-*', '!licenses'] }],
  extraResources: [
    { from: join(dist, 'licenses'), to: 'licenses', filter: ['*', '!rowan.txt'] },
    { from: 'LICENSE', to: 'licenses/LICENSE.txt' },
  ],

  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    grantFileProtocolExtraPrivileges: false,
    onlyLoadAppFromAsar: true,
    // electron-builder embeds the archive's hash only for macOS and Windows.
    enableEmbeddedAsarIntegrityValidation: process.platform !== 'linux',
  },

  // On each system Rowan is offered under "Open with", and does not make itself the default for XML.
  mac: {
    target: { target: 'dmg', arch: ['arm64', 'x64'] },
    icon: 'build/icons/icon.png',
    // Apple silicon runs nothing unsigned, so without a certificate the app is signed ad hoc.
    ...(!process.env.CSC_LINK && { identity: '-', hardenedRuntime: false }),
    category: 'public.app-category.productivity',
    fileAssociations: [{ ext: ['xml', 'gz', 'zip'], name: 'XML or archive', role: 'Viewer', rank: 'Alternate' }],
  },
  win: { target: 'nsis', icon: 'build/icons/icon.png' },
  // `fileAssociations` would take the extension over on Windows, so the installer script registers it instead.
  nsis: { include: 'build/open-with.nsh' },
  linux: {
    target: ['AppImage', 'deb'],
    icon: 'build/icons/linux',
    // `rowan` is the command's name.
    executableName: 'rowan-app',
    syncDesktopName: true,
    category: 'Office',
    maintainer: 'The Rowan authors',
    synopsis: 'Turns XML into tables',
    mimeTypes: ['application/xml', 'text/xml'],
  },
  deb: {
    // This replaces electron-builder's own list, which lacks the last two. Without them the app does not start.
    depends: [
      'libgtk-3-0',
      'libnotify4',
      'libnss3',
      'libxss1',
      'libxtst6',
      'xdg-utils',
      'libatspi2.0-0',
      'libuuid1',
      'libsecret-1-0',
      'libgbm1',
      // On Ubuntu 24.04 the old name is virtual, and an OSS emulation also provides it.
      'libasound2t64 | libasound2',
    ],
  },
  // Left to itself, the AppImage's desktop entry would turn the sandbox off.
  appImage: { executableArgs: [] },
}
