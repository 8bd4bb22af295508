import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

let root = null

/** A folder that lasts until the tests of this file have run. */
export function scratchRoot() {
  root ??= mkdtempSync(join(tmpdir(), 'rowan-test-'))
  return root
}

export function removeScratchRoot() {
  if (root) rmSync(root, { recursive: true, force: true })
  root = null
}
