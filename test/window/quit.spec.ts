import { readdirSync, readFileSync } from 'node:fs'
import { expectCell, invoke, slowWork, startStuckExport } from './bridge'
import { expect, test } from './harness'

test.use({ ownApp: true })

const closeWindow = ({ app }) =>
  app.evaluate(({ BrowserWindow }) => void setImmediate(() => BrowserWindow.getAllWindows()[0].close()))
const messages = async (rowan) => (await rowan.calls('question')).map(({ message }) => message)

test('quitting in mid-export asks first, and leaves the old file and no litter', async ({ rowan, desk }) => {
  desk.write('out.csv', 'old')
  await startStuckExport(rowan, desk)
  await rowan.willAnswer('Keep Exporting')
  await closeWindow(rowan)
  await expect.poll(() => messages(rowan)).toEqual(['An export is under way.'])
  expect(await rowan.page.evaluate(() => Promise.race([window.exported, 'under way']))).toBe('under way')

  await rowan.quit()
  expect(await rowan.exited).toBe(0)
  expect([readdirSync(desk.folder), readFileSync(desk.path('out.csv'), 'utf8')]).toEqual([
    ['out.csv', 'slow.xml'],
    'old',
  ])
  expect(readdirSync(desk.temp).filter((name) => name.startsWith('rowan'))).toEqual([])
})

test('quitting in mid-batch asks first, and the next start finds the batch interrupted', async ({ rowan, desk }) => {
  const { path, mapping } = slowWork(desk)
  await rowan.drop(path)
  await expectCell(rowan.page, 'ab')
  await rowan.willOpen(desk.folder)
  const inputs = [{ path, name: 'slow.xml' }]
  await invoke(rowan.page, 'jobs:add', { inputs, label: 'slow.xml', mapping, presetName: null, kind: 'each' })
  await expect.poll(() => rowan.calls('progress')).toContain(0)
  await rowan.app.evaluate(({ app }) => app.quit())
  await expect.poll(() => messages(rowan)).toEqual(['Files are still being converted.'])

  await rowan.quit()
  const { value } = await invoke((await desk.launch()).page, 'jobs:state')
  expect(value.jobs.map(({ state }) => state)).toEqual(['interrupted'])
})
