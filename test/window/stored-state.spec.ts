import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expectCell, invoke, ORDERS } from './bridge'
import { expect, test } from './harness'

test('window size, theme, recent files, folders and history outlast a restart', async ({ desk }) => {
  const path = desk.write('in/orders.xml', ORDERS)
  const first = await desk.launch()
  await first.willOpen(path)
  await first.menu('open')
  await expectCell(first.page, 'Hawes')
  await first.willSave(desk.write('out/table.csv', ''))
  await invoke(first.page, 'session:export', { presetName: null })
  await first.menu('theme-dark')
  await first.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1000, 700))
  await first.page.waitForFunction(() => outerWidth === 1000)
  await first.quit()

  const second = await desk.launch()
  expect(await second.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize())).toEqual([
    1000, 700,
  ])
  expect(await second.app.evaluate(({ nativeTheme }) => nativeTheme.shouldUseDarkColors)).toBe(true)
  const { jobs } = (await invoke(second.page, 'jobs:state')).value
  expect(jobs).toMatchObject([{ label: 'orders.xml', state: 'done', outcome: { rows: 2 } }])
  await invoke(second.page, 'open:recent', { path })
  await expectCell(second.page, 'Hawes')
  await invoke(second.page, 'open:dialog', { what: 'files' })
  await invoke(second.page, 'session:export', { presetName: null })
  expect((await second.calls('open'))[0].defaultPath).toBe(desk.path('in'))
  expect((await second.calls('save'))[0].defaultPath).toBe(desk.path('out/orders.csv'))
})

test('settings from a newer Rowan are reported, and never overwritten', async ({ desk }) => {
  const settings = join(desk.userData, 'settings.json')
  writeFileSync(settings, '{ "version": 99 }')
  const rowan = await desk.launch()
  await expect(rowan.page.getByText('The settings file is from a newer Rowan')).toBeVisible()
  await rowan.menu('theme-dark')
  await rowan.quit()
  expect(readFileSync(settings, 'utf8')).toBe('{ "version": 99 }')
})

test('a preset goes to a file and comes back, and a newer one is neither imported nor replaced', async ({
  rowan,
  desk,
}) => {
  const preset = { name: 'Orders: May', mapping: { record: 'order' } }
  await rowan.willSave(desk.path('may'))
  expect((await invoke(rowan.page, 'presets:export', preset)).value).toBe(desk.path('may.rowan.json'))
  await rowan.drop(desk.path('may.rowan.json'))
  await expect.poll(async () => (await invoke(rowan.page, 'presets:list')).value.presets).toMatchObject([preset])

  const newer = desk.write('newer.rowan.json', '{ "rowanPreset": 99 }')
  await rowan.willSave(newer)
  expect((await invoke(rowan.page, 'presets:export', preset)).problem.message).toContain('It was not replaced')
  await rowan.drop(newer)
  await expect(rowan.page.getByText('This preset is from a newer Rowan')).toBeVisible()
  expect(readFileSync(newer, 'utf8')).toBe('{ "rowanPreset": 99 }')
})
