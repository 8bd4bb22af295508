import { expect, test } from './harness'
import * as user from './user-steps'

const { button, csv, headers } = user

const run = (text) => `<run face="plain" font="serif">${text}</run>`
const work = (title, year, press) =>
  `<work><title>${run(title)}</title><year>${run(year)}</year><press>${run(press)}</press></work>`
const SHELF = `<shelf number="S-4">${work('Hedges', 1990, 'Ash')}${work('Ponds', 2004, 'Elm')}${work('Walls', 2011, 'Ash')}</shelf>`

test('what was tidied is said in a line, and is turned off also after the columns were edited', async ({
  desk,
  rowan,
}) => {
  const { page } = rowan
  const suggestion = (name) => page.getByRole('dialog').getByRole('checkbox', { name })
  await user.open(desk, rowan, SHELF, 'shelf.xml')
  await expect(headers(page)).toHaveText(['shelf_number', 'title', 'year', 'press'])
  await user.rename(page, 'title/run', 'Book')
  await page.getByRole('checkbox', { name: 'Include press', exact: true }).uncheck()

  await button(page, /^Tidied: 1 header field added, 6 formatting fields hidden/).click()
  await suggestion(/^1 header field added/).click()
  await expect(headers(page)).toHaveText(['Book', 'year'])
  await suggestion(/^6 formatting fields hidden/).click()
  // Eight columns and the row numbers. Headers are not counted, as only those in view are drawn.
  await expect(page.getByRole('grid', { name: 'Preview' })).toHaveAttribute('aria-colcount', '9')
  await expect(user.header(page, 'Book')).toBeVisible()
  await button(page, 'Turn all off').click()
  await page.keyboard.press('Escape')
  await button(page, 'Not tidied').click()
  await button(page, 'Turn all on').click()
  await page.keyboard.press('Escape')
  await expect(headers(page)).toHaveText(['shelf_number', 'Book', 'year'])

  for (let step = 0; step < 3; step++) await button(page, 'Undo').click()
  expect(await user.exportTo(rowan, desk.path('out.csv'))).toBe(
    csv('Book,year', 'Hedges,1990', 'Ponds,2004', 'Walls,2011'),
  )
})

test('a wrapper is seen through by hand, and a tree gives rows from every level or not', async ({ desk, rowan }) => {
  const { page } = rowan
  await user.open(desk, rowan, '<rs><r><id>a</id><sum>1</sum></r><r><id>b</id><deal><sum>2</sum></deal></r></rs>')
  await user.rename(page, 'sum', 'Total')
  await button(page, 'Transforms and details of deal_sum').click()
  await page.getByRole('checkbox', { name: /^See through deal/ }).click()
  await expect(headers(page)).toHaveText(['id', 'Total'])
  await expect(user.row(page, 2)).toHaveText(['b', '2'])

  const folder = (name, inside = '') => `<folder><name>${name}</name><owner>o${name}</owner>${inside}</folder>`
  await user.open(desk, rowan, `<disk>${folder('a', folder('b') + folder('c'))}${folder('d')}</disk>`, 'tree.xml')
  await expect(user.statusBar(page)).toContainText('4 rows')
  await user.rename(page, 'name', 'Folder')
  await button(page, 'Column options').click()
  await page.getByRole('checkbox', { name: /^A row for every level/ }).click()
  await expect(user.statusBar(page).getByRole('status')).toHaveText('2 rows')
  await expect(headers(page)).toContainText(['Folder'])
  await expect(user.header(page, 'depth')).toHaveCount(0)
})

test('the columns of a large file stay as first shown, also in the export, until others are asked for', async ({
  desk,
  rowan,
}) => {
  const { page } = rowan
  const item = (tags) => `<item><who>Ann</who><town>${'Hawes'.repeat(20)}</town>${'<tag>red</tag>'.repeat(tags)}</item>`
  await user.open(desk, rowan, `<shop>${item(4).repeat(3000)}${item(1).repeat(60_000)}</shop>`)
  await expect(button(page, 'Use those')).toBeVisible()
  expect(await user.exportTo(rowan, desk.path('out.csv'))).toMatch(/^\ufeffwho,town,tag_1,tag_2,tag_3,tag_4\r/)
  await user.rename(page, 'town', 'Place')
  await button(page, 'Use those').click()
  await expect(headers(page)).toHaveText(['who', 'Place', 'tag'])
})
