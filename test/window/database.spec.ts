import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startEmbeddedServer } from '../databases/embedded-server'
import { expect, test } from './harness'
import * as user from './user-steps'
import { button, headers, row } from './user-steps'

test.use({ ownApp: true })

const PASSWORD = 's3cr:t/p@ss'

test('a table is loaded into PostgreSQL and read back by a query, which goes into a SQLite file, and the password is kept nowhere', async ({
  desk,
  rowan,
}) => {
  test.slow()
  const { page } = rowan
  const server = await startEmbeddedServer(PASSWORD)
  const dialog = page.getByRole('dialog')
  const field = (name) => dialog.getByLabel(name, { exact: true })
  await server.ask('CREATE TABLE stock (id integer, note text); CREATE TABLE trees (id integer, name text, note text)')
  await server.ask(`INSERT INTO trees VALUES (1, 'old', 'kept')`)
  await user.open(desk, rowan, user.items(3), 'items.xml')
  await button(page, /^Export options/).click()
  await page.getByLabel('Format').selectOption('database')
  await page.keyboard.press('Escape')
  await button(page, 'Export').click()

  const place = {
    Host: '127.0.0.1',
    Port: String(server.port),
    'Database name': 'postgres',
    User: 'ann',
    Password: 'wrong',
  }
  for (const [name, text] of Object.entries(place)) await field(name).fill(text)
  await button(dialog, 'Test connection').click()
  await expect(dialog.getByRole('alert')).toContainText('password authentication failed')
  await field('Password').fill(PASSWORD)
  await button(dialog, 'Test connection').click()
  await expect(dialog.getByRole('status')).toHaveText(/^Connected to PostgreSQL [\d.]+, not encrypted$/)

  await field('Table').fill('stock')
  await expect(dialog.getByRole('alert')).toContainText('The table stock already exists')
  await field('If the table exists').selectOption('append')
  await expect(dialog.getByRole('alert')).toContainText('The table stock has no column called name.')
  await expect(button(dialog, 'Load')).toBeDisabled()
  await field('Table').fill('trees')
  await field('If the table exists').selectOption('upsert')
  await dialog.getByRole('checkbox', { name: 'id' }).check()
  await expect(dialog.getByRole('listitem')).toHaveText(['id→ id (integer)', 'name→ name (text)'])
  await button(dialog, 'Load').click()
  await expect(page.getByText('Upserted into the table trees.')).toBeVisible()

  await rowan.menu('copy-as-command')
  await expect
    .poll(rowan.clipboard)
    .toMatch(/-o postgres:\/\/ann@127.0.0.1:\d+\/postgres .*--table trees .*--if-exists upsert --upsert-key id$/)

  await rowan.menu('open-query')
  await field('Query').fill('SELECT * FROM trees ORDER BY id')
  await button(dialog, 'Run query').click()
  await expect(headers(page)).toHaveText(['id', 'name', 'note'])
  await expect(row(page, 1)).toHaveText(['1', 'n1', 'kept'])
  expect(await user.exportTo(rowan, desk.path('out.csv'))).toBe(user.csv('id,name,note', '1,n1,kept', '2,n2,', '3,n3,'))

  const file = desk.path('copy.sqlite')
  await button(page, /^Export options/).click()
  await page.getByLabel('Format').selectOption('database')
  await page.keyboard.press('Escape')
  await button(page, 'Export').click()
  await field('Database').selectOption('sqlite')
  await button(dialog, 'New…').click()
  await expect(button(dialog, 'Test connection')).toBeDisabled()
  await rowan.willSave(file)
  await button(dialog, 'New…').click()
  await expect(dialog.getByRole('status')).toHaveText(/^Connected to SQLite/)
  await field('Table').fill('copies')
  await field('If the table exists').selectOption('append')
  await button(dialog, 'Load').click()
  await expect(page.getByText('Created the table copies.')).toBeVisible()

  await rowan.menu('open-query')
  await field('Database').selectOption('sqlite')
  await rowan.willOpen(file)
  await button(dialog, 'Choose…').click()
  await expect(field('File')).toHaveValue(file)
  await field('Query').fill('SELECT name, id * 10 AS tens FROM copies WHERE id = 3')
  await button(dialog, 'Run query').click()
  await expect(row(page, 1)).toHaveText(['n3', '30'])

  await user.open(desk, rowan, user.items(2), 'more.xml')
  const choose = async (format) => {
    await button(page, /^Export options/).click()
    await page.getByLabel('Format').selectOption(format)
    await page.keyboard.press('Escape')
    await button(page, 'Export').click()
  }
  await rowan.willSave(file)
  await rowan.willAnswer('Add to It…')
  await choose('sqlite')
  await expect(field('File')).toHaveValue(file)
  expect((await rowan.calls('question')).at(-1).detail).toContain('deletes everything in it: copies.')
  await button(dialog, 'Load').click()
  await expect(page.getByText('Created the table item.')).toBeVisible()
  await user.open(desk, rowan, user.items(2), 'more.xml')
  await choose('database')
  await expect(dialog.getByRole('alert')).toContainText('more.xml has been loaded into item before.')

  await rowan.quit()
  await server.remove()
  const stored = readdirSync(desk.userData, { recursive: true }).filter((name) => /\.jsonl?$/.test(name))
  const text = stored.map((name) => readFileSync(join(desk.userData, name), 'utf8')).join()
  expect(text).toContain('SELECT * FROM trees')
  expect(text).not.toContain('s3cr')
})
