import { expect, test } from './harness'
import * as user from './user-steps'
import { button, headers, row } from './user-steps'

test('a CSV file is shown, read again in another way, and exported', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan, 'Trees of Ely\nid;Common name\n007;Ash\n8;"Elm; wych"\n', 'trees.csv')
  await expect(headers(page)).toHaveText(['id', 'Common name'])
  await expect(row(page, 2)).toHaveText(['8', 'Elm; wych'])
  await expect(page.getByText('Left out as a title above it: "Trees of Ely"')).toBeVisible()
  expect(await user.exportTo(rowan, desk.path('out.csv'))).toBe(user.csv('id,Common name', '007,Ash', '8,Elm; wych'))
  await page.getByRole('tab', { name: 'Source of this row' }).click()
  await expect(page.getByText('Row 1, from line 3 of trees.csv')).toBeVisible()
  await expect(page.getByLabel('CSV source')).toHaveText('007;Ash')

  await page.getByRole('tab', { name: 'Table' }).click()
  await button(page, 'Read as CSV, UTF-8').click()
  await page.getByRole('combobox', { name: 'Column names' }).selectOption('On line 3')
  await button(page, 'Read again').click()
  await expect(headers(page)).toHaveText(['007', 'Ash'])
})

test('a folder gives its CSV files when asked', async ({ desk, rowan }) => {
  const { page } = rowan
  desk.write('lists/a.csv', 'id,name\n1,Ash\n')
  desk.write('lists/b.tsv', 'name\tid\nElm\t2\n')
  await rowan.drop(desk.path('lists'))
  await button(page, 'Open its CSV files').click()
  await expect(row(page, 2)).toHaveText(['b.tsv', '2', 'Elm'])
})

test('an edited CSV file goes back to XML with the preset that made it', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan, '<shop><item no="1"><name>Ash</name></item><item no="2"><name>Elm</name></item></shop>')
  await user.savePreset(page, 'Items')
  const table = await user.exportTo(rowan, desk.path('items.csv'))
  await user.open(desk, rowan, table.replace('Elm', 'Oak'), 'edited.csv')
  await button(page, /^Preset/).click()
  await page.getByRole('menuitem', { name: 'Items' }).click()
  await expect(headers(page)).toHaveText(['@no', 'name'])
  await expect(page.getByText('The preset was used in reverse')).toBeVisible()
  const xml = await user.exportTo(rowan, desk.path('back.xml'))
  expect(xml.replace(/^<\?.*|\n */g, '')).toBe(
    '<shop><item no="1"><name>Ash</name></item><item no="2"><name>Oak</name></item></shop>',
  )
  await page.getByRole('tab', { name: 'XML text' }).click()
  await expect(page.getByLabel('Output text')).toContainText('<name>Oak</name>')
})
