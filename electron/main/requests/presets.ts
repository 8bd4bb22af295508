import { join } from 'node:path'
import { app } from 'electron'
import * as z from 'zod'
import { mappingSchema } from '../../../shared/mapping-schema'
import { PRESET_EXTENSION, type Preset } from '../../../shared/preset'
import { readPresetFile } from '../../jobs/preset-file'
import { pickTarget } from '../desktop/dialogs'
import { type Handlers, nothing, send } from '../ipc'
import { writePresetFile } from '../stored/preset-file'
import { fileStemOf, PresetStore } from '../stored/preset-store'

// Dialogs take only the last part of an extension.
export const PRESET_FILTERS = [{ name: 'Rowan presets', extensions: ['json'] }]

const store = new PresetStore(join(app.getPath('userData'), 'presets'))
const name = z.string()

async function announced<T>(change: Promise<T>): Promise<T> {
  const result = await change
  send('presets:changed', await store.list())
  return result
}

export async function importPreset(path: string): Promise<Preset> {
  return announced(store.add(await readPresetFile(path)))
}

async function exportPreset(preset: Preset): Promise<string | null> {
  const file = { stem: fileStemOf(preset.name), extension: PRESET_EXTENSION, filters: PRESET_FILTERS }
  const path = await pickTarget({ purpose: 'preset', title: 'Export preset', ...file })
  if (path) await writePresetFile(path, preset)
  return path
}

export const presetHandlers: Handlers<'presets'> = {
  'presets:list': { payload: nothing, handle: () => store.list() },
  'presets:save': {
    payload: z.object({ name, mapping: mappingSchema, replace: z.boolean() }),
    handle: ({ replace, ...preset }) => announced(store.save(preset, { replace })),
  },
  'presets:rename': {
    payload: z.object({ name, newName: name }),
    handle: ({ name, newName }) => announced(store.rename(name, newName)),
  },
  'presets:delete': { payload: z.object({ name }), handle: ({ name }) => announced(store.delete(name)) },
  'presets:export': { payload: z.object({ name, mapping: mappingSchema }), handle: exportPreset },
}
