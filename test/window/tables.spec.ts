import { execFileSync } from 'node:child_process'
import { readSheets } from '../read-tables'
import { expect, test } from './harness'
import * as user from './user-steps'

const { button, headers, row, statusBar, table, tick } = user

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at + 1)).join('')

const PLAN = `<plan><title>Barn</title>
<tasks>${times(6, (n) => `<task><no>T${n}</no><what>Job ${n}</what><days>${n}</days><stage>s${n % 2}</stage><note>n${n}</note><area>a${n}</area></task>`)}</tasks>
<workers>${times(3, (n) => `<worker><badge>${n}</badge><who>Hand ${n}</who><trade>t${n}</trade><phone>p${n}</phone><town>w${n}</town></worker>`)}</workers>
<shifts>${times(4, (n) => `<shift><hand>${n}</hand><hours>${n + 4}</hours><slot>x${n}</slot><gate>g${n}</gate><van>v${n}</van></shift>`)}</shifts>
</plan>`

test('three tables go into one workbook, and their preset gives the same by command', async ({ desk, rowan }) => {
  const { page } = rowan
  const input = await user.open(desk, rowan, PLAN, 'plan.xml')
  await expect(statusBar(page)).toContainText('7 rows in 2 other tables not exported')
  await user.rename(page, 'what', 'Job')
  await tick(page, 'shift').check()
  await tick(page, 'worker').check()

  await table(page, 'worker').check()
  await page.getByRole('checkbox', { name: 'Include phone' }).uncheck()
  await table(page, 'worker').press('F2')
  await page.keyboard.type('Crew')
  await page.keyboard.press('Enter')
  await page.keyboard.press('ArrowDown')
  await expect(user.header(page, 'hours')).toBeVisible()
  await user.header(page, 'slot').click()
  await button(page, 'Filter').click()
  await page.getByRole('textbox', { name: 'Value' }).fill('3')
  await expect(statusBar(page)).toContainText('10 rows in 3 tables')

  await user.exportTo(rowan, desk.path('window.xlsx'))
  const sheets = await readSheets(desk.path('window.xlsx'))
  expect(Object.keys(sheets)).toEqual(['task', 'Crew', 'shift'])
  expect(sheets.task[0]).toContain('Job')
  expect(sheets.Crew[0]).not.toContain('phone')
  expect(Object.values(sheets).map((rows) => rows.length - 1)).toEqual([6, 3, 1])

  await user.savePreset(page, 'Plan')
  await rowan.menu('show-presets')
  await rowan.willSave(desk.path('plan.rowan.json'))
  await button(page, 'Export Plan to a file').click()
  await expect(page.getByText('Saved plan.rowan.json')).toBeVisible()
  await button(page, 'Done').click()
  const flags = ['--preset', 'plan.rowan.json', '-o', 'command.xlsx', '--quiet']
  execFileSync(process.execPath, [user.commandScript(desk), 'convert', input, ...flags], { cwd: desk.folder })
  expect(await readSheets(desk.path('command.xlsx'))).toEqual(sheets)

  await user.open(desk, rowan, PLAN, 'next.xml')
  await button(page, 'Apply preset').click()
  await table(page, 'Crew').check()
  await expect(tick(page, 'shift')).toBeChecked()
  await expect(page.getByRole('checkbox', { name: 'Include phone' })).not.toBeChecked()
  await expect(button(page, /^Preset/)).toHaveText('Preset: Plan')
  await user.exportTo(rowan, desk.path('again.xlsx'))
  expect(await readSheets(desk.path('again.xlsx'))).toEqual(sheets)
})

test("a nested table takes its fields out of its parent's, which get their edits back", async ({ desk, rowan }) => {
  const { page } = rowan
  const lines = times(3, (n) => `<line><a>${n}</a><b>b</b><c>c</c><d>d</d><e>e</e></line>`)
  const orders = times(3, (n) => `<order><no>${n}</no><who>w${n}</who><town>t${n}</town>${lines}</order>`)
  await user.open(desk, rowan, `<shop>${orders}</shop>`)
  await table(page, 'order').check()
  await user.rename(page, 'line[1]/a', 'First')
  await page.getByRole('checkbox', { name: 'Export all' }).check()
  await expect(headers(page)).toHaveText(['_id', 'no', 'who', 'town'])
  await user.rename(page, 'who', 'Buyer')
  await table(page, 'line').check()
  await expect(headers(page)).toContainText(['_parent_id', 'a', 'b'])

  await tick(page, 'line').uncheck()
  await expect(statusBar(page)).toContainText('This table is not ticked for export')
  await table(page, 'order').check()
  await expect(headers(page)).toContainText(['no', 'Buyer', 'town', 'First'])
  // The only tick stays, since it was chosen.
  await table(page, 'line').check()
  await expect(tick(page, 'order')).toBeChecked()
  for (let step = 0; step < 3; step++) await button(page, 'Undo').click()
  await expect(tick(page, 'line')).toBeChecked()
})

test('rows of other kinds are said to be missing, and one click takes them in', async ({ desk, rowan }) => {
  const { page } = rowan
  const move = (kind, n) => `<${kind}><ref>${kind}${n}</ref><memo>m${n}</memo><payee>p${n}</payee></${kind}>`
  const moves = times(4, (n) => move('buy', n)) + times(3, (n) => move('sell', n)) + times(2, (n) => move('fee', n))
  await user.open(desk, rowan, `<moves>${moves}</moves>`)
  await user.chooseRows(page, '/moves/buy')
  await user.rename(page, 'ref', 'Reference')
  await expect(statusBar(page)).toContainText('5 rows in sell and fee are not in this table')

  await rowan.willSave(desk.path('some.csv'))
  await button(page, 'Export').click()
  await expect(page.getByRole('dialog')).toContainText('5 rows in sell and fee are not in this table')
  await button(page, 'Done').click()
  await button(statusBar(page), 'Add these rows').click()
  await expect(statusBar(page)).toHaveText(/^9 rows.*Nothing left out$/)
  await expect(user.header(page, 'Reference')).toBeVisible()
  await expect(row(page, 8)).toContainText(['fee1'])
})

test('Find leads to hidden columns and other tables, and a column is looked up by hand in one', async ({
  desk,
  rowan,
}) => {
  const { page } = rowan
  await user.open(desk, rowan, PLAN, 'plan.xml')
  await page.getByRole('checkbox', { name: 'Include note' }).uncheck()
  await button(page, 'Find').click()
  await page.keyboard.type('n5')
  await button(page, '1 elsewhere in the file').click()
  await page.getByRole('menuitem', { name: 'Show the column note' }).click()
  await expect(page.locator('#focused-cell')).toHaveText('n5')
  await page.getByRole('textbox', { name: 'Find', exact: true }).fill('hand 3')
  await button(page, '1 elsewhere in the file').click()
  await page.getByRole('menuitem', { name: 'Go to the table worker' }).click()
  await expect(page.locator('#focused-cell')).toHaveText('Hand 3')

  await table(page, 'shift').check()
  await button(page, 'Transforms and details of hand').click()
  await button(page, 'Look up in…').click()
  await page.getByLabel('In the table').selectOption('worker')
  await expect(page.getByLabel('Match it with')).toHaveValue('badge')
  await page.getByRole('dialog').getByRole('checkbox', { name: /^who/ }).check()
  await button(page, 'Add column').click()
  await expect(row(page, 2)).toContainText(['2', 'Hand 2', '6'])
  expect(await user.exportTo(rowan, desk.path('out.csv'))).toContain('3,Hand 3,7,x3,g3,v3')
})
