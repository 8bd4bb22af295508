import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { isPresetFile } from '../../electron/main/stored/preset-file'
import { PresetStore } from '../../electron/main/stored/preset-store'
import { defaultMapping } from '../../shared/mapping'
import { isWine } from '../as-system'
import { scratchFolder } from './scratch'

const preset = (name, record = 'order') => ({ name, mapping: { ...defaultMapping(), record } })
const listed = async (store) => (await store.list()).presets.map(({ name, mapping }) => `${name}: ${mapping.record}`)

function setUp() {
  const folder = scratchFolder()
  return { folder, store: new PresetStore(folder) }
}

test.skipIf(isWine)('presets are saved, renamed and deleted, and listed by name', async () => {
  const { store, folder } = setUp()
  for (const name of ['Week 10', 'Week 2', 'Old']) await store.save(preset(name), { replace: false })
  await store.rename('Old', 'Annual')
  await store.rename('Week 2', 'week 2')
  expect(await listed(store)).toEqual(['Annual: order', 'week 2: order', 'Week 10: order'])
  await store.delete('Week 10')
  expect(readdirSync(folder)).toEqual(['Annual.rowan.json', 'week 2.rowan.json'])
  expect(JSON.parse(readFileSync(join(folder, 'Annual.rowan.json'), 'utf8')).name).toBe('Annual')
})

test.skipIf(isWine)('a name that is taken, in any case, is replaced only when that is asked for', async () => {
  const { store } = setUp()
  const saves = await Promise.allSettled(
    [preset('Orders'), preset('ORDERS ', 'line')].map((p) => store.save(p, { replace: false })),
  )
  expect(saves[1].reason.problem).toMatchObject({ remedy: { action: 'overwrite' } })
  await store.save(preset('Other'), { replace: false })
  await expect(store.rename('Other', 'orders')).rejects.toThrow('There is already a preset named “Orders”.')
  await store.save(preset('ORDERS', 'line'), { replace: true })
  expect(await listed(store)).toEqual(['ORDERS: line', 'Other: order'])
})

test.each([
  ['../up', '%2e.%2fup'],
  ['a:b*100%', 'a%3ab%2a100%25'],
  ['CON', '%43ON'],
  ['Консоль 注文', 'Консоль 注文'],
])('the name %s is kept, in a file that every system allows', async (name, stem) => {
  const { store, folder } = setUp()
  await store.save(preset(name), { replace: false })
  expect([await listed(store), readdirSync(folder)]).toEqual([[`${name}: order`], [`${stem}.rowan.json`]])
})

test('an empty or overlong name is refused', async () => {
  const { store } = setUp()
  await expect(store.save(preset(' '), { replace: false })).rejects.toThrow('A preset needs a name.')
  await expect(store.save(preset('x'.repeat(201)), { replace: false })).rejects.toThrow('That name is too long')
})

test('an import takes a free name, unless the same preset is there', async () => {
  const { store } = setUp()
  for (const record of ['order', 'line', 'order', 'line']) await store.add(preset('Orders', record))
  expect(await listed(store)).toEqual(['Orders: order', 'Orders (2): line'])
})

test.each([
  ['{ "rowanPreset": 1, "mapp', 'This preset is damaged'],
  ['{ "rowanPreset": 99 }', 'This preset is from a newer Rowan'],
])('the preset %j is listed with its problem, and never overwritten', async (text, fault) => {
  const { store, folder } = setUp()
  const path = join(folder, 'Orders.rowan.json')
  writeFileSync(path, text)
  await expect(store.save(preset('Orders'), { replace: true })).rejects.toThrow('It was not replaced')
  await expect(store.rename('Orders', 'New')).rejects.toThrow(fault)
  expect((await store.add(preset('Orders'))).name).toBe('Orders (2)')
  expect((await store.list()).unreadable).toMatchObject([
    { name: 'Orders', problem: { message: expect.stringContaining(fault) } },
  ])
  expect(readFileSync(path, 'utf8')).toBe(text)
})

test('a preset is known by its extension, or else by its content', async () => {
  const folder = scratchFolder()
  const files = {
    'a.ROWAN.json': '',
    'a.rowan (1).json': '{"rowanPreset":1}',
    'b.json': '{}',
    'c.xml': '"rowanPreset"',
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  expect(await Promise.all(Object.keys(files).map((name) => isPresetFile(join(folder, name))))).toEqual([
    true,
    true,
    false,
    false,
  ])
})
