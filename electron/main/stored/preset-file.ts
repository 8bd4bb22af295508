import { readFile, stat } from 'node:fs/promises'
import { RowanError, toProblem } from '../../../shared/errors'
import { PRESET_EXTENSION, type Preset, parsePreset, printPreset } from '../../../shared/preset'
import { writeFileSafely } from '../../engine/output/safe-file'

/** Far more than a preset with the most columns takes, and little enough to read whole. */
const MOST_BYTES = 16 * 1024 * 1024

async function readBytes(path: string): Promise<Buffer> {
  const refuse = (message: string) => new RowanError({ kind: 'preset', file: path, message })
  const fault = (error: NodeJS.ErrnoException) => {
    throw refuse(
      error.code === 'ENOENT' ? 'This preset does not exist.' : `This preset cannot be read (${error.code}).`,
    )
  }
  const stats = await stat(path).catch(fault)
  if (!stats.isFile()) throw refuse('This is not a Rowan preset: it is not a file.')
  if (stats.size > MOST_BYTES) throw refuse('This is not a Rowan preset: it is too large.')
  return readFile(path).catch(fault)
}

export async function readPresetFile(path: string): Promise<Preset> {
  return parsePreset(await readBytes(path), path)
}

/** A browser saves a second copy as `orders.rowan (1).json`, so other JSON files are looked into. */
export async function isPresetFile(path: string): Promise<boolean> {
  if (path.toLowerCase().endsWith(PRESET_EXTENSION)) return true
  if (!/\.json$/i.test(path)) return false
  return (await readBytes(path).catch(() => '')).includes('"rowanPreset"')
}

/** Replaces only a preset that this Rowan can read: one that is damaged or newer may hold what nothing else does. */
export async function writePresetFile(path: string, preset: Preset): Promise<void> {
  if ((await stat(path).catch(() => null))?.size) {
    await readPresetFile(path).catch((error) => {
      const problem = toProblem(error)
      throw new RowanError({ ...problem, message: `${problem.message} It was not replaced: choose another name.` })
    })
  }
  await writeFileSafely(path, printPreset(preset))
}
