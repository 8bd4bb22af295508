import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { layerRules } from '../../build/layers.mjs'

/** Of the given files, each with one import, those that the linter refuses. */
function refused(files) {
  const folder = mkdtempSync(join(tmpdir(), 'rowan-lint-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(
    join(folder, 'biome.json'),
    JSON.stringify({
      ...JSON.parse(readFileSync('biome.json', 'utf8')),
      extends: [],
      vcs: {},
      overrides: layerRules(),
    }),
  )
  for (const [path, [name, from]] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), `import { ${name} } from '${from}'\n${name}()\n`)
  }
  const lint = [resolve('node_modules/@biomejs/biome/bin/biome'), 'lint', '--reporter=github', '--max-diagnostics=none']
  const { stdout } = spawnSync(process.execPath, lint, { cwd: folder, encoding: 'utf8' })
  return Object.keys(files).filter((path) =>
    new RegExp(`noRestrictedImports,file=[^,]*${path},`).test(stdout.replaceAll('\\', '/')),
  )
}

test('the linter refuses imports across the boundaries, and only those', () => {
  const wrong = {
    'renderer/a.ts': ['convert', '../electron/engine'],
    'renderer/b.ts': ['readFile', 'node:fs/promises'],
    'renderer/c.ts': ['ipcRenderer', 'electron'],
    'shared/a.ts': ['readFile', 'node:fs'],
    'electron/cli/a.ts': ['app', 'electron'],
    'electron/engine/a.ts': ['createJobs', '../jobs'],
    'electron/engine/tape/a.ts': ['app', 'electron'],
    'electron/engine/input/a.ts': ['read', '../readers/xml/read-xml'],
    'electron/engine/rows/a.ts': ['write', '../formats/csv'],
    'electron/engine/rows/discover/a.ts': ['run', '../../threads/pool'],
    'electron/jobs/a.ts': ['load', '../engine/input/codec'],
    'electron/files/a.ts': ['convert', '../engine'],
    'electron/main/a.ts': ['ipcMain', 'electron'],
  }
  const right = {
    'renderer/d.ts': ['toProblem', '../shared/errors'],
    'electron/engine/survey/a.ts': ['read', '../readers/xml/read-xml'],
    'electron/jobs/b.ts': ['convert', '../engine'],
    'electron/main/b.ts': ['app', 'electron'],
    'electron/main/ipc.ts': ['ipcMain', 'electron'],
  }
  expect(refused({ ...wrong, ...right })).toEqual(Object.keys(wrong))
})
