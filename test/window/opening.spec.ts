import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, rmSync } from 'node:fs'
import { expectCell, invoke, ORDERS, ORDERS_CSV } from './bridge'
import { expect, test } from './harness'

test('a file named on the command line opens, and a second start hands its file to the first', async ({ desk }) => {
  desk.write('orders.xml', ORDERS)
  desk.write('other/trees.xml', '<trees><tree><name>Ash</name></tree><tree><name>Elm</name></tree></trees>')
  const { app, page } = await desk.launch('orders.xml')
  await expectCell(page, 'Hawes')

  const { executablePath, args, env } = desk.command
  const second = spawn(executablePath, [...args, 'trees.xml'], { env, cwd: desk.path('other'), stdio: 'ignore' })
  expect(await once(second, 'exit')).toEqual([0, null])
  await expectCell(page, 'Elm')
  expect(app.windows()).toHaveLength(1)
})

test('files that macOS opens together arrive as one set', async ({ rowan, desk }) => {
  const paths = ['a.xml', 'b.xml'].map((name) => desk.write(name, ORDERS))
  await rowan.app.evaluate(({ app }, paths) => {
    for (const path of paths) app.emit('open-file', { preventDefault() {} }, path)
  }, paths)
  await expectCell(rowan.page, 'a.xml')
  await expectCell(rowan.page, 'b.xml')
})

test('the menu opens, exports and closes a file', async ({ rowan, desk }) => {
  await expect(rowan.menu('export')).rejects.toThrow('is disabled')
  await rowan.willOpen(desk.write('orders.xml', ORDERS))
  await rowan.menu('open')
  await expectCell(rowan.page, 'Hawes')
  // Windows would start on any filter, and so hide .gpx, .kml and the like.
  expect((await rowan.calls('open'))[0].filters).toBeUndefined()

  await rowan.willSave(desk.path('out'))
  await rowan.menu('export')
  await expect(rowan.page.getByRole('button', { name: 'Show in folder' })).toBeVisible()
  expect(readFileSync(desk.path('out.csv'), 'utf8')).toBe(ORDERS_CSV)
  expect((await rowan.calls('save'))[0].defaultPath).toBe(desk.path('orders.csv'))

  await rowan.menu('close-file')
  await expect(rowan.page.getByRole('gridcell')).toHaveCount(0)
  await expect(() => expect(rowan.menu('export')).rejects.toThrow('is disabled')).toPass()
})

test('the name typed in the save dialog picks the format, and nothing is replaced unasked', async ({ rowan, desk }) => {
  const path = desk.write('orders.xml', ORDERS)
  await rowan.drop(path)
  await expectCell(rowan.page, 'Hawes')
  const exportTo = async (name) => {
    await rowan.willSave(desk.path(name))
    return invoke(rowan.page, 'session:export', { presetName: null })
  }
  await exportTo('out.tsv')
  expect(readFileSync(desk.path('out.tsv'), 'utf8')).toBe('\ufeffno\ttown\r\n001\tHawes\r\n002\tReeth\r\n')
  await exportTo('out.csv')
  expect(readFileSync(desk.path('out.csv'), 'utf8')).toBe(ORDERS_CSV)

  desk.write('old.csv', 'old')
  expect(await exportTo('old')).toEqual({ ok: true, value: null })
  expect((await rowan.calls('question'))[0].message).toBe('“old.csv” already exists. Replace it?')
  expect((await exportTo('orders.xml')).ok).toBe(false)
  expect([readFileSync(desk.path('old.csv'), 'utf8'), readFileSync(path, 'utf8')]).toEqual(['old', ORDERS])
})

test('the sample has parent fields and repeats', async ({ rowan }) => {
  await rowan.menu('open-sample')
  await expectCell(rowan.page, '00017')
  const { value } = await invoke(rowan.page, 'session:text', { output: 0, from: 0, count: 1 })
  expect(value.split('\r\n')[0].split(',')).toEqual(
    expect.arrayContaining(['nursery_name', 'no', 'line_3_plant', 'detail_payment']),
  )
})

test('a recent file that is gone is said to be so, and leaves the list', async ({ rowan, desk }) => {
  const path = desk.write('orders.xml', ORDERS)
  await rowan.drop(path)
  await expectCell(rowan.page, 'Hawes')
  await rowan.menu('close-file')
  rmSync(path)
  await rowan.app.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('recent').submenu.items[0].click())
  await expect(rowan.page.getByText('is no longer there')).toBeVisible()
  await expect(rowan.menu('clear-recent')).rejects.toThrow('is disabled')
})
