import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from './harness'
import * as user from './user-steps'

const { button, csv, headers, row } = user

test('a dropped file is saved as CSV with one click and the save dialog', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await expect(row(page, 1)).toHaveText(['0017', 'Lake, Ltd', '31/3/2024', '18.50', 'A-20', '2', 'B-07', '1'])

  await rowan.willSave(desk.path('orders.csv'))
  await button(page, 'Export').click()
  const summary = page.getByRole('dialog', { name: 'Saved orders.csv' })
  await expect(summary).toContainText('Rows written3')
  await button(summary, 'Show in folder').click()
  await button(summary, 'Open').click()

  await expect.poll(() => rowan.calls('openOutput')).toEqual([desk.path('orders.csv')])
  await expect.poll(() => rowan.calls('showInFolder')).toEqual([desk.path('orders.csv')])
  expect(readFileSync(desk.path('orders.csv'), 'utf8')).toBe(
    csv(
      'no,customer,placed,total,line_1_sku,line_1_qty,line_2_sku,line_2_qty',
      '0017,"Lake, Ltd",31/3/2024,18.50,A-20,2,B-07,1',
      '0018,Dale,2/4/2024,240.00,C-11,40,,',
      '0019,Café Müller,soon,9.00,A-20,5,,',
    ),
  )
})

test('another record, a rename and a new order all reach the export', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await user.chooseRows(page, '/shop/order/line')
  await expect(headers(page)).toHaveText(['sku', 'qty', 'order_no', 'customer', 'order_placed', 'order_total'])

  await user.rename(page, '../@no', 'Order')
  await page.getByRole('checkbox', { name: 'Include order_placed' }).uncheck()
  await button(page, 'Move qty').press('End')
  const top = await button(page, 'Move sku').boundingBox()
  await user.dragTo(page, button(page, 'Move Order'), { x: top.x + 10, y: top.y + 4 })
  await expect(headers(page)).toHaveText(['Order', 'sku', 'customer', 'order_total', 'qty'])
  await expect(row(page, 3)).toHaveText(['0018', 'C-11', 'Dale', '240.00', '40'])

  await button(page, 'Export options: CSV').click()
  await page.getByRole('combobox', { name: 'Separator' }).selectOption('Semicolon')
  await page.keyboard.press('Escape')
  expect(await user.exportTo(rowan, desk.path('lines.csv'))).toBe(
    csv(
      'Order;sku;customer;order_total;qty',
      '0017;A-20;Lake, Ltd;18.50;2',
      '0017;B-07;Lake, Ltd;18.50;1',
      '0018;C-11;Dale;240.00;40',
      '0019;A-20;Café Müller;9.00;5',
    ),
  )
})

test('the side panel suits the smallest window, and does not say a name twice', async ({ desk, rowan }) => {
  const { page } = rowan
  await rowan.resize(860, 560)
  await user.open(desk, rowan)
  await expect(page.locator('.table-line').first()).toHaveCSS('height', '22px')
  await expect(page.locator('.column-facts').filter({ hasText: 'Lake' })).toHaveText('Lake, Ltd')
  await button(page, /^Repeats of line:/).click()
  await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 0.99 })
  expect((await page.getByRole('dialog').boundingBox()).y).toBeGreaterThan(50)
})

test('a cancelled export leaves the old file as it was, and nothing else', async ({ desk, rowan }) => {
  const { page } = rowan
  const record = `<r><a>${'x'.repeat(40)}</a></r>\n`
  await rowan.drop(desk.write('long.xml', `<rs>${record.repeat(2_000_000)}</rs>`))
  await expect(row(page, 1)).toHaveCount(1)
  await button(page, 'Export options: CSV').click()
  // The slowest format, so that the export is still under way when it is cancelled.
  await page.getByRole('combobox', { name: 'Format' }).selectOption('sqlite')
  await page.keyboard.press('Escape')

  await rowan.willSave(desk.write('long.sqlite', 'old'))
  await button(page, 'Export').click()
  await button(page.getByRole('dialog', { name: 'Exporting long.sqlite' }), 'Cancel').click()

  await expect(page.getByText('Export cancelled. Nothing was saved.')).toBeVisible()
  expect(readFileSync(desk.path('long.sqlite'), 'utf8')).toBe('old')
  expect(readdirSync(desk.folder).sort()).toEqual(['long.sqlite', 'long.xml'])
})

test('the sample opens from the start screen, and a file opened earlier is listed there', async ({ desk, rowan }) => {
  const { page } = rowan
  await button(page, 'Try a sample').click()
  await expect(row(page, 1).first()).toHaveText('00017')

  await user.open(desk, rowan)
  await button(page, 'Close file').click()
  await button(page, /^orders\.xml/).click()
  await expect(row(page, 2).nth(1)).toHaveText('Dale')
})
