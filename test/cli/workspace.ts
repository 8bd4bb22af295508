import { spawn } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import { dist } from '../../build/paths.mjs'

const ROWAN = join(dist, 'rowan.js')
export const hasShell = process.platform !== 'win32'

/** `<items>` with one `<item>` for each id. */
export function items(...ids) {
  return `<items>\n${ids.map((id) => `<item><id>${id}</id><name>n${id}</name></item>\n`).join('')}</items>\n`
}

export function manyItems(count) {
  return `<items>\n${'<item><id>1</id><name>Some name of ordinary length</name></item>\n'.repeat(count)}</items>\n`
}

export function until(check) {
  return vi.waitUntil(check, { timeout: 30_000, interval: 5 })
}

/** A scratch folder with `files` in it, where the built command runs. All of it goes when the test ends. */
export function workspace(files = {}, test = { onTestFinished }) {
  const top = fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), 'rowan-test-')))
  const [folder, temporary, bin] = ['work', 'tmp', 'bin'].map((name) => join(top, name))
  for (const each of [folder, temporary, bin]) fs.mkdirSync(each)
  fs.writeFileSync(join(bin, 'rowan'), `#!/bin/sh\nexec "${process.execPath}" "${ROWAN}" "$@"\n`, { mode: 0o755 })
  const env = {
    ...process.env,
    TMPDIR: temporary,
    TEMP: temporary,
    TERM: 'xterm',
    PATH: bin + delimiter + process.env.PATH,
  }
  const running = []
  test.onTestFinished(async () => {
    for (const { child } of running) child.kill('SIGKILL')
    await Promise.all(
      running.map(({ child }) => child.exitCode ?? child.signalCode ?? new Promise((end) => child.on('exit', end))),
    )
    fs.rmSync(top, { recursive: true, force: true })
  })

  function launch(program, args) {
    const child = spawn(program, args, { cwd: folder, env })
    const seen = { stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => {
        seen[name] += text
      })
    }
    child.stdin.on('error', () => {})
    const ended = new Promise((resolve) => child.on('close', (status, signal) => resolve({ status, signal, ...seen })))
    running.push({ child })
    return { child, seen, ended }
  }

  function finish({ child, ended }) {
    child.stdin.end()
    return ended
  }

  const path = (name) => join(folder, name)
  const space = {
    folder,
    temporary,
    path,
    write(name, content) {
      fs.mkdirSync(dirname(path(name)), { recursive: true })
      fs.writeFileSync(path(name), content)
    },
    read: (name) => fs.readFileSync(path(name), 'utf8'),
    has: (name) => fs.existsSync(path(name)),
    list: (name = '.') => (space.has(name) ? fs.readdirSync(path(name)).sort() : []),
    /** By name, the content of each file that is not hidden. */
    contents: (name) =>
      Object.fromEntries(
        space
          .list(name)
          .filter((file) => !file.startsWith('.'))
          .map((file) => [file, space.read(join(name, file))]),
      ),
    start: (...args) => launch(process.execPath, [ROWAN, ...args]),
    rowan: (...args) => finish(space.start(...args)),
    shell: (line, shell = 'sh') => finish(launch(shell, ['-c', line])),
  }
  for (const [name, content] of Object.entries(files)) space.write(name, content)
  return space
}

export function withoutTimes(text) {
  return text.replace(/\b(\d+ min )?\d+(\.\d+)? s\b/g, '0.1 s')
}
