import { expect, test } from './harness'
import * as user from './user-steps'
import { button, headers, row } from './user-steps'

test('a CSV file is shown, read again in another way, and exported', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan, 'Trees of Ely\nid;Common name\n007;Ash\n8;"Elm; wych"\n9;\'@oak\n', 'trees.csv')
  await expect(headers(page)).toHaveText(['id', 'Common name'])
  await expect(row(page, 2)).toHaveText(['8', 'Elm; wych'])
  await expect(page.getByText('Left out as a title above it: "Trees of Ely"')).toBeVisible()
  expect(await user.exportTo(rowan, desk.path('out.csv'))).toBe(
    user.csv('id,Common name', '007,Ash', '8,Elm; wych', "9,'@oak"),
  )
  expect(await user.exportTo(rowan, desk.path('out.parquet'))).toMatch(/^PAR1.*Common name.*PAR1$/s)
  expect(await user.exportTo(rowan, desk.path('out.xml'))).toMatch(/<rows>\s*<row>\s*<id>007<.*>'@oak</s)
  await button(page, /^Export options/).click()
  await page.getByLabel('Format').selectOption('xml')
  await page.keyboard.press('Escape')
  await button(page, 'Take them off').click()
  expect(await user.exportTo(rowan, desk.path('plain.xml'))).toContain('>@oak<')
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

test("a schema's errors lead to the source, and a valid file is exported", async ({ desk, rowan }) => {
  const { page } = rowan
  const xml = (age) => `<trees>\n  <age>3</age>\n  <age>${age}</age>\n  <age>${age}0</age>\n</trees>`
  const schema = desk.write(
    'trees.xsd',
    '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="trees"><complexType><sequence><element name="age" type="int" maxOccurs="9"/></sequence></complexType></element></schema>',
  )
  await user.open(desk, rowan, xml('old'), 'trees.xml')
  await rowan.willOpen(schema)
  await rowan.menu('choose-schema')
  await expect(page.getByRole('alert')).toContainText('it has 2 errors', { timeout: 30_000 })
  await expect(button(page, 'Export')).toBeDisabled()
  await page.getByText('<age> has "old0", which is not a valid int.').click()
  await expect(page.getByLabel('Source around line 4').locator('mark')).toContainText('<age>old0</age>')

  desk.write('trees.xml', xml(4))
  await button(page, 'Check again').click()
  await expect(button(page, 'Valid against the schema')).toBeVisible({ timeout: 30_000 })
  expect(await user.exportTo(rowan, desk.path('out.csv'))).toBe(user.csv('age', '3', '4', '40'))

  const mapping = { input: { schema: desk.write('other.xsd', '') } }
  const saved = await page.evaluate((preset) => window.rowan.invoke('presets:save', preset), {
    name: 'x',
    mapping,
    replace: false,
  })
  expect(saved).toMatchObject({ ok: false, problem: { message: expect.stringContaining('drop or pick') } })
})
