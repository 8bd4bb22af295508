import { basename } from 'node:path'
import * as z from 'zod'
import { RowanError, toProblem, usageError } from '../../../shared/errors'
import type { Arrival } from '../../../shared/ipc-values'
import { count } from '../../../shared/wording'
import { exists, pickFiles, pickFolder } from '../desktop/dialogs'
import { grant, grantedPath } from '../grants'
import { type Handlers, nothing, send } from '../ipc'
import { addRecentFile, clearRecentFiles, removeRecentFile } from '../opening/recent-files'
import { samplePath, writeSample } from '../opening/sample'
import { isPresetFile } from '../stored/preset-file'
import { whenPageListens } from '../window/window'
import { importPreset, PRESET_FILTERS } from './presets'
import { session } from './session'

let lastArrival: Promise<void> = Promise.resolve()

/** Tells the window what `find` comes to, or why it failed. Arrivals keep the order that they were asked for in. */
function arrive(find: () => Promise<Arrival>): Promise<void> {
  lastArrival = lastArrival.then(async () => {
    const arrival = await find().catch((error): Arrival => ({ kind: 'problem', problem: toProblem(error) }))
    await whenPageListens()
    send('arrival', arrival)
  })
  return lastArrival
}

const fail = (error: RowanError) => arrive(() => Promise.reject(error))

async function findInputs(paths: string[], format: 'xml' | 'csv' = 'xml'): Promise<Arrival> {
  const { inputs, notices } = await session.list(paths, format)
  grant([...paths, ...inputs.map((input) => input.path)])
  const only = paths.length === 1 ? paths[0] : null
  // Not waited for, since that would hold up the first rows.
  if (only && only !== samplePath()) void exists(only).then((isThere) => isThere && addRecentFile(only))
  if (inputs.length === 1) return { kind: 'input', input: inputs[0], notices }
  return {
    kind: 'inputs',
    inputs,
    label: only ? basename(only) || only : count(inputs.length, 'file'),
    paths,
    notices,
    format,
  }
}

async function importPresets(paths: string[]): Promise<void> {
  for (const path of paths) await arrive(async () => ({ kind: 'preset', preset: await importPreset(path) }))
}

/** Presets come last, so that one dropped together with a file finds that file open. */
export async function openPaths(paths: string[]): Promise<void> {
  const [inputs, presets]: string[][] = [[], []]
  for (const path of paths) ((await isPresetFile(path)) ? presets : inputs).push(path)
  if (inputs.length > 0) await arrive(() => findInputs(inputs))
  await importPresets(presets)
}

export function openDrop(paths: string[]): Promise<void> {
  if (!paths.includes('')) return openPaths(paths)
  return fail(
    usageError('What you dropped is not a file on this computer. Save it to a folder, and drop it from there.'),
  )
}

export async function openWithDialog(what: 'files' | 'folder' | 'csv-folder' | 'preset'): Promise<void> {
  // XML comes under hundreds of extensions, so there is no filter: Windows would start on it, even after "All files".
  if (what === 'files') return openPaths(await pickFiles({ purpose: 'open', title: 'Open' }))
  if (what === 'preset') {
    return importPresets(await pickFiles({ purpose: 'preset', title: 'Import preset', filters: PRESET_FILTERS }))
  }
  const folder = await pickFolder({ purpose: 'open', title: 'Open folder' })
  if (folder) await arrive(() => findInputs([folder], what === 'csv-folder' ? 'csv' : 'xml'))
}

export async function openRecent(path: string): Promise<void> {
  if (await exists(path)) return openPaths([path])
  removeRecentFile(path)
  const message = `${path} is no longer there. It was taken off the list of recent files.`
  return fail(new RowanError({ kind: 'unreadable-input', message }))
}

export function openSample(): Promise<void> {
  return arrive(async () => findInputs([await writeSample()]))
}

export const openHandlers: Handlers<'open' | 'recent'> = {
  'open:dialog': {
    payload: z.object({ what: z.enum(['files', 'folder', 'csv-folder', 'preset']) }),
    handle: ({ what }) => openWithDialog(what),
  },
  'open:csv-files': {
    payload: z.object({ path: grantedPath }),
    handle: ({ path }) => arrive(() => findInputs([path], 'csv')),
  },
  'open:schema': {
    payload: nothing,
    async handle() {
      const filters = [
        { name: 'XML Schemas', extensions: ['xsd'] },
        { name: 'All files', extensions: ['*'] },
      ]
      const [path = null] = await pickFiles({ purpose: 'open', title: 'Choose a schema', filters })
      grant([path])
      return path
    },
  },
  'open:recent': { payload: z.object({ path: grantedPath }), handle: ({ path }) => openRecent(path) },
  'open:sample': { payload: nothing, handle: openSample },
  'recent:clear': { payload: nothing, handle: clearRecentFiles },
}
