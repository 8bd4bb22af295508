import { homedir } from 'node:os'
import { beforeEach, expect, test, vi } from 'vitest'
import { pickFiles } from '../../electron/main/desktop/dialogs'
import { pickExportTarget } from '../../electron/main/desktop/export-target'
import { FILE_FORMATS } from '../../shared/output-formats'
import { asSystem } from '../as-system'

const { app, dialog } = vi.hoisted(() => ({
  app: { getPath: vi.fn() },
  dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn() },
}))
vi.mock('electron', () => ({ app, dialog }))
vi.mock('../../electron/main/window/window', () => ({ showWindow() {} }))
vi.mock('../../electron/main/settings', () => ({ settings: () => ({ current: { folders: {} }, update() {} }) }))

beforeEach(() => {
  app.getPath.mockReturnValue('documents')
  dialog.showOpenDialog.mockResolvedValue({ canceled: true })
  dialog.showSaveDialog.mockResolvedValue({ filePath: 'out.xlsx' })
})

test('a dialog starts in the home folder when the system cannot find Documents', async () => {
  app.getPath.mockImplementation((name) => {
    throw new Error(`Failed to get '${name}' path`)
  })
  await pickFiles({ purpose: 'open', title: 'Open' })
  expect(dialog.showOpenDialog.mock.lastCall[1].defaultPath).toBe(homedir())
})

async function exportFiltersOn(platform) {
  asSystem(platform)
  expect(await pickExportTarget([{ path: 'in.xml' }], 'tsv')).toEqual({ path: 'out.xlsx', format: 'xlsx' })
  return dialog.showSaveDialog.mock.lastCall[1].filters?.map(({ name }) => name)
}

test('on macOS the export dialog has no filter, so any extension can be typed', async () => {
  expect(await exportFiltersOn('darwin')).toBeUndefined()
})

test('on Windows the export dialog offers every format, and starts on the chosen one', async () => {
  const names = await exportFiltersOn('win32')
  expect(names[0]).toBe('TSV')
  expect(names.sort()).toEqual([...FILE_FORMATS.map(({ label }) => label), 'All files'].sort())
})

test('on Linux, where a filter does not change the name, it offers only the chosen format', async () => {
  expect(await exportFiltersOn('linux')).toEqual(['TSV', 'All files'])
})
