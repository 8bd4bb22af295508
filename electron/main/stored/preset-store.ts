import { mkdir, readdir, rename, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { unescape as percentDecode } from 'node:querystring'
import { RowanError, toProblem, usageError } from '../../../shared/errors'
import type { PresetList } from '../../../shared/ipc-values'
import { PRESET_EXTENSION, type Preset, printPreset } from '../../../shared/preset'
import { retryWhileHeld } from '../../files/held-files'
import { readPresetFile } from '../../jobs/preset-file'
import { writePresetFile } from './preset-file'

const MOST_NAME_BYTES = 200
/** What some system forbids or hides in a file name, and the first letter of Windows' device names. */
const UNSAFE = /[\p{Cc}<>:"/\\|?*%]|^\.|^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))./giu

const percentEncode = (character: string) => Buffer.from(character).toString('hex').replace(/../g, '%$&')

/** The file name for a preset, without its extension. */
export function fileStemOf(name: string): string {
  return name.replace(UNSAFE, percentEncode)
}

/** Windows and macOS take names for the same file that differ only in case, or in how an accent is stored. */
const keyOf = (name: string) => name.trim().normalize('NFC').toLowerCase()

interface Entry {
  name: string
  path: string
}

/** The saved presets: a folder with a file for each, named after it, so that even a damaged one has a name. */
export class PresetStore {
  private lastTask: Promise<unknown> = Promise.resolve()

  constructor(private readonly folder: string) {}

  list(): Promise<PresetList> {
    return this.inTurn(async (entries) => {
      const list: PresetList = { presets: [], unreadable: [] }
      for (const { name, path } of entries) {
        await readPresetFile(path).then(
          ({ mapping }) => list.presets.push({ name, mapping }),
          (error) => list.unreadable.push({ name, problem: toProblem(error) }),
        )
      }
      return list
    })
  }

  save({ name, mapping }: Preset, { replace }: { replace: boolean }): Promise<void> {
    return this.inTurn(async (entries) => {
      const [entry, existing] = [this.entryFor(name), find(entries, name)]
      if (existing && !replace) throw usageError(isTaken(existing), { action: 'overwrite' })
      await writePresetFile((existing ?? entry).path, { name: entry.name, mapping })
      if (existing) await retryWhileHeld(() => rename(existing.path, entry.path))
    })
  }

  /** Saves it under a name that is free, unless the same preset is there already. */
  add({ name: wanted, mapping }: Preset): Promise<Preset> {
    return this.inTurn(async (entries) => {
      for (let copy = 1; ; copy++) {
        const { name, path } = this.entryFor(copy === 1 ? wanted : `${wanted} (${copy})`)
        const existing = find(entries, name)
        if (!existing) return writePresetFile(path, { name, mapping }).then(() => ({ name, mapping }))
        const saved = await readPresetFile(existing.path).catch(() => null)
        if (saved && printPreset({ ...saved, mapping }) === printPreset(saved)) return { name: existing.name, mapping }
      }
    })
  }

  rename(name: string, newName: string): Promise<void> {
    return this.inTurn(async (entries) => {
      const [old, entry, other] = [get(entries, name), this.entryFor(newName), find(entries, newName)]
      if (other && other !== old) throw usageError(isTaken(other))
      const { mapping } = await readPresetFile(old.path)
      await retryWhileHeld(() => rename(old.path, entry.path))
      await writePresetFile(entry.path, { name: entry.name, mapping })
    })
  }

  delete(name: string): Promise<void> {
    return this.inTurn((entries) => retryWhileHeld(() => rm(get(entries, name).path)))
  }

  private entryFor(given: string): Entry {
    const name = given.trim()
    if (name === '') throw usageError('A preset needs a name.')
    if (Buffer.byteLength(fileStemOf(name)) > MOST_NAME_BYTES) throw usageError('That name is too long for a preset.')
    return { name, path: join(this.folder, fileStemOf(name) + PRESET_EXTENSION) }
  }

  private async entries(): Promise<Entry[]> {
    await mkdir(this.folder, { recursive: true })
    return (await readdir(this.folder))
      .filter((file) => file.endsWith(PRESET_EXTENSION) && !file.startsWith('.'))
      .map((file) => ({ name: percentDecode(file.slice(0, -PRESET_EXTENSION.length)), path: join(this.folder, file) }))
      .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }))
  }

  /** One task at a time, so that a name that was found free still is when it is written. */
  private inTurn<T>(task: (entries: Entry[]) => Promise<T>): Promise<T> {
    const result = this.lastTask.then(() => this.entries()).then(task)
    this.lastTask = result.catch(() => {})
    return result.catch((error: NodeJS.ErrnoException) => {
      if (!error.syscall) throw error
      const message = `The saved presets in ${this.folder} cannot be read or changed (${error.code}).`
      throw new RowanError({ kind: 'preset', message })
    })
  }
}

const isTaken = ({ name }: Entry) => `There is already a preset named “${name}”.`

/** The exact name comes first, since files that were copied in by hand may differ only in case. */
function find(entries: Entry[], name: string): Entry | undefined {
  return entries.find((entry) => entry.name === name) ?? entries.find((entry) => keyOf(entry.name) === keyOf(name))
}

function get(entries: Entry[], name: string): Entry {
  const entry = find(entries, name)
  if (!entry) throw usageError(`There is no preset named “${name}”.`)
  return entry
}
