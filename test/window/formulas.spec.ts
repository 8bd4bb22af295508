import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import axe from 'axe-core'
import { readSheet } from 'read-excel-file/node'
import { expect, test } from './harness'
import * as user from './user-steps'

const { button, header, headers, row } = user
const STATEMENT = readFileSync(join(__dirname, '../ready-made/camt053.xml'), 'utf8')
const item = (page, name) => page.getByRole('menuitem', { name })

async function newColumnFrom(page, column, recipe) {
  await header(page, column).hover()
  await button(page, `Menu of ${column}`).click()
  await item(page, 'New column from this').click()
  await item(page, recipe).click()
}

/** Counts the clicks from here on, and saves a workbook. Gives a column's cells, and how many clicks that all took. */
async function workbookAfter(desk, rowan, steps, column) {
  const { page } = rowan
  await page.evaluate(() => {
    window.clicks = 0
    addEventListener('pointerdown', () => window.clicks++, true)
  })
  await steps()
  await rowan.willSave(desk.path('statement.xlsx'))
  await button(page, 'Export').click()
  await expect(page.getByRole('dialog', { name: /^Saved/ })).toBeVisible()
  const [names, ...rows] = await readSheet(desk.path('statement.xlsx'))
  return { cells: rows.map((cells) => cells[names.indexOf(column)]), clicks: await page.evaluate(() => window.clicks) }
}

/** The statement's closing balance less its opening one is 981.20. */
function expectSignedAmounts({ cells, clicks }) {
  expect(cells).toEqual([1250.1, -310.2, 45, -3.7])
  expect(cells.reduce((sum, cell) => sum + cell)).toBeCloseTo(981.2, 9)
  expect(clicks).toBeLessThanOrEqual(10)
}

test('the offered preset makes a statement a workbook whose signed amounts sum rightly', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan, STATEMENT, 'statement.xml')
  await expect(page.getByText('The ready-made preset Bank statement (camt.053) fits this file.')).toContainText(
    'Debits are negative.',
  )
  await expect(header(page, 'Counterparty')).toHaveCount(0)
  const steps = async () => {
    await button(page, 'Apply preset').click()
    await expect(row(page, 2).nth(2)).toHaveText('-310.20')
    await expect(page.getByText(/lacks|^missing$|^new$/)).toHaveCount(0)
  }
  expectSignedAmounts(await workbookAfter(desk, rowan, steps, 'Amount'))
})

test('so does "Make negative when", which finds the column that tells the side', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan, STATEMENT, 'statement.xml')
  const steps = async () => {
    await newColumnFrom(page, 'Amt', 'Make negative when…')
    await expect(page.getByText('=IF([CdtDbtInd]="DBIT", -[Amt], [Amt])')).toBeVisible()
    await button(page, 'Add column').click()
    await expect(header(page, 'Amt_signed')).toBeVisible()
  }
  expectSignedAmounts(await workbookAfter(desk, rowan, steps, 'Amt_signed'))
})

test('a typed formula shows its mistake, follows a rename with its filter, and can be undone', async ({
  desk,
  rowan,
}) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await button(page, 'Add a column').press('Enter')
  await item(page, 'Formula…').press('Enter')
  const formula = page.getByRole('textbox', { name: 'Formula' })
  await expect(formula).toBeFocused()
  await page.keyboard.type('ROUND([totl]*1.19, 2)')
  await expect(page.getByRole('alert')).toHaveText('There is no other column called "totl".')
  await expect(page.locator('.formula-marks mark')).toHaveText('[totl]')
  await expect(button(page, 'Add column')).toBeDisabled()
  await page.evaluate(axe.source)
  expect((await page.evaluate(() => window.axe.run('[role=dialog]'))).violations).toEqual([])
  await formula.fill('')
  await button(page, 'Insert a function').press('Enter')
  await item(page, /^ROUND/).press('Enter')
  await expect(formula).toBeFocused()
  await page.keyboard.type('[total]*1.19, 2')
  await expect(page.getByRole('table', { name: 'First results' }).getByRole('row').nth(1)).toHaveText('18.5022.02')
  await page.keyboard.type('*')
  await expect(page.getByRole('table', { name: 'First results' })).toBeHidden()
  await page.keyboard.press('Backspace')
  await page.keyboard.press('Enter')
  await expect(row(page, 1).last()).toHaveText('22.02')

  await header(page, 'formula').click({ button: 'right' })
  await item(page, 'Filter by column…').click()
  await page.keyboard.type('285.6')
  await page.keyboard.press('Enter')
  await expect(row(page, 1).last()).toHaveText('285.60')
  await user.rename(page, 'total', 'Net')
  await page.getByRole('checkbox', { name: 'Include Net' }).uncheck()
  await header(page, 'formula').click({ button: 'right' })
  await item(page, 'Edit formula…').click()
  await expect(formula).toHaveValue('ROUND([Net]*1.19, 2)')
  await formula.fill('ROUND([Net]*1.19, 4)')
  await formula.press('Enter')
  await expect(row(page, 1).last()).toHaveText('285.6000')
  await expect(row(page, 2)).toHaveCount(0)
  await rowan.menu('undo')
  await expect(row(page, 1).last()).toHaveText('285.60')
})

test('Split, Combine and Extract write formulas, and joined cells take a separator', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await user.chooseRepeat(page, 'line', 'One cell')
  await button(page, /^Repeats of line:/).click()
  await page.getByRole('combobox', { name: /^Between the values/ }).selectOption({ label: 'A slash: A / B' })
  await page.keyboard.press('Escape')
  await newColumnFrom(page, 'customer', 'Split…')
  await page.keyboard.press('Enter')
  await expect(headers(page).nth(3)).toHaveText('customer_2')
  await newColumnFrom(page, 'no', 'Combine…')
  await button(page, 'Add column').click()
  await newColumnFrom(page, 'placed', 'Extract…')
  await page.getByRole('combobox', { name: 'Take' }).selectOption('The first run of digits')
  await button(page, 'Add column').click()
  await button(page, '1 value does not fit').click()
  await expect(page.getByRole('dialog')).toContainText('placed_part: 1 row could not be computed')
  await page.keyboard.press('Escape')
  const [, first] = (await user.exportTo(rowan, desk.path('out.csv'))).split('\r\n')
  expect(first).toBe('0017,"0017 Lake, Ltd","Lake, Ltd",Lake,Ltd,31/3/2024,31,18.50,A-20 / B-07,2 / 1')
})
