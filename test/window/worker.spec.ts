import { readdirSync, readFileSync } from 'node:fs'
import { expectCell, invoke, ORDERS, slowWork, startStuckExport } from './bridge'
import { expect, test } from './harness'

test.use({ ownApp: true })

test('when the worker dies, the window says so and keeps the mapping', async ({ rowan, desk }) => {
  const { app, page } = rowan
  const orders = desk.write('orders.xml', ORDERS)
  // The jobs and the first file get workers that were started before this test could see them.
  await invoke(page, 'jobs:state')
  await app.evaluate(() => void process.once('worker', (worker) => Object.assign(globalThis, { worker })))
  await rowan.drop(desk.write('first.xml', '<a><b>first</b><b>second</b></a>'))
  await expectCell(page, 'first')
  const mapping = { columns: [{ path: 'town', name: 'Place' }], otherColumns: 'leave-out' }
  await rowan.drop(orders, desk.write('places.rowan.json', JSON.stringify({ rowanPreset: 1, mapping })))
  await expect(page.getByRole('columnheader', { name: 'Place' })).toBeVisible()

  const range = { output: 0, from: 0, count: 1, fromColumn: 0, columnCount: 1, cellLimit: null }
  const version = async () => (await invoke(page, 'session:page', range)).value.version
  const before = await version()

  await app.evaluate(() => globalThis.worker.terminate())
  await expect(page.getByText('The conversion stopped unexpectedly')).toBeVisible()
  await rowan.willSave(desk.path('out.csv'))
  expect((await invoke(page, 'session:export', { presetName: null })).ok).toBe(true)
  expect(readFileSync(desk.path('out.csv'), 'utf8')).toBe('Place\r\nHawes\r\nReeth\r\n')
  await expectCell(page, 'Reeth')
  expect(await version()).toBeGreaterThan(before)
})

test('an export that is stuck in a slow pattern can be cancelled', async ({ rowan, desk }) => {
  desk.write('out.csv', 'old')
  await startStuckExport(rowan, desk)
  await invoke(rowan.page, 'session:cancel-export')
  expect(await rowan.page.evaluate(() => window.exported)).toMatchObject({ ok: false, problem: { kind: 'cancelled' } })
  expect([readdirSync(desk.folder), readFileSync(desk.path('out.csv'), 'utf8')]).toEqual([
    ['out.csv', 'slow.xml'],
    'old',
  ])
  expect((await rowan.calls('progress')).at(-1)).toBe(-1)
})

test('undoing a slow pattern brings the rows back', async ({ rowan, desk }) => {
  const { path, mapping } = slowWork(desk)
  await rowan.drop(path)
  await expectCell(rowan.page, 'ab')
  await rowan.drop(desk.write('slow.rowan.json', JSON.stringify({ rowanPreset: 1, mapping })))
  await expect(rowan.page.getByText('Imported and applied')).toBeVisible()
  // An undo in the moment before the pattern is first tried would have to wait for the pattern's time limit.
  const answers = () =>
    Promise.race([window.rowan.invoke('session:elements'), new Promise((done) => setTimeout(done, 1000))])
  await expect.poll(() => rowan.page.evaluate(answers)).toBeUndefined()
  await rowan.page.evaluate(() => {
    window.views = []
    window.rowan.on('session:view', (view) => window.views.push(JSON.parse(view)))
  })
  await rowan.menu('undo')
  await expect
    .poll(() => rowan.page.evaluate(() => window.views.at(-1)))
    .toMatchObject({ phase: 'ready', rowCounts: [21] })
  await expectCell(rowan.page, 'ab')
})

test('a batch shows on the taskbar and ends in one notification', async ({ rowan, desk }) => {
  const inputs = ['a.xml', 'b.xml'].map((name) => ({ name, path: desk.write(name, ORDERS) }))
  await rowan.drop(...inputs.map(({ path }) => path))
  await expectCell(rowan.page, 'Hawes')
  await rowan.willOpen(desk.folder)
  await invoke(rowan.page, 'jobs:add', { inputs, label: '2 files', mapping: {}, presetName: null, kind: 'each' })
  await expect
    .poll(() => rowan.calls('notification'))
    .toEqual([{ title: 'Converted 2 files', body: '4 rows from 2 files.' }])
  const progress = await rowan.calls('progress')
  expect([progress[0], progress.at(-1)]).toEqual([0, -1])
  await invoke(rowan.page, 'app:show-in-folder', { path: desk.path('a.csv') })
  expect(await rowan.calls('showInFolder')).toEqual([desk.path('a.csv')])
})

test('a page that crashes is reopened, with its file', async ({ rowan, desk }) => {
  await rowan.drop(desk.write('orders.xml', ORDERS))
  await expectCell(rowan.page, 'Hawes')
  await rowan.willAnswer('Reopen')
  // Playwright gives a page up once it has crashed, so the text is read through the main process.
  await rowan.app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]
    const loaded = new Promise((done) => webContents.once('did-finish-load', () => done(true)))
    process.kill(webContents.getOSProcessId(), 'SIGKILL')
    return loaded
  })
  const text = () =>
    rowan.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.textContent'),
    )
  await expect.poll(text).toContain('Hawes')
})
