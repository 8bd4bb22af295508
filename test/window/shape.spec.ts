import { readFileSync } from 'node:fs'
import { expect, test } from './harness'
import * as user from './user-steps'

const { button, csv, headers, row, statusBar } = user

test('a repeat mode, a filter and a transform all reach the export', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await user.chooseRepeat(page, 'line', 'A row each')
  await expect(headers(page)).toHaveText(['no', 'customer', 'placed', 'total', 'line_sku', 'line_qty'])

  await button(page, 'Filter').click()
  await page.getByRole('combobox', { name: 'Column' }).fill('qty')
  await page.getByRole('option', { name: 'line_qty' }).click()
  await page.getByRole('combobox', { name: 'Comparison' }).selectOption('is less than')
  await page.getByRole('textbox', { name: 'Value' }).fill('10')
  await expect(statusBar(page)).toContainText('3 rows, 1 filtered out')

  await user.addTransform(page, 'placed', 'Date')
  await expect(row(page, 1).nth(2)).toHaveText('2024-03-31')
  await button(page, 'Row 3').click()
  await expect(page.locator('[role=gridcell][aria-selected=true]')).toHaveText('soon')

  expect(await user.exportTo(rowan, desk.path('out.csv'))).toBe(
    csv(
      'no,customer,placed,total,line_sku,line_qty',
      '0017,"Lake, Ltd",2024-03-31,18.50,A-20,2',
      '0017,"Lake, Ltd",2024-03-31,18.50,B-07,1',
      '0019,Café Müller,soon,9.00,A-20,5',
    ),
  )
})

test('the order of day and month is taken from later rows, or else asked for', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan, '<rs><r><a>3/2/2025</a><b>3/2/2025</b></r><r><a>14/2/2025</a></r></rs>')
  await user.addTransform(page, 'a', 'Date')
  await button(page, 'All columns').click()
  await user.addTransform(page, 'b', 'Date')
  await button(page, '2 March').click()
  await expect(row(page, 1)).toHaveText(['2025-02-03', '2025-03-02'])
})

test('a transform that lacks its pattern says so, and holds the export back', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan, '<rs><r><a>2025_01_03</a><b>x</b></r><r><a>2025_01_04</a></r></rs>')
  await user.addTransform(page, 'a', 'Date')
  await expect(page.getByRole('alert')).toHaveText('Without both patterns, this transform does nothing.')
  await button(page, 'All columns').click()
  await expect(page.getByText('The Date transform of a is not filled in')).toBeVisible()

  await button(page, 'Other rows…').click()
  await button(page, 'Export').click()
  await expect(page.getByText('Fill in or remove the Date transform before you export')).toBeVisible()
  expect(await rowan.calls('save')).toEqual([])
  await page.getByLabel('Written in the file as').fill('yyyy_MM_dd')
  await expect(row(page, 1).first()).toHaveText('2025-01-03')
  expect(await user.exportTo(rowan, desk.path('out.csv'))).toBe(csv('a,b', '2025-01-03,x', '2025-01-04,'))
})

test('a field that is unticked stays so in every repeat mode, until it is ticked again', async ({ desk, rowan }) => {
  const { page } = rowan
  const tick = (name) => page.getByRole('checkbox', { name: `Include ${name}`, exact: true })
  const shows = (...names) => expect(headers(page)).toHaveText(['no', 'customer', 'placed', 'total', ...names])
  await user.open(desk, rowan)
  await tick('line_1_qty').uncheck()
  await tick('line_2_qty').uncheck()
  await user.chooseRepeat(page, 'line', 'A row each')
  await shows('line_sku')

  await tick('line_qty').check()
  await tick('line_sku').uncheck()
  await user.chooseRepeat(page, 'line', 'Numbered columns')
  await shows('line_1_qty', 'line_2_qty')

  await button(page, 'Column options').click()
  await page.getByLabel('Repeated elements').selectOption('One cell')
  await page.keyboard.press('Escape')
  await shows('line_qty')
})

