import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { expect, test } from './harness'
import * as user from './user-steps'

const { button, csv, headers } = user

function threeFiles(desk) {
  return [
    desk.write('in/a.xml', '<rs><r><id>1</id></r><r><id>2</id></r></rs>'),
    desk.write('in/b.xml', '<rs><r><id>3</id></r><r><id>4 & 5</id></r></rs>'),
    desk.write('in/c.xml', '<rs><r><id>6</id><note>late</note></r><r><id>7</id></r></rs>'),
  ]
}

test('three files are merged, and the damaged one is named and adds no rows until repaired', async ({
  desk,
  rowan,
}) => {
  const { page } = rowan
  await rowan.drop(...threeFiles(desk))
  await expect(button(page, '1 file cannot be read')).toBeVisible()
  await expect(button(page, 'No field left out of the others')).toBeVisible()
  await expect(headers(page)).toHaveText(['source_file', 'id', 'note'])

  await rowan.willSave(desk.path('all.csv'))
  await button(page, 'Export').click()
  const job = page.getByRole('article', { name: '3 files to all.csv' })
  await expect(job).toContainText('2 of 3 files · 1 failed · 4 rows')
  await expect(button(job, 'Retry 1 file')).toBeVisible()
  await expect(job.getByRole('listitem').filter({ hasText: 'b.xml' })).toContainText('4 & 5')
  expect(readFileSync(desk.path('all.csv'), 'utf8')).toBe(
    csv('source_file,id,note', 'a.xml,1,', 'a.xml,2,', 'c.xml,6,late', 'c.xml,7,'),
  )

  await button(job, 'Repair: b.xml').click()
  await expect(job).toContainText('3 of 3 files · 6 rows')
  expect(readFileSync(desk.path('all.csv'), 'utf8')).toContain('b.xml,4 & 5,')
})

test('a file that adds no rows stands out in the preview and in its job', async ({ desk, rowan }) => {
  const { page } = rowan
  await rowan.drop(desk.write('a.xml', user.items(9)), desk.write('b.xml', '<other><x>1</x></other>'))
  await expect(page.getByRole('main').getByRole('status')).toContainText('b.xml: The file gives no rows')
  await rowan.willSave(desk.path('all.csv'))
  await button(page, 'Export').click()
  await expect(page.getByRole('list', { name: 'Files' }).getByRole('listitem')).toHaveText([
    'a.xmlDone',
    'b.xmlAdds no rows',
  ])
})

test('a merge with a preset from one file offers the column that names each file', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan)
  await user.savePreset(page, 'Orders')
  await rowan.drop(desk.write('a.xml', user.ORDERS), desk.write('b.xml', user.ORDERS))
  await button(page, 'Apply preset').click()
  await button(page, 'Add new columns').click()
  await expect(user.header(page, 'source_file')).toBeVisible()
})

test('a folder gives one output for each file, and the history runs it again after a restart', async ({ desk }) => {
  const first = await desk.launch()
  threeFiles(desk)
  mkdirSync(desk.path('out'))
  await first.drop(desk.path('in'))
  await first.page.getByRole('radio', { name: 'One output for each file' }).check()
  await expect(headers(first.page)).toHaveText(['id'])
  await first.willOpen(desk.path('out'))
  await button(first.page, 'Export').click()
  await expect(first.page.getByRole('img', { name: 'Partly done' })).toBeVisible()
  expect(readFileSync(desk.path('out/c.csv'), 'utf8')).toBe(csv('id,note', '6,late', '7,'))
  expect(existsSync(desk.path('out/b.csv'))).toBe(false)
  await first.quit()

  desk.write('in/b.xml', '<rs><r><id>3</id></r><r><id>4</id></r></rs>')
  const second = await desk.launch()
  const { page } = second
  await button(page, 'History').click()
  desk.write('out/c.csv', 'edited')
  await button(page, 'Run all again').click()
  const message = '“c.csv” has changed since this job ran. Replace it?'
  await expect.poll(() => second.calls('question')).toMatchObject([{ message }])
  expect(readFileSync(desk.path('out/c.csv'), 'utf8')).toBe('edited')
  await second.willAnswer('Replace')
  await button(page, 'Run all again').click()
  await expect(page.getByRole('article').first()).toContainText('3 of 3 files · 6 rows')
  expect(readFileSync(desk.path('out/b.csv'), 'utf8')).toBe(csv('id', '3', '4'))
})

test('a file that arrives in a watched folder is converted, and one that fails is shown', async ({ desk, rowan }) => {
  const { page } = rowan
  for (const folder of ['inbox', 'out']) mkdirSync(desk.path(folder))
  await button(page, 'Watched folders').click()
  await button(page, 'Watch a folder…').click()
  await rowan.willOpen(desk.path('inbox'))
  await button(page, 'Choose: Folder to watch').click()
  await expect(page.getByRole('textbox', { name: 'Folder to watch' })).toHaveValue(desk.path('inbox'))
  await rowan.willOpen(desk.path('out'))
  await button(page, 'Choose: Folder to write to').click()
  await button(page, 'Start watching').click()
  await expect(page.getByRole('article', { name: 'inbox' })).toContainText('As files arrive')

  desk.write('inbox/new.xml', user.items(2))
  desk.write('inbox/bad.xml', '<rs><r>a & b</r><r>c</r></rs>')
  await expect(page.getByRole('article')).toContainText('1 file failed', { timeout: 20_000 })
  await button(page, 'Back').click()
  await button(page, /^Watching 1 folder · 1 file failed · last run/).click()
  await button(page, 'Show in history: bad.xml').click()
  await button(page, 'Repair: bad.xml').click()
  await page.getByRole('tab', { name: 'Watched folders' }).click()
  await expect(page.getByRole('article')).toContainText(/Last run .* rowsPause$/)
  expect(readFileSync(desk.path('out/new.csv'), 'utf8')).toBe(csv('id,name', '1,n1', '2,n2'))
})
