// Converts a small file with the built command, and saves the bytecode that this took: see electron/cli/rowan.ts.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { dist, root } from './paths.mjs'

const command = join(dist, 'rowan.js')
const folder = mkdtempSync(join(tmpdir(), 'rowan-build-'))
const sample = join(root, 'electron/main/assets/sample-orders.xml')
const output = join(folder, 'out.csv')
writeFileSync(output, '')
process.argv = [process.execPath, command, 'convert', sample, '-o', output, '--force']

const { scripts } = createRequire(import.meta.url)(command)
process.on('exit', () => {
  rmSync(folder, { recursive: true, force: true })
  for (const [saved, script] of scripts) writeFileSync(saved, script.createCachedData())
})
