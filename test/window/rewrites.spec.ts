import { expect, test } from './harness'
import * as user from './user-steps'
import { button, headers, row } from './user-steps'

test('a value is opened as XML by hand, its lists are paired, and the pairing is taken back', async ({
  desk,
  rowan,
}) => {
  const { page } = rowan
  // Mostly damaged, and too short a list, so that neither is suggested.
  const crew = '&lt;crew>&lt;who>Ana&lt;/who>&lt;who>Bo&lt;/who>&lt;job>cook&lt;/job>&lt;job>pilot&lt;/job>&lt;/crew>'
  const boats = [crew, '&lt;crew>', '&lt;crew>'].map((text, n) => `<boat><no>${n}</no><note>${text}</note></boat>`)
  await user.open(desk, rowan, `<boats>${boats.join('')}</boats>`, 'boats.xml')
  await expect(headers(page)).toHaveText(['no', 'note'])

  await button(page, 'Transforms and details of note').click()
  await button(page, 'Open as XML').click()
  await expect(headers(page)).toContainText(['who_1', 'who_2', 'job_1', 'job_2'])

  await button(page, 'Transforms and details of who_1').click()
  await button(page, 'Pair with…').click()
  await expect(page.getByRole('combobox', { name: 'Pair who in crew (2) with' })).toHaveValue(/job$/)
  await page.getByRole('radio', { name: /^job holds the names/ }).check()
  await page.getByRole('radio', { name: /^Side by side/ }).check()
  await button(page, 'Pair').click()
  await expect(headers(page)).toContainText([/pair_1_who/, /pair_1_job/])
  await expect(row(page, 1)).toContainText(['Ana', 'cook', 'Bo', 'pilot'])

  await button(page, 'Encoding: UTF-8').click()
  await page.getByRole('checkbox', { name: 'Pair who and job by position' }).uncheck()
  await button(page, 'Read again').click()
  await expect(row(page, 1)).toContainText(['Ana', 'Bo', 'cook', 'pilot'])
})

test('headings after the rows, and a log, are set by hand where they are not suggested', async ({ desk, rowan }) => {
  const { page } = rowan
  const rows = ['Ash', 'Elm', 'Oak', 'Yew'].map((tree, age) => `<r><x>${tree}</x><x>${age}</x></r>`)
  await user.open(desk, rowan, `<t>${rows.join('')}<about><e a="T" b="Tree"/><e a="A" b="Age"/></about></t>`)
  await button(page, 'Transforms and details of x_1').click()
  await button(page, 'Pair with…').click()
  await page.getByRole('radio', { name: /^e holds the names/ }).check()
  await page.getByRole('combobox', { name: 'Take the names from' }).selectOption({ label: 'b (Tree)' })
  await button(page, 'Pair').click()
  await expect(headers(page)).toHaveText(['Tree', 'Age'])
  await expect(row(page, 4)).toHaveText(['Yew', '3'])

  await rowan.drop(desk.write('gate.xml', 'north <pass><card>7</card></pass> done\n'.repeat(3)))
  await button(page, 'Read as a log').click()
  await expect(row(page, 3)).toHaveText(['north', '7'])
})
