import { readFile, stat } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { RowanError, toProblem } from '../../shared/errors'
import { type Preset, parsePreset } from '../../shared/preset'
import { readFault } from '../files/read-faults'

/** Far more than a preset with the most columns takes, and little enough to read whole. */
const MOST_BYTES = 16 * 1024 * 1024

export async function readPresetBytes(path: string): Promise<Buffer> {
  const refuse = (why: string) =>
    new RowanError({ kind: 'preset', file: path, message: `This is not a Rowan preset: ${why}.` })
  try {
    const stats = await stat(path)
    if (!stats.isFile()) throw refuse('it is not a file')
    if (stats.size > MOST_BYTES) throw refuse('it is too large')
    return await readFile(path)
  } catch (error) {
    throw new RowanError({ ...readFault(error, path).problem, kind: 'preset' })
  }
}

export async function readPresetFile(path: string): Promise<Preset> {
  const preset = parsePreset(await readPresetBytes(path), path)
  const { input } = preset.mapping
  // A preset that travels with its schema may name it from its own folder.
  if (input.schema !== null) input.schema = resolve(dirname(path), input.schema)
  return preset
}

/**
 * The preset that saving to `path` would replace, if there is one. Rejects for one that this Rowan cannot read: a
 * damaged or newer preset may hold what nothing else does.
 */
export async function presetToReplace(path: string): Promise<Preset | null> {
  const stats = await stat(path).catch(() => null)
  if (!stats?.isFile() || stats.size === 0) return null
  return readPresetFile(path).catch((error) => {
    const problem = toProblem(error)
    throw new RowanError({ ...problem, message: `${problem.message} It was not replaced: choose another name.` })
  })
}
