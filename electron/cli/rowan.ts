#!/usr/bin/env node
// Starts the bundle of `command.ts` from the bytecode that the build saved, which takes a quarter off the time of a
// small conversion.
import { existsSync, readFileSync } from 'node:fs'
import Module from 'node:module'
import { join } from 'node:path'
import { Script } from 'node:vm'

const filename = join(__dirname, 'rowan-command.js')
// V8's own check is too loose: one release of Node 20 accepts the bytecode of another, and can then crash.
export const saved = join(__dirname, `rowan-command-${process.version}-${process.platform}-${process.arch}.bytecode`)

export const script = new Script(Module.wrap(readFileSync(filename, 'utf8')), {
  filename,
  cachedData: existsSync(saved) ? readFileSync(saved) : undefined,
})

// Chunks that load later require the bundle for the code that they share with it.
const bundle = Object.assign(new Module(filename), { filename, loaded: true })
require.cache[filename] = bundle
script.runInThisContext()(bundle.exports, require, bundle, filename, __dirname)
