// `npm run guess [-- --fit] [--hold-out]`: scores the record guess on the labelled files. See docs/record-guess.md.
import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { build } from 'rolldown'
import { root } from '../../../../build/paths.mjs'

const { values } = parseArgs({ options: { fit: { type: 'boolean' }, 'hold-out': { type: 'boolean' } } })
const scratch = mkdtempSync(join(tmpdir(), 'rowan-guess-'))
try {
  // Node 20 cannot run TypeScript as it stands.
  const file = join(scratch, 'report.cjs')
  await build({
    input: join(root, 'test/engine/guess/scoring/report.ts'),
    platform: 'node',
    checks: { ineffectiveDynamicImport: false },
    output: { file, format: 'cjs', codeSplitting: false },
  })
  await createRequire(import.meta.url)(file).report({
    folder: join(root, 'test/engine/guess/labelled'),
    weightsFile: join(root, 'electron/engine/guess/weights.ts'),
    fit: values.fit,
    holdOut: values['hold-out'],
  })
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