test("a parent's list stays unticked in a new mode, and returns with the parents' fields", async ({ desk, rowan }) => {
  const { page } = rowan
  const box = '<box><tag>a</tag><tag>b</tag><item><n>1</n></item><item><n>2</n></item></box>'
  await user.open(desk, rowan, `<all>${box}${box}</all>`)
  await user.chooseRows(page, '/all/box/item')
  await user.chooseRepeat(page, '../tag', 'Numbered columns')
  await expect(headers(page)).toHaveCount(3)
  await page.getByRole('checkbox', { name: 'Include all of ../tag' }).uncheck()
  await user.chooseRepeat(page, '../tag', 'One cell')
  await expect(page.getByRole('textbox', { name: 'Name of ../tag', exact: true })).toBeVisible()
  await expect(headers(page)).toHaveText(['n'])

  await button(page, 'Column options').click()
  await page.getByLabel('Fields of the elements around each row').selectOption('none')
  await page.getByLabel('Fields of the elements around each row').selectOption('repeating')
  await page.keyboard.press('Escape')
  await expect(headers(page)).toHaveCount(2)
})

test('a linked table is previewed and written beside the main one', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await user.chooseRepeat(page, 'line', 'Linked table')
  await page.getByRole('radiogroup', { name: 'Table on show' }).getByRole('radio', { name: 'line 4' }).click()
  await expect(row(page, 3)).toHaveText(['3', '2', 'C-11', '40'])

  await user.exportTo(rowan, desk.path('out.csv'))
  expect(readFileSync(desk.path('out.line.csv'), 'utf8')).toContain('\r\n3,2,C-11,40\r\n')
})

test('a file that a linked table would replace is asked about', async ({ desk, rowan }) => {
  await user.open(desk, rowan)
  await user.chooseRepeat(rowan.page, 'line', 'Linked table')
  const linked = desk.write('out.line.csv', 'old')
  await rowan.willSave(desk.write('out.csv', 'old'))
  await button(rowan.page, 'Export').click()
  await expect(rowan.page.getByText('Export cancelled. Nothing was saved.')).toBeVisible()
  expect(await rowan.calls('question')).toMatchObject([{ message: '“out.line.csv” already exists. Replace it?' }])
  expect(readFileSync(linked, 'utf8')).toBe('old')

  await rowan.willAnswer('Replace')
  await rowan.willSave(desk.path('out.csv'))
  await button(rowan.page, 'Export').click()
  await expect(rowan.page.getByRole('dialog')).toContainText('Table line: 4 rows in out.line.csv')
  expect(readFileSync(linked, 'utf8')).toContain('3,2,C-11,40')
})

test('the account lists what is left out, and one click adds it', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await button(page, '1 field left out').click()
  await expect(page.getByRole('list', { name: 'Fields left out' })).toContainText('/shop/@generatorHill1 value')
  await button(page, 'Add column: /shop/@generator').click()
  await expect(page.getByRole('dialog')).toContainText('Every value in the file is in the table.')
  await button(page, 'Done').click()
  await expect(row(page, 1).first()).toHaveText('Hill')
})

test('undo brings back the columns that a change of record dropped', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await user.rename(page, '@no', 'Wrong')
  await page.keyboard.press('Control+z')
  await expect(headers(page).first()).toHaveText('no')
  await user.rename(page, '@no', 'Number')
  await button(page, 'Other rows…').click()
  await page.getByRole('treeitem', { name: /^line/ }).click()
  await expect(statusBar(page)).toContainText('4 rows')

  await rowan.menu('undo')
  await expect(headers(page).first()).toHaveText('Number')
  await button(page, 'Undo').click()
  await expect(headers(page).first()).toHaveText('no')
  await button(page, 'Redo').click()
  await expect(headers(page).first()).toHaveText('Number')
})

