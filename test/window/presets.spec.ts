import { execFileSync, execSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test } from './harness'
import * as user from './user-steps'

const { button, commandScript, csv, headers } = user

async function arrange(page) {
  await user.chooseRepeat(page, 'line', 'One cell')
  await expect(headers(page).last()).toHaveText('line_qty')
  await user.rename(page, 'customer', "Buyer's $name")
  await page.getByRole('checkbox', { name: 'Include placed' }).uncheck()
}

const ARRANGED = csv(
  "no,Buyer's $name,total,line_sku,line_qty",
  '0017,"Lake, Ltd",18.50,A-20|B-07,2|1',
  '0018,Dale,240.00,C-11,40',
  '0019,Café Müller,9.00,A-20,5',
)

test('a saved preset is offered after a restart, and gives the same bytes as on the command line', async ({ desk }) => {
  const first = await desk.launch()
  await user.open(desk, first)
  await arrange(first.page)
  await user.savePreset(first.page, 'Monthly')
  await first.quit()

  const input = desk.write('next.xml', user.ORDERS)
  const rowan = await desk.launch(input)
  await expect(rowan.page.getByText('Your preset Monthly fits this file.')).toBeVisible()
  await button(rowan.page, 'Apply preset').click()
  expect(await user.exportTo(rowan, desk.path('window.csv'))).toBe(ARRANGED)

  await rowan.menu('show-presets')
  await rowan.willSave(desk.path('monthly.rowan.json'))
  await button(rowan.page, 'Export Monthly to a file').click()
  await expect(rowan.page.getByText('Saved monthly.rowan.json')).toBeVisible()
  const flags = ['--preset', 'monthly.rowan.json', '-o', 'command.csv', '--quiet']
  execFileSync(process.execPath, [commandScript(desk), 'convert', input, ...flags], { cwd: desk.folder })
  expect(readFileSync(desk.path('command.csv'), 'utf8')).toBe(ARRANGED)
})

test('the copied command gives the same bytes', async ({ desk, rowan }) => {
  test.skip(process.platform === 'win32', 'It is run by a POSIX shell.')
  await user.open(desk, rowan)
  await arrange(rowan.page)
  await rowan.menu('copy-as-command')
  await expect(rowan.page.getByText('Copied the command')).toBeVisible()

  const line = (await rowan.clipboard()).replace(/^rowan/, `"${process.execPath}" "${commandScript(desk)}"`)
  execSync(line, { cwd: desk.folder, stdio: 'pipe' })
  expect(readFileSync(desk.path('orders.csv'), 'utf8')).toBe(ARRANGED)
})

test('on a changed file a preset keeps its columns, and tells of missing and new ones', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan, '<rs><r><a>1</a><b>2</b><c>3</c></r><r><a>4</a></r></rs>', 'march.xml')
  await user.savePreset(page, 'Monthly')
  await user.open(desk, rowan, '<rs><r><d>9</d><c>7</c><a>5</a></r><r><a>6</a></r></rs>', 'april.xml')
  await button(page, 'Apply preset').click()

  await expect(page.getByText('This file lacks 1 column of the preset. 1 new column is left out.')).toBeVisible()
  await expect(headers(page)).toHaveText(['a', 'b', 'c'])
  await button(page, 'Add new columns').click()
  await expect(user.header(page, 'd')).toBeVisible()
})

test('presets are renamed, deleted and imported by drop, and a damaged one is refused', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await user.savePreset(page, 'Monthly')
  await rowan.menu('show-presets')
  await button(page, 'Rename Monthly').click()
  await page.keyboard.type('Weekly')
  await page.keyboard.press('Enter')
  await rowan.willSave(desk.path('Weekly.rowan.json'))
  await button(page, 'Export Weekly to a file').click()
  await expect(page.getByText('Saved Weekly.rowan.json')).toBeVisible()
  await button(page, 'Delete Weekly').click()
  await button(page, 'Delete for good').click()
  await expect(page.getByText('No presets yet')).toBeVisible()
  await button(page, 'Done').click()

  await rowan.drop(desk.path('Weekly.rowan.json'))
  await expect(button(page, 'Preset: Weekly')).toBeVisible()
  await rowan.drop(desk.write('broken.rowan.json', '{ "version": '))
  await expect(page.getByRole('alertdialog', { name: 'The preset cannot be used' })).toContainText('broken.rowan.json')
})
