import { expect, test } from './harness'
import * as user from './user-steps'

const { button, headers, statusBar } = user

test('linked tables are counted in the status bar, the summary and the history', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await user.chooseRepeat(page, 'line', 'Linked table')
  await expect(statusBar(page)).toContainText('7 rows in 2 tables')

  await rowan.willSave(desk.path('out.xlsx'))
  await button(page, 'Export').click()
  await expect(page.getByRole('dialog')).toContainText(/7 rows in 2 tables, written.*Rows in order3/)
  await button(page, 'Done').click()
  await rowan.menu('show-history')
  await expect(page.getByRole('article')).toContainText('7 rows in 2 tables')
})

test('a preset is marked as edited only while the table differs from it', async ({ desk, rowan }) => {
  const { page } = rowan
  const preset = button(page, /^Preset: /)
  const editAndTakeBack = async (edit, takeBack) => {
    await edit()
    await expect(preset).toHaveText('Preset: Monthly(edited)')
    await takeBack()
    await expect(preset).toHaveText('Preset: Monthly')
  }
  const tick = () => page.getByRole('checkbox', { name: 'Include placed' }).click()
  await user.open(desk, rowan)
  await user.savePreset(page, 'Monthly')
  await editAndTakeBack(tick, tick)

  await user.open(desk, rowan, user.ORDERS.replace('<total>', '<note>new</note><total>'), 'april.xml')
  await button(page, 'Apply preset').click()
  await editAndTakeBack(tick, tick)
  await editAndTakeBack(
    () => user.rename(page, 'total', 'Sum'),
    () => user.rename(page, 'total', 'total'),
  )
  await editAndTakeBack(
    () => user.chooseRepeat(page, 'line', 'One cell'),
    () => user.chooseRepeat(page, 'line', 'Numbered columns'),
  )
  await user.chooseRows(page, '/shop/order/line')
  await user.table(page, 'order').check()
  await expect(preset).toHaveText('Preset: Monthly')
  await editAndTakeBack(
    () => user.addTransform(page, 'customer', 'Upper case'),
    () => button(page, 'Remove transform').click(),
  )
})

test('records of one name are told apart by the ancestor that differs', async ({ desk, rowan }) => {
  const fees = (a, b) =>
    `<fees>${[1, 3].map((n) => `<fee><${a}>${n}</${a}><${b}>${n + 1}</${b}></fee>`).join('')}</fees>`
  const entry = `<entry><no>1</no><day>2</day>${fees('sum', 'tax')}<detail><ref>3</ref>${fees('rate', 'base')}</detail></entry>`
  await user.open(desk, rowan, `<bank>${entry.repeat(3)}</bank>`)
  await button(rowan.page, 'Other rows…').click()
  const choice = (path) => rowan.page.getByTitle(path, { exact: true }).filter({ has: rowan.page.getByRole('radio') })
  await expect(choice('/bank/entry/fees/fee')).toHaveText('fee in fees under entry6')
  await expect(choice('/bank/entry/detail/fees/fee')).toHaveText('fee in fees under detail6')
})

test('the chosen record stays in view, in the list and in the tree', async ({ desk, rowan }) => {
  const { page } = rowan
  const lists = Array.from({ length: 70 }, (_, n) => `<k${n}><a${n}>1</a${n}><b${n}>2</b${n}></k${n}>`.repeat(80 - n))
  await user.open(desk, rowan, `<all>${lists.join('')}</all>`)
  const chosen = page.locator('.table-line:has([type=radio]:checked)')
  await user.chooseRows(page, '/all/k9/b9')
  await button(page, 'Transforms and details of b9').click()
  await button(page, 'All columns').click()
  await expect(chosen).toBeInViewport({ ratio: 0.9 })
  await button(page, 'Undo').click()
  await expect(chosen).not.toContainText('b9')
  await expect(chosen).toBeInViewport({ ratio: 0.9 })

  await button(page, 'Other rows…').click()
  await page.getByRole('textbox', { name: 'Or type its path' }).fill('/all/k69/a69')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('treeitem', { name: /^a69/, selected: true })).toBeInViewport()
})

test('a filter on every line is not named after the first of the numbered columns', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await user.chooseRepeat(page, 'line', 'One cell')
  await button(page, 'Transforms and details of line_sku').click()
  await button(page, 'Filter by it').click()
  await page.getByRole('textbox', { name: 'Value' }).fill('B-07')
  await button(page, 'All columns').click()
  await user.chooseRepeat(page, 'line', 'Numbered columns')
  await expect(headers(page).last()).toHaveText('line_2_qty')
  await expect(statusBar(page)).toContainText('1 row, 2 filtered out')
  await expect(page.getByRole('combobox', { name: 'Column' })).toHaveValue('sku of line')
})
