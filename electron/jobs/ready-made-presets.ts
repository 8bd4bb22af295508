import { existsSync, statSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { RowanError } from '../../shared/errors'
import type { ReadyMadePreset } from '../../shared/ipc-values'
import { PRESET_EXTENSION, type Preset, presetNameOf } from '../../shared/preset'
import { readPresetFile } from './preset-file'

/** The build copies the folder to where the bundles are. */
const FOLDER = join(__dirname, 'ready-made')

async function listIds(): Promise<string[]> {
  const files = (await readdir(FOLDER)).filter((file) => file.endsWith(PRESET_EXTENSION))
  return files.map(presetNameOf).sort()
}

const read = (id: string) => readPresetFile(join(FOLDER, id + PRESET_EXTENSION))

/** The presets that come with Rowan. */
export async function readyMadePresets(): Promise<ReadyMadePreset[]> {
  return Promise.all((await listIds()).map(async (id) => ({ id, ...(await read(id)) })))
}

/** A file comes before a ready-made preset of that name. Case and punctuation do not count: `CAMT.053` is `camt053`. */
export async function readPresetNamed(name: string): Promise<Preset> {
  if (/[\\/]|\.json$/i.test(name) || (existsSync(name) && !statSync(name).isDirectory())) return readPresetFile(name)
  const plain = (text: string) => text.toLowerCase().replace(/[-._ ]/g, '')
  const ids = await listIds()
  const id = ids.find((each) => plain(each) === plain(name))
  if (id !== undefined) return read(id)
  if (existsSync(name)) return readPresetFile(name)
  const message = `There is no such file, and no ready-made preset of that name. Those are: ${ids.join(', ')}.`
  throw new RowanError({ kind: 'preset', file: name, message })
}
