import { readFileSync, statSync } from 'node:fs'
import { RowanError } from '../../shared/errors'
import type { Mapping } from '../../shared/mapping'
import { type Preset, parsePreset, presetNameOf, printPreset } from '../../shared/preset'
import { readFault } from '../engine/input/read-faults'
import { checkTarget } from '../engine/output/formats'
import { writeFileSafely } from '../engine/output/safe-file'

/** Far above the largest table's preset, and far below an input named by mistake. */
const MOST_BYTES = 32 * 1024 * 1024

export function readPresetFile(path: string): Preset {
  try {
    const stats = statSync(path)
    if (stats.isDirectory() || stats.size > MOST_BYTES) {
      const message = `This is not a Rowan preset: it is ${stats.isDirectory() ? 'a folder' : 'far too large'}.`
      throw new RowanError({ kind: 'preset', file: path, message })
    }
    return parsePreset(readFileSync(path), path)
  } catch (error) {
    throw readFault(error, path)
  }
}

/** Checks now that a preset can be saved there, and returns the function that saves it. */
export async function preparePresetFile(
  path: string,
  options: { overwrite: boolean; protect: string[] },
): Promise<(mapping: Mapping) => Promise<void>> {
  await checkTarget({ path, ...options })
  const stats = statSync(path, { throwIfNoEntry: false })
  let name = presetNameOf(path)
  try {
    if (stats?.isFile() && stats.size > 0) name = readPresetFile(path).name
  } catch (error) {
    if (!(error instanceof RowanError)) throw error
    throw new RowanError({ ...error.problem, message: `${error.message} It is never replaced: choose another name.` })
  }
  return (mapping) => writeFileSafely(path, printPreset({ name, mapping }), options)
}
