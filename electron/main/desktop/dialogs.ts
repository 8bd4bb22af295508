import { access } from 'node:fs/promises'
import { homedir } from 'node:os'
import { basename, dirname, extname, join } from 'node:path'
import { app, dialog, type FileFilter, type OpenDialogOptions } from 'electron'
import { grant } from '../grants'
import { settings } from '../settings'
import type { Settings } from '../stored/settings-store'
import { showWindow } from '../window/window'

interface Picking {
  /** Dialogs with the same purpose start in the folder where the last one ended. */
  purpose: keyof Settings['folders']
  title: string
  filters?: FileFilter[]
  /** Where to start when there is no such folder. */
  near?: string
}

export const exists = (path: string) =>
  access(path).then(
    () => true,
    () => false,
  )

async function startFolder({ purpose, near }: Picking): Promise<string> {
  for (const folder of [settings().current.folders[purpose], near]) {
    if (folder && (await exists(folder))) return folder
  }
  try {
    return app.getPath('documents')
  } catch {
    // Windows has no answer when Documents has been moved to a drive or share that is not there.
    return homedir()
  }
}

function remember({ purpose }: Picking, folder: string): void {
  settings().update({ folders: { ...settings().current.folders, [purpose]: folder } })
}

async function pick(picking: Picking, properties: OpenDialogOptions['properties']): Promise<string[]> {
  const { title, filters } = picking
  const options = { title, filters, properties, defaultPath: await startFolder(picking) }
  const { canceled, filePaths } = await dialog.showOpenDialog(showWindow(), options)
  return canceled ? [] : filePaths
}

export async function pickFiles(picking: Picking): Promise<string[]> {
  const paths = await pick(picking, ['openFile', 'multiSelections'])
  if (paths.length > 0) remember(picking, dirname(paths[0]))
  return paths
}

export async function pickFolder(picking: Picking): Promise<string | null> {
  const [folder = null] = await pick(picking, ['openDirectory', 'createDirectory'])
  if (folder) remember(picking, folder)
  grant([folder])
  return folder
}

/** The user has agreed to replace the file, if it exists. `extension` has its dot. */
export async function pickTarget(picking: Picking & { stem: string; extension: string }): Promise<string | null> {
  const { title, filters, stem, extension } = picking
  const { canceled, filePath } = await dialog.showSaveDialog(showWindow(), {
    title,
    // With any filter, macOS allows only that filter's extensions.
    filters: process.platform === 'darwin' ? undefined : filters,
    defaultPath: join(await startFolder(picking), stem + extension),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled || !filePath) return null
  // Linux and macOS dialogs may add no extension, so they have not asked about the file that has one.
  const target = /^\.[a-z][a-z\d]*$/i.test(extname(filePath)) ? filePath : filePath + extension
  if (target !== filePath && (await exists(target))) {
    const message = `“${basename(target)}” already exists. Replace it?`
    if (!(await confirm({ message, yes: 'Replace', no: 'Cancel' }))) return null
  }
  remember(picking, dirname(target))
  grant([target])
  return target
}

/** Enter and Escape both give the harmless answer. */
export async function confirm(question: {
  message: string
  detail?: string
  yes: string
  no: string
}): Promise<boolean> {
  const { message, detail, yes, no } = question
  return (await choose({ message, detail, buttons: [no, yes] })) === yes
}

/** Enter and Escape both give the first button, which must be harmless. */
export async function choose<Label extends string>(question: {
  message: string
  detail?: string
  buttons: Label[]
}): Promise<Label> {
  const options = { title: 'Rowan', ...question, defaultId: 0, cancelId: 0, noLink: true }
  return question.buttons[(await dialog.showMessageBox(showWindow(), { type: 'warning', ...options })).response]
}
