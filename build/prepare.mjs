// npm runs this after `npm install`, before `npm pack`, and when the command is installed from git.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { writeLayerRules } from './layers.mjs'
import { root } from './paths.mjs'

const run = (command) => execSync(command, { cwd: root, stdio: ['ignore', process.stderr, process.stderr] })

// For `npm install --global git+…`, npm passes `--global` on to the install in its temporary clone. That has two effects.
const { _PACOTE_NO_PREPARE_: fromGit, npm_config_global: global, npm_config_install_links: copies } = process.env
// It links to the clone, which it then deletes, and reports success.
if (fromGit && global === 'true' && copies !== 'true') {
  console.error('To install Rowan globally from git, add a flag: npm install --global --install-links git+…')
  process.exit(1)
}
// And the clone gets none of its build tools.
if (!existsSync(join(root, 'node_modules/rolldown'))) {
  run('npm ci --global=false --location=project --include=dev --ignore-scripts --no-audit --no-fund')
}
writeLayerRules()
run('node build/bundle.mjs rowan thread')
