#!/usr/bin/env node
// Starts the bundle of `command.ts`, and its chunks, from the bytecode that the build saved. Compiling them would take
// longer than a small conversion does.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'

/** Each takes milliseconds to load, and most runs use neither. */
const SELDOM_USED = ['node:child_process', 'node:fs/promises']

const chunks = new Map<string, { exports: unknown }>()
/** By the file that holds, or would hold, its bytecode. */
export const scripts = new Map<string, Script>()

function load(name: string): unknown {
  const filename = join(__dirname, name)
  // V8's own check is too loose: one release of Node 20 accepts the bytecode of another, and can then crash.
  const saved = filename.replace(/\.js$/, `-${process.version}-${process.platform}-${process.arch}.bytecode`)
  // The build writes only ASCII, which needs no decoding.
  const source = readFileSync(filename, 'latin1')
  const script = new Script(`(function (exports, require, module, __filename, __dirname) {${source}\n})`, {
    filename,
    cachedData: existsSync(saved) ? readFileSync(saved) : undefined,
  })
  const chunk = { exports: {} }
  chunks.set(name, chunk)
  scripts.set(saved, script)
  script.runInThisContext()(chunk.exports, requireInChunk, chunk, filename, __dirname)
  return chunk.exports
}

function requireInChunk(id: string): unknown {
  if (id.startsWith('./rowan-')) return chunks.get(id)?.exports ?? load(id)
  return SELDOM_USED.includes(id) ? new Proxy({}, { get: (_, key) => require(id)[key] }) : require(id)
}

load('./rowan-command.js')
