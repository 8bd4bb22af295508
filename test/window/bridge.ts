// For tests of the main process, which go to the bridge and past the window's own controls.
import { expect } from './harness'

export const ORDERS =
  '<orders><order no="001"><town>Hawes</town></order><order no="002"><town>Reeth</town></order></orders>'
export const ORDERS_CSV = '\ufeffno,town\r\n001,Hawes\r\n002,Reeth\r\n'

export const invoke = (page, ...request) => page.evaluate((request) => window.rowan.invoke(...request), request)

export const expectCell = (page, text) =>
  expect(page.getByRole('gridcell', { name: text, exact: true }).first()).toBeVisible()

/** A file, and a mapping whose filter is stuck on its last record. */
export function slowWork(desk) {
  const path = desk.write(
    'slow.xml',
    `<list>${'<item><word>ab</word></item>'.repeat(20)}<item><word>${'a'.repeat(60)}!</word></item></list>`,
  )
  const conditions = [{ column: { path: 'word' }, operator: 'matches', value: '^(a+)+\\1b$' }]
  return { path, mapping: { record: 'item', filter: { match: 'all', conditions } } }
}

/** Drops a file, and starts an export of it to out.csv that is stuck. */
export async function startStuckExport(rowan, desk) {
  const { path, mapping } = slowWork(desk)
  await rowan.drop(path)
  await expectCell(rowan.page, 'ab')
  await rowan.willSave(desk.path('out.csv'))
  await rowan.page.evaluate((mapping) => {
    window.rowan.invoke('session:set-mapping', { mapping: JSON.stringify(mapping), revision: 1000 })
    window.exported = window.rowan.invoke('session:export', { presetName: null })
  }, mapping)
  await expect.poll(() => rowan.calls('progress')).toContain(0)
}
