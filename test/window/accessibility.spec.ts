import axe from 'axe-core'
import { expect, test } from './harness'
import * as user from './user-steps'

const { button } = user

/** In both colour schemes, since contrast differs between them. */
async function expectNoSeriousFinding(page, state) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme })
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }))
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`))
    expect.soft(serious, `${state}, ${colorScheme}`).toEqual([])
  }
}

async function checker(page) {
  await page.evaluate(axe.source)
  return async (state, appears) => {
    await expect(appears).toBeVisible()
    await expectNoSeriousFinding(page, state)
  }
}

test('axe finds nothing serious on the way from the start screen to a saved file', async ({ desk, rowan }) => {
  const { page } = rowan
  const check = await checker(page)
  const checkOverlay = async (opener) => {
    await button(page, opener).click()
    await check(String(opener), page.getByRole('dialog'))
    await page.keyboard.press('Escape')
  }

  await check('start', button(page, 'Try a sample'))
  await rowan.dragOver(desk.write('orders.xml', user.ORDERS))
  await check('dragging', page.getByText('Drop to open'))
  await user.open(desk, rowan)
  await button(page, 'Filter').click()
  await check('ready', user.row(page, 1).first())
  await checkOverlay(/^Repeats of line/)
  await checkOverlay('Export options: CSV')
  await checkOverlay('1 field left out')

  await button(page, 'Other rows…').click()
  await page.getByRole('tab', { name: 'XML of this row' }).click()
  await check('elements and XML', page.getByText('from line 2'))
  await button(page, 'Back to the tables').click()
  await user.addTransform(page, 'placed', 'Date')
  await page.getByRole('tab', { name: 'CSV text' }).click()
  await check('transforms and text', button(page, 'Row 3'))
  await checkOverlay('Look up in…')

  await rowan.willSave(desk.path('out.csv'))
  await button(page, 'Export').click()
  await check('done', page.getByRole('dialog', { name: 'Saved out.csv' }))
})

test('axe finds nothing serious in an error, a batch or the presets', async ({ desk, rowan }) => {
  const { page } = rowan
  const check = await checker(page)
  const damaged = desk.write('bad.xml', '<rs><r>a & b</r></rs>')
  await rowan.drop(damaged)
  await check('error', button(page, 'Repair and read'))

  await rowan.drop(desk.write('orders.xml', user.ORDERS), damaged)
  await check('several files', button(page, '1 file cannot be read'))
  await user.savePreset(page, 'Monthly')
  await rowan.willSave(desk.path('all.csv'))
  await button(page, 'Export').click()
  await check('batch', button(page, 'Repair: bad.xml'))
  await rowan.menu('show-presets')
  await check('presets', button(page, 'Rename Monthly'))
})

test('a file is opened, arranged and exported with the keyboard alone', async ({ desk, rowan }) => {
  const { page } = rowan
  const { keyboard } = page
  async function tabTo(control, key = 'Tab') {
    for (let presses = 0; presses < 40; presses++) {
      if (await control.evaluate((element) => element === document.activeElement)) return
      await keyboard.press(key)
    }
    await expect(control).toBeFocused()
  }

  await rowan.willOpen(desk.write('items.xml', '<rs><r><a>1</a><b>2</b><c>3</c></r><r><a>4</a></r></rs>'))
  await tabTo(button(page, /^Drop an XML file/))
  await keyboard.press('Enter')
  await user.untilRead(page)

  await tabTo(page.getByRole('checkbox', { name: 'Include a', exact: true }))
  for (const key of ['ArrowDown', 'Space', 'ArrowDown', 'Alt+ArrowUp', 'Alt+ArrowUp', 'Tab']) await keyboard.press(key)
  await keyboard.type('First')
  await keyboard.press('Enter')
  await expect(user.headers(page)).toHaveText(['First', 'a'])

  await rowan.willSave(desk.path('out.csv'))
  await tabTo(button(page, 'Export'), 'Shift+Tab')
  await keyboard.press('Enter')
  await expect(button(page, 'Done')).toBeFocused()
  await keyboard.press('Enter')
  await expect(button(page, 'Export')).toBeFocused()
})
