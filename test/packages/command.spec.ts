import { execSync } from 'node:child_process'
import { lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from '@playwright/test'

const root = resolve(__dirname, '../..')
// The package holds dist/, wherever the other tests have theirs.
const { ROWAN_DIST: _, ...env } = process.env

const SOURCES = {
  'a tarball': (run) => `./${run(`npm pack --silent "${root}"`).trim()}`,
  // This is the last commit, without the changes in the work tree.
  'a git URL': () => `git+${pathToFileURL(root)}`,
}

for (const [source, specOf] of Object.entries(SOURCES)) {
  test(`the command works when installed from ${source}, and brings no other package`, () => {
    test.setTimeout(300_000)
    const cwd = mkdtempSync(join(tmpdir(), 'rowan-install-'))
    const run = (command) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
    try {
      writeFileSync(join(cwd, 'package.json'), '{}')
      writeFileSync(join(cwd, 'trees.xml'), '<trees><tree no="01"><name>Ash</name></tree><tree no="02"/></trees>')
      run(`npm install --no-audit --no-fund "${specOf(run)}"`)
      expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['rowan-xml'])
      expect(run('npx --no rowan convert trees.xml')).toBe('no,name\r\n01,Ash\r\n02,\r\n')
      run('npx --no rowan convert trees.xml -o trees.sqlite')
      expect(readFileSync(join(cwd, 'trees.sqlite'), 'latin1').slice(0, 15)).toBe('SQLite format 3')
      expect(run('npx --no rowan presets')).toContain('Bank statement (camt.053)')
    } finally {
      rmSync(cwd, { recursive: true, force: true })
    }
  })
}

test("the README's line installs a copy of the command for the whole system", () => {
  test.setTimeout(300_000)
  const prefix = mkdtempSync(join(tmpdir(), 'rowan-install-'))
  try {
    const [line] = /^npm install --global .*/m.exec(readFileSync(join(root, 'README.md'), 'utf8'))
    execSync(`${line} --prefix "${prefix}" --no-audit --no-fund`, { cwd: root, env, stdio: 'pipe' })
    const [modules, bin] = process.platform === 'win32' ? ['node_modules', '.'] : ['lib/node_modules', 'bin']
    expect(lstatSync(join(prefix, modules, 'rowan-xml')).isDirectory()).toBe(true)
    const input = '<trees><tree no="01"/><tree no="02"/></trees>'
    expect(String(execSync(`"${join(prefix, bin, 'rowan')}" convert -q -`, { input }))).toBe('no\r\n01\r\n02\r\n')
  } finally {
    rmSync(prefix, { recursive: true, force: true })
  }
})
