import { join } from 'node:path'
import { app } from 'electron'
import * as z from 'zod'
import { RowanError } from '../../../shared/errors'
import { PRESET_EXTENSION, type Preset } from '../../../shared/preset'
import { readPresetFile } from '../../jobs/preset-file'
import { readyMadePresets } from '../../jobs/ready-made-presets'
import { pickTarget } from '../desktop/dialogs'
import { grant, grantedMapping } from '../grants'
import { type Handlers, nothing, send } from '../ipc'
import { writePresetFile } from '../stored/preset-file'
import { fileStemOf, PresetStore } from '../stored/preset-store'

// Dialogs take only the last part of an extension.
export const PRESET_FILTERS = [{ name: 'Rowan presets', extensions: ['json'] }]

const store = new PresetStore(join(app.getPath('userData'), 'presets'))
const name = z.string()

/** The user chose each preset's schema when they saved or imported it. */
async function listPresets(): ReturnType<PresetStore['list']> {
  const list = await store.list()
  grant(list.presets.map(({ mapping }) => mapping.input.schema))
  return list
}

async function announced<T>(change: Promise<T>): Promise<T> {
  const result = await change
  send('presets:changed', await listPresets())
  return result
}

export async function importPreset(path: string): Promise<Preset> {
  const preset = await readPresetFile(path)
  // Opening such a path connects to another computer, which a file from elsewhere must not bring about.
  const computerOf = (file: string) => /^[\\/]{2}[^\\/]+/.exec(file)?.[0].toLowerCase()
  const computer = computerOf(preset.mapping.input.schema ?? '')
  if (computer && computer !== computerOf(path)) {
    const message = `The preset names a schema on another computer, ${computer}. Put the schema beside the preset instead.`
    throw new RowanError({ kind: 'preset', file: path, message })
  }
  return announced(store.add(preset))
}

async function exportPreset(preset: Preset): Promise<string | null> {
  const file = { stem: fileStemOf(preset.name), extension: PRESET_EXTENSION, filters: PRESET_FILTERS }
  const path = await pickTarget({ purpose: 'preset', title: 'Export preset', ...file })
  if (path) await writePresetFile(path, preset)
  return path
}

export const presetHandlers: Handlers<'presets'> = {
  'presets:list': { payload: nothing, handle: listPresets },
  'presets:ready-made': {
    payload: nothing,
    handle: async () => (await readyMadePresets()).sort((a, b) => a.name.localeCompare(b.name)),
  },
  'presets:save': {
    payload: z.object({ name, mapping: grantedMapping, replace: z.boolean() }),
    handle: ({ replace, ...preset }) => announced(store.save(preset, { replace })),
  },
  'presets:rename': {
    payload: z.object({ name, newName: name }),
    handle: ({ name, newName }) => announced(store.rename(name, newName)),
  },
  'presets:delete': { payload: z.object({ name }), handle: ({ name }) => announced(store.delete(name)) },
  'presets:export': { payload: z.object({ name, mapping: grantedMapping }), handle: exportPreset },
}
