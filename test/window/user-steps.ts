import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect } from './harness'

export const ORDERS = `<shop generator="Hill">
  <order no="0017"><customer>Lake, Ltd</customer><placed>31/3/2024</placed><total>18.50</total>
    <line sku="A-20"><qty>2</qty></line><line sku="B-07"><qty>1</qty></line></order>
  <order no="0018"><customer>Dale</customer><placed>2/4/2024</placed><total>240.00</total>
    <line sku="C-11"><qty>40</qty></line></order>
  <order no="0019"><customer>Café Müller</customer><placed>soon</placed><total>9.00</total>
    <line sku="A-20"><qty>5</qty></line></order>
</shop>`

export function items(count, extra = '') {
  const records = Array.from({ length: count }, (_, at) => `<item id="${at + 1}"><name>n${at + 1}</name></item>\n`)
  return `<items>\n${records.join('')}${extra}</items>`
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' })
export const grid = (page) => page.getByRole('grid', { name: 'Preview' })
export const headers = (page) => grid(page).locator('[role=columnheader]:not([aria-colindex="1"])')
export const header = (page, name) => grid(page).getByRole('columnheader', { name, exact: true })
/** The cells of a row, counted from 1. */
export const row = (page, number) => grid(page).locator(`[aria-rowindex="${number + 1}"] [role=gridcell]`)
export const statusBar = (page) => page.getByRole('contentinfo')
/** A line in the list of tables, and its tick. */
export const table = (page, name) => page.getByRole('radio', { name: new RegExp(`^${name}( [\\d,]+)?$`) })
export const tick = (page, name) => page.getByRole('checkbox', { name: `Export table ${name}`, exact: true })

export const commandScript = (desk) => join(dirname(desk.command.args.at(-1)), 'rowan.js')

export async function untilRead(page) {
  await expect(statusBar(page)).toHaveAttribute('data-phase', 'ready', { timeout: 30_000 })
}

/** Drops a file with this content, and waits until all of it has been read. */
export async function open(desk, rowan, content = ORDERS, name = 'orders.xml') {
  const path = desk.write(name, content)
  await rowan.drop(path)
  await expect(rowan.page.getByRole('heading', { name, exact: true })).toBeVisible()
  await untilRead(rowan.page)
  return path
}

export async function rename(page, path, name) {
  const box = page.getByRole('textbox', { name: `Name of ${path}`, exact: true })
  await box.fill(name)
  await box.press('Enter')
}

/** Shows a row for each element of this path, which need not be one of the file's tables. */
export async function chooseRows(page, path) {
  await button(page, 'Other rows…').click()
  await page.getByRole('textbox', { name: 'Or type its path' }).fill(path)
  await page.keyboard.press('Enter')
  await button(page, 'Back to the tables').click()
  await untilRead(page)
}

export async function chooseRepeat(page, path, mode) {
  await button(page, new RegExp(`^Repeats of ${path}:`)).click()
  await page.getByRole('radio', { name: mode }).check()
  await page.keyboard.press('Escape')
}

export async function addTransform(page, column, transform) {
  await button(page, `Transforms and details of ${column}`).click()
  await button(page, 'Add transform').click()
  await page.getByRole('menuitem', { name: transform }).click()
}

export async function savePreset(page, name) {
  await button(page, /^Preset/).click()
  await page.getByRole('menuitem', { name: 'Save as preset…' }).click()
  await page.getByRole('textbox', { name: 'Preset name' }).fill(name)
  await button(page, 'Save').click()
  await expect(button(page, `Preset: ${name}`)).toBeVisible()
}

export async function dragTo(page, from, to) {
  await from.hover()
  await page.mouse.down()
  await page.mouse.move(to.x, to.y, { steps: 4 })
  await page.mouse.up()
}

/** Exports, dismisses the summary, and gives the file's text with its byte-order mark. */
export async function exportTo(rowan, path) {
  await rowan.willSave(path)
  await button(rowan.page, 'Export').click()
  await button(rowan.page.getByRole('dialog', { name: /^Saved/ }), 'Done').click()
  return readFileSync(path, 'utf8')
}

/** What the window writes by default. */
export const csv = (...lines) => `\ufeff${lines.join('\r\n')}\r\n`
