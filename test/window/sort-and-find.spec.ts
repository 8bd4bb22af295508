import { expect, test } from './harness'
import { button, chooseRows, csv, exportTo, grid, header, items, open, row, statusBar, untilRead } from './user-steps'

const post = (n) => `<post id="${n}"><score>${(n * 37) % 101}</score><topic>${n % 3 ? 'oak' : 'Ash'}</topic></post>`
const POSTS = `<posts>${Array.from({ length: 100 }, (_, n) => post(n + 1)).join('\n')}</posts>`
const SLOW = { timeout: 60_000 }

async function choose(page, opener, item) {
  await button(page, opener).click()
  await page.getByRole('menuitem', { name: item }).click()
}

test('the top ten by one column are kept in two clicks, and sorts are undone and typed', async ({ desk, rowan }) => {
  const { page } = rowan
  await open(desk, rowan, POSTS)
  await choose(page, 'Menu of score', 'Keep the top 10')
  await expect(statusBar(page)).toContainText('10 rows, 90 beyond the limit')
  await expect(page.getByRole('region', { name: 'Sort' })).toContainText('90 rows left out, including any that tie')
  await expect(header(page, 'score')).toHaveAttribute('aria-sort', 'descending')
  const top = [30, 60, 90, 19, 49, 79, 8, 38, 68, 98].map((id, at) => `${id},${100 - at},${id % 3 ? 'oak' : 'Ash'}`)
  expect(await exportTo(rowan, desk.path('top.csv'))).toBe(csv('id,score,topic', ...top))

  await rowan.menu('undo')
  await expect(row(page, 1)).toHaveText(['1', '37', 'oak'])
  await row(page, 1).nth(2).click()
  await page.keyboard.press('Alt+ArrowDown')
  await expect(page.getByRole('menuitem', { name: 'Sort A to Z' })).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(row(page, 1)).toHaveText(['3', '10', 'Ash'])
  await expect(grid(page)).toBeFocused()
  await choose(page, 'Menu of score', 'Then by this, largest to smallest')
  await expect(row(page, 1)).toHaveText(['30', '100', 'Ash'])
  await button(page, 'topic, ascending. Reverse').click()
  await expect(row(page, 1)).toHaveText(['19', '97', 'oak'])

  await button(page, 'Find').click()
  await page.keyboard.type('SCO')
  await expect(page.getByRole('search').getByRole('status')).toHaveText('No match in the cells')
  await button(page, '1 column name').click()
  await expect(header(page, 'score')).toHaveAttribute('aria-selected', 'true')
  await expect(header(page, 'score').locator('mark')).toHaveText('sco')
})

test('a word near the end of a large file is found in one click, also when it is sorted', async ({ desk, rowan }) => {
  test.slow()
  const { page } = rowan
  const last = '<item id="300001"><name>a Needle</name></item><item id="300002"><name>needles</name></item>'
  await open(desk, rowan, items(300_000, last))
  await button(page, 'Find').click()
  await page.keyboard.type('needle')
  const status = page.getByRole('search').getByRole('status')
  await expect(status).toHaveText('1 of 2', SLOW)
  await expect(row(page, 300_001).locator('mark')).toHaveText('Needle')
  await page.keyboard.press('Enter')
  await expect(status).toHaveText('2 of 2')

  await choose(page, 'Menu of name', 'Sort A to Z')
  await expect(status).toHaveText('2 matches', SLOW)
  await rowan.menu('find-next')
  await expect(row(page, 1)).toHaveText(['300001', 'a Needle'])
  await button(page, 'Previous match').click()
  await expect(row(page, 300_002)).toHaveText(['300002', 'needles'])
  await header(page, 'id').getByText('id').click()
  await expect(statusBar(page)).toContainText('Sum 45,000,750,003', SLOW)
})

test('a column shows its type, its values and its sum', async ({ desk, rowan }) => {
  const { page } = rowan
  await open(desk, rowan)
  await chooseRows(page, '/shop/order/line')
  await header(page, 'order_total').getByText('total').click()
  const selection = page.getByRole('group', { name: 'Selection' })
  await expect(selection).toContainText('Sum 286.00Count 4')
  await expect(selection.getByRole('img', { name: /total is copied down/ })).toBeVisible()

  const quantity = row(page, 1).filter({ hasText: /^2$/ })
  await expect(quantity).toHaveCSS('text-align', 'right')
  await button(page, 'Type of qty: Number. Change to text').click()
  await expect(quantity).toHaveCSS('text-align', 'start')
  await button(page, 'Type of qty: Text. Change to number').click()
  await expect(quantity).toHaveCSS('text-align', 'right')

  await choose(page, 'Menu of sku', 'Values and details…')
  await expect(page.getByRole('region', { name: 'Values' })).toContainText('Distinct3First A–ZA-20Last A–ZC-11')
  await button(page, 'Filter by A-20 2').click()
  await untilRead(page)
  await expect(statusBar(page)).toContainText('2 rows, 2 filtered out')
})
