import { existsSync } from 'node:fs'
import { expect, test } from './harness'
import * as user from './user-steps'

const { button, csv, row } = user

test('damaged XML shows its place, and one button repairs it and lists the mends', async ({ desk, rowan }) => {
  const { page } = rowan
  await rowan.drop(desk.write('bad.xml', '<rs>\n<r><a>Fell & Field</a></r>\n<r><a>Dale</a></r>\n</rs>'))
  await expect(page.getByRole('region', { name: /^Excerpt of bad\.xml, line 2/ })).toContainText('Fell & Field')
  await expect(button(page, 'Export')).toBeDisabled()

  await button(page, 'Repair and read').click()
  await button(page, '1 mend').click()
  await expect(page.getByRole('list', { name: 'Mends' })).toContainText('Line 2')
  await button(page, 'Done').click()
  expect(await user.exportTo(rowan, desk.path('out.csv'))).toBe(csv('a', 'Fell & Field', 'Dale'))
})

test('bytes that do not fit the encoding offer others', async ({ desk, rowan }) => {
  const { page } = rowan
  await rowan.drop(desk.write('old.xml', Buffer.from('<rs><r><a>tea</a></r><r><a>café</a></r></rs>', 'latin1')))
  await expect(page.getByRole('alert')).toContainText('line 1, column 31')
  await expect(button(page, 'Choose an encoding…')).toBeVisible()
  await button(page, 'Read as Western (Windows-1252)').click()
  await expect(row(page, 2)).toHaveText(['café'])

  await button(page, /^Encoding/).click()
  await page.getByRole('combobox', { name: 'Encoding' }).selectOption('windows-1251')
  await button(page, 'Read again').click()
  await expect(row(page, 2)).toHaveText(['cafй'])
})

test('a file that is not XML is told so, and the next drop works', async ({ desk, rowan }) => {
  await rowan.drop(desk.write('data.xml', '{ "a": 1 }'))
  await expect(rowan.page.getByRole('alert')).toContainText('JSON')
  await user.open(desk, rowan)
  await expect(row(rowan.page, 2).nth(1)).toHaveText('Dale')
})

test('a pattern that cannot be used is explained, with the table still in sight', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await button(page, 'Filter').click()
  await page.getByRole('combobox', { name: 'Comparison' }).selectOption('matches pattern')
  await page.getByRole('textbox', { name: 'Value' }).fill('(17')
  await expect(page.getByRole('alert')).toContainText('(17')
  await expect(row(page, 2).nth(1)).toHaveText('Dale')

  await page.getByRole('textbox', { name: 'Value' }).fill('(17|19)$')
  await expect(row(page, 2).nth(1)).toHaveText('Café Müller')
})

test('a character that the output encoding lacks stops the export, and offers UTF-8', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await button(page, 'Export options: CSV').click()
  await page.getByRole('combobox', { name: 'Encoding' }).selectOption('koi8-r')
  await page.keyboard.press('Escape')
  await rowan.willSave(desk.path('out.csv'))
  await button(page, 'Export').click()
  await button(page.getByRole('alertdialog'), 'Use UTF-8').click()

  expect(existsSync(desk.path('out.csv'))).toBe(false)
  expect(await user.exportTo(rowan, desk.path('out.csv'))).toContain('Café Müller')
})

test('a pattern that would run for ages can be cancelled', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan, `<rs><r><a>${'a'.repeat(60)}!</a></r><r><a>b</a></r></rs>`)
  await button(page, 'Filter').click()
  await page.getByRole('combobox', { name: 'Comparison' }).selectOption('matches pattern')
  await page.getByRole('textbox', { name: 'Value' }).fill('^(a+)+$')
  await expect(page.locator('.updating')).toHaveCSS('opacity', '1')
  await button(user.statusBar(page), 'Cancel').click()

  await expect(user.statusBar(page)).toHaveAttribute('data-phase', 'ready')
  await expect(page.getByRole('textbox', { name: 'Value' })).toHaveValue('')
  await expect(row(page, 2)).toHaveText(['b'])
})
