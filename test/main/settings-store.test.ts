import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { SettingsStore } from '../../electron/main/stored/settings-store'
import { scratchFolder } from './scratch'

test('settings come back in the next run, from a file with a version', async () => {
  const path = join(scratchFolder(), 'settings.json')
  const first = new SettingsStore(path, expect.unreachable)
  expect([first.problem, first.current.preferences.output.bom]).toEqual([null, true])
  first.update({ recent: ['/a.xml'] })
  first.update({ folders: { export: '/out' } })
  await first.saved
  expect(JSON.parse(readFileSync(path, 'utf8')).version).toBe(1)
  expect(new SettingsStore(path, expect.unreachable).current).toMatchObject({
    recent: ['/a.xml'],
    folders: { export: '/out' },
  })
})

test.each([
  ['{ "version": 1, "recent": [', 'is damaged'],
  ['', 'is damaged'],
  ['null', 'is damaged'],
  ['{ "version": 1, "recent": 7 }', 'is damaged'],
  ['{ "version": 2 }', 'is from a newer Rowan'],
])('the file %j is reported and left as it is', async (text, fault) => {
  const path = join(scratchFolder(), 'settings.json')
  writeFileSync(path, text)
  const store = new SettingsStore(path, expect.unreachable)
  store.update({ recent: ['/a.xml'] })
  await store.saved
  expect(store.problem.message).toContain(`The settings file ${fault}, and was left as it is.`)
  expect([store.current.recent, readFileSync(path, 'utf8')]).toEqual([['/a.xml'], text])
})

test('settings that cannot be saved are reported once', async () => {
  const failures = []
  const store = new SettingsStore(join(scratchFolder(), 'gone', 'settings.json'), (problem) => failures.push(problem))
  store.update({ recent: ['/a.xml'] })
  store.update({ recent: ['/b.xml'] })
  await store.saved
  expect(failures.map(({ message }) => message)).toEqual([expect.stringMatching(/^The settings were not saved\. /)])
})
