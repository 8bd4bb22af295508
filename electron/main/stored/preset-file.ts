import { PRESET_EXTENSION, type Preset, printPreset } from '../../../shared/preset'
import { writeFileSafely } from '../../files/safe-file'
import { presetToReplace, readPresetBytes } from '../../jobs/preset-file'

/** A browser saves a second copy as `orders.rowan (1).json`, so other JSON files are looked into. */
export async function isPresetFile(path: string): Promise<boolean> {
  if (path.toLowerCase().endsWith(PRESET_EXTENSION)) return true
  if (!/\.json$/i.test(path)) return false
  return (await readPresetBytes(path).catch(() => '')).includes('"rowanPreset"')
}

/** Never replaces a preset that is damaged or newer. */
export async function writePresetFile(path: string, preset: Preset): Promise<void> {
  await presetToReplace(path)
  await writeFileSafely(path, printPreset(preset))
}
