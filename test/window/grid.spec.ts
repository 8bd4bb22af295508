import { expect, test } from './harness'
import * as user from './user-steps'

const { button, grid, header, headers, row } = user

test('any row of a table too tall for one element is reached by key, number, scrollbar and wheel', async ({
  desk,
  rowan,
}) => {
  const { page } = rowan
  await user.open(desk, rowan, user.items(400_000))
  await grid(page).press('End')
  await expect(row(page, 400_000)).toHaveText(['400000', 'n400000'])

  await page.getByRole('textbox', { name: 'Go to row' }).fill('123,456')
  await page.keyboard.press('Enter')
  await expect(row(page, 123_456)).toHaveText(['123456', 'n123456'])

  await grid(page).hover()
  await page.mouse.wheel(0, 26 * 3)
  await expect(grid(page).getByRole('rowheader').first()).toHaveText('123,459')

  await grid(page).evaluate((element) => element.scrollTo(0, (element.scrollHeight - element.clientHeight) / 2))
  await expect(row(page, 200_000)).toHaveText(['200000', 'n200000'])

  await page.getByRole('tab', { name: 'XML of this row' }).click()
  await expect(page.getByRole('region', { name: 'XML source' })).toHaveText(
    '<item id="123456"><name>n123456</name></item>',
  )
  await expect(page.getByText('from line 123,457 of orders.xml')).toBeVisible()
  await page.getByRole('tab', { name: 'CSV text' }).click()
  await expect(page.getByRole('region', { name: 'Output text' })).toContainText('123456,n123456')
})

test('of 2,000 columns only those in view are drawn, and each can be found', async ({ desk, rowan }) => {
  const { page } = rowan
  const record = `<r>${Array.from({ length: 2000 }, (_, at) => `<c${at}>v${at}</c${at}>`).join('')}</r>`
  await user.open(desk, rowan, `<rs>${record.repeat(30)}</rs>`)
  await grid(page).press('Control+End')
  await expect(row(page, 30).last()).toHaveText('v1999')
  expect(await page.locator('*').count()).toBeLessThan(1500)

  await page.getByRole('searchbox', { name: 'Find a column' }).fill('c1234')
  await user.rename(page, 'c1234', 'found')
  await expect(header(page, 'found')).toBeInViewport()
})

test('a column is renamed, moved and resized at its header, by mouse and by keyboard', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan, user.items(3))
  await header(page, 'name').dblclick()
  await page.keyboard.type('Label')
  await page.keyboard.press('Enter')
  const first = await header(page, 'id').boundingBox()
  await user.dragTo(page, header(page, 'Label'), { x: first.x + 5, y: first.y + 10 })
  await expect(headers(page)).toHaveText(['Label', 'id'])
  await expect(row(page, 1)).toHaveText(['n1', '1'])

  const before = await header(page, 'Label').boundingBox()
  const resizer = header(page, 'Label').locator('.grid-resizer')
  const grip = await resizer.boundingBox()
  await user.dragTo(page, resizer, { x: grip.x + grip.width / 2 + 100, y: grip.y + 10 })
  await expect
    .poll(async () => Math.round(((await header(page, 'Label').boundingBox()).width - before.width) / 10))
    .toBe(10)

  await grid(page).press('Alt+ArrowRight')
  await page.keyboard.press('F2')
  await page.keyboard.type('Title')
  await page.keyboard.press('Enter')
  await expect(headers(page)).toHaveText(['id', 'Title'])
  await expect(grid(page)).toBeFocused()
})

test('a selection is copied whole, and a long cell is shown whole, as text', async ({ desk, rowan }) => {
  const { page } = rowan
  const long = `<b>bold</b> ${'word '.repeat(500)}end`
  await user.open(desk, rowan, `<rs><r><id>007</id><t><![CDATA[${long}]]></t></r><r><id>008</id><t>=1+1</t></r></rs>`)
  await row(page, 1).first().click()
  await row(page, 2)
    .last()
    .click({ modifiers: ['Shift'] })
  await page.keyboard.press('Control+c')
  await expect.poll(rowan.clipboard).toBe(`007\t${long}\n008\t'=1+1`)

  await row(page, 1).last().dblclick()
  await expect(page.getByRole('region', { name: 'Value' })).toHaveText(long)
  await button(page, 'Close').click()
  await expect(page.locator('b')).toHaveCount(0)
})

test('headers show their whole names or the part that differs, and their menus lead to the values and to a filter', async ({
  desk,
  rowan,
}) => {
  const { page } = rowan
  const names = ['Zip', 'Sts', 'name', 'Amount', 'tradePrice', 'Paid on']
  await user.open(desk, rowan, user.csv(names.join(), 'a,b,c,d,e,f', 'a,h,i,j,k,l'), 'short.csv')
  await expect(row(page, 2)).toContainText(['a', 'h'])
  // `scrollWidth` is rounded, and a fraction of a pixel is enough for an ellipsis.
  const cutOff = (labels) =>
    labels.flatMap((label) => {
      const text = document.createRange()
      text.selectNodeContents(label)
      return text.getBoundingClientRect().width > label.getBoundingClientRect().width + 0.01 ? label.textContent : []
    })
  const labels = headers(page).locator('.clip')
  await expect(labels).toHaveText(names)
  await expect.poll(() => labels.evaluateAll(cutOff)).toEqual([])

  await header(page, 'Zip').click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Values and details…' }).click()
  await expect(page.getByRole('list', { name: 'Commonest values' })).toHaveText('Filter bya2')
  await button(page, 'Menu of Sts').click()
  await page.getByRole('menuitem', { name: 'Filter by column…' }).click()
  await expect(page.getByRole('textbox', { name: 'Value' })).toBeFocused()
  await page.keyboard.type('h')
  await expect(row(page, 1)).toContainText(['a', 'h'])

  const long = (party) => `Entry_Transaction_Details_Related_Parties_${party}_Postal_Address_Of_The_Party_Town_Name`
  await user.open(desk, rowan, user.csv(`${long('Debtor')},${long('Creditor')}`, 'a,b'), 'long.csv')
  await expect(labels).toHaveText([/^…Debtor.*Name$/, /^…Creditor.*Name$/])
  await expect.poll(() => labels.evaluateAll(cutOff)).toEqual([])
})
