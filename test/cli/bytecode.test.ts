import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { dist } from '../../build/paths.mjs'

/** Starts the built command with `changes` made to `process`. V8's verdict is undefined when it was given no bytecode. */
function bytecodeRejected(changes) {
  const code = `
    for (const [name, value] of Object.entries(${JSON.stringify(changes)})) Object.defineProperty(process, name, { value })
    process.on('exit', () => console.error(String([...started.scripts.values()][0].cachedDataRejected)))
    process.execArgv = []
    process.argv = ['node', 'rowan', '--version']
    const started = require(${JSON.stringify(join(dist, 'rowan.js'))})`
  return spawnSync(process.execPath, { input: code, encoding: 'utf8' }).stderr.trim()
}

test('the Node that built the command starts it from bytecode', () => {
  expect(bytecodeRejected({})).toBe('false')
})

test.each([{ version: 'v20.0.0' }, { platform: 'freebsd' }, { arch: 'riscv64' }])(
  'one with %j gets none',
  (changes) => {
    expect(bytecodeRejected(changes)).toBe('undefined')
  },
)
