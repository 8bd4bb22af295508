import { resolve } from 'node:path'
import { usageError } from '../../shared/errors'
import type { Mapping } from '../../shared/mapping'
import { presetNameOf, printPreset } from '../../shared/preset'
import { checkTarget } from '../engine'
import { writeFileSafely } from '../files/safe-file'
import { presetToReplace } from '../jobs/preset-file'

/** Checks, before a long read, that a preset can be saved at `path`. Returns the function that saves it. */
export async function presetSaver(
  path: string,
  output: string | undefined,
  options: { overwrite: boolean; protect: string[] },
): Promise<(mapping: Mapping) => Promise<void>> {
  if (output !== undefined && resolve(output) === resolve(path)) {
    throw usageError('The preset and the output need different names.')
  }
  await checkTarget({ path, ...options })
  const name = (await presetToReplace(path))?.name ?? presetNameOf(path)
  return (mapping) => writeFileSafely(path, printPreset({ name, mapping }), options)
}