test('edits outlast a trip to another repeat mode, another record and another file', async ({ desk, rowan }) => {
  const { page } = rowan
  const path = await user.open(desk, rowan)
  await button(page, 'Move total').press('Home')
  await user.rename(page, 'line[1]/@sku', 'SKU')
  await page.getByRole('checkbox', { name: 'Include line_1_qty' }).uncheck()
  const arranged = ['total', 'no', 'customer', 'placed', 'SKU', 'line_2_sku', 'line_2_qty']

  await user.chooseRepeat(page, 'line', 'One cell')
  await expect(headers(page)).toHaveText(['total', 'no', 'customer', 'placed', 'line_sku', 'line_qty'])
  await user.chooseRepeat(page, 'line', 'Numbered columns')
  await expect(headers(page)).toHaveText(arranged)

  await user.chooseRows(page, '/shop/order/line')
  await expect(statusBar(page)).toContainText('4 rows')
  await user.table(page, 'order').check()
  await expect(headers(page)).toHaveText(arranged)

  await user.open(desk, rowan, user.items(2), 'other.xml')
  await rowan.drop(path)
  await expect(page.getByText('Brought back your edits to orders.xml')).toBeVisible()
  await expect(headers(page)).toHaveText(arranged)
  await button(page, 'Close file').click()
  await rowan.drop(path)
  await button(page, 'Undo').click()
  await expect(statusBar(page)).toContainText('4 rows')
})

test('a duplicate or empty name is flagged, and holds the export back', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await user.rename(page, 'total', 'customer')
  await expect(page.getByText('Another column has this name')).toHaveCount(2)
  await button(page, 'Export').click()
  await expect(page.getByText('Give each column a name of its own')).toBeVisible()
  expect(await rowan.calls('save')).toEqual([])

  await user.rename(page, 'total', '')
  await expect(page.getByText('This column needs a name')).toHaveCount(1)
  await user.rename(page, 'total', 'sum')
  await expect(user.header(page, 'sum')).toBeVisible()
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('columns are added for the row number, the file name, a fixed text and a typed path', async ({ desk, rowan }) => {
  const { page } = rowan
  const add = async (kind) => {
    await button(page, 'Add a column').click()
    await page.getByRole('menuitem', { name: kind }).click()
  }
  await user.open(desk, rowan)
  await page.getByRole('checkbox', { name: 'Include all columns' }).click()
  await page.getByRole('checkbox', { name: 'Include all columns' }).uncheck()
  await add('Row number')
  await add('File name')
  await add('Fixed text…')
  await page.getByRole('textbox', { name: 'Text in every row' }).fill('GBP')
  await page.getByRole('textbox', { name: 'Column name' }).fill('currency')
  await button(page, 'Add column').click()
  await add('Field by its path…')
  await page.getByRole('textbox', { name: 'Path' }).fill('line[')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('alert')).toContainText('is not a path')
  await page.getByRole('textbox', { name: 'Path' }).fill("line[@sku='A-20']/qty")
  await page.getByRole('textbox', { name: 'Column name' }).fill('A20')
  await page.keyboard.press('Enter')

  expect(await user.exportTo(rowan, desk.path('out.csv'))).toBe(
    csv('row_number,source_file,currency,A20', '1,orders.xml,GBP,2', '2,orders.xml,GBP,', '3,orders.xml,GBP,5'),
  )
})

test('a column that only the last record has is added, and marked as new', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan, user.items(400_000, '<item id="0"><late>yes</late></item>'))
  await expect(headers(page)).toHaveText(['id', 'name', 'late'])
  await expect(page.getByRole('listitem').filter({ has: page.getByLabel('Name of late') })).toContainText('new')
})

test('several columns are selected to be moved, kept or hidden, and that outlasts a restart', async ({ desk }) => {
  const first = await desk.launch()
  const { page } = first
  const name = (path) => page.getByRole('textbox', { name: `Name of ${path}`, exact: true })
  const path = await user.open(desk, first)
  await name('placed').click()
  await name('line[1]/@sku').click({ modifiers: ['Shift'] })
  await name('@no').click({ modifiers: ['ControlOrMeta'] })
  await button(page, 'Keep only').click()
  await expect(headers(page)).toHaveText(['no', 'placed', 'total', 'line_1_sku'])

  await page.getByRole('checkbox', { name: 'Include placed' }).press('Escape')
  await page.keyboard.press('Shift+ArrowDown')
  await button(page, 'Move to the start').click()
  await expect(headers(page)).toHaveText(['placed', 'total', 'no', 'line_1_sku'])
  await button(page, 'Hide').click()
  await expect(headers(page)).toHaveText(['no', 'line_1_sku'])
  await first.quit()

  const second = await desk.launch(path)
  await expect(headers(second.page)).toHaveText(['no', 'line_1_sku'])
  await button(second.page, 'Undo').click()
  await expect(headers(second.page)).toHaveCount(8)
})
