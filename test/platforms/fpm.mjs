#!/usr/bin/env node
// Stands in for fpm, which electron-builder would download from outside the package registries. It makes a .deb of the
// same files, dependencies and install scripts with dpkg-deb.
import { execFileSync } from 'node:child_process'
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

const options = {}
const contents = []
for (const args = process.argv.slice(2); args.length > 0; ) {
  const arg = args.shift()
  if (!arg.startsWith('-')) contents.push(arg.split('='))
  else if (arg !== '--force') options[arg] = [...(options[arg] ?? []), args.shift()]
}

const tree = mkdtempSync(join(tmpdir(), 'rowan-deb-'))
try {
  chmodSync(tree, 0o755)
  for (const [from, to] of contents) {
    mkdirSync(dirname(join(tree, to)), { recursive: true })
    execFileSync('cp', ['-aT', from, join(tree, to)])
  }
  mkdirSync(join(tree, 'DEBIAN'))
  for (const [name, option] of Object.entries({ postinst: '--after-install', postrm: '--after-remove' })) {
    copyFileSync(options[option][0], join(tree, 'DEBIAN', name))
    chmodSync(join(tree, 'DEBIAN', name), 0o755)
  }
  const fields = {
    Package: '--name',
    Version: '--version',
    Architecture: '--architecture',
    Maintainer: '--maintainer',
    Depends: '-d',
    Description: '--description',
  }
  const lines = Object.entries(fields).map(([field, option]) => `${field}: ${options[option].join(', ')}\n`)
  writeFileSync(join(tree, 'DEBIAN/control'), lines.join(''))
  execFileSync('dpkg-deb', ['--root-owner-group', '-Znone', '--build', tree, options['--package'][0]])
} finally {
  rmSync(tree, { recursive: true, force: true })
}
