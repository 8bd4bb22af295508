// Measures the window on one large file. Build first. With no display: xvfb-run -a node test/bench/window.mjs FILE
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { _electron as electron } from '@playwright/test'
import { dist } from '../../build/paths.mjs'
import { findElectron } from '../../build/runtime/find-electron.mjs'

const JUMPS = 20
const EDITS = 10
/** Between clicks, as quick as a person is. */
const PAUSE_MS = 300
const FIRST_ROW = '[aria-rowindex="2"] [role=gridcell]:not(.awaited)'

/** Runs in the main process and in the page: the longest that a short timer was kept waiting. */
function watchForStalls() {
  let last = performance.now()
  globalThis.longestStall = 0
  setInterval(() => {
    const now = performance.now()
    globalThis.longestStall = Math.max(globalThis.longestStall, now - last)
    last = now
  }, 4)
}

/** Runs in the page: resolves with the time from the next `event` to the end of the frame that shows `selector`. */
function startStopwatch([event, selector]) {
  window.stopwatch = new Promise((done) => {
    function look(start) {
      if (document.querySelector(selector)) setTimeout(() => done(performance.now() - start))
      else requestAnimationFrame(() => look(start))
    }
    addEventListener(event, ({ timeStamp }) => requestAnimationFrame(() => look(timeStamp)), {
      once: true,
      capture: true,
    })
  })
}

async function time(page, event, selector, act) {
  await page.evaluate(startStopwatch, [event, selector])
  await act()
  return page.evaluate(() => window.stopwatch)
}

async function drop(page, file) {
  const cdp = await page.context().newCDPSession(page)
  const data = { items: [], files: [file], dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await cdp.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data })
  }
}

/** Leaves the first column out and takes it in again, until the header and the cells under it have followed. */
async function timeEdits(page, edits) {
  // Not through a locator, whose script would stall the page as it loads.
  const box = await page.evaluateHandle(async () => {
    const find = () => document.querySelector('.column-entry:not(.left-out) [data-control=tick]')
    while (!find()) await new Promise(requestAnimationFrame)
    return find()
  })
  const id = await page.evaluate(() => document.querySelector('[role=columnheader][aria-colindex="2"]').title)
  const column = `[role=columnheader][title=${JSON.stringify(id)}]`
  const times = []
  for (let edit = 0; edit < edits; edit++) {
    const header = edit % 2 === 0 ? `:not(:has(${column}))` : `:has(${column})`
    await page.waitForTimeout(PAUSE_MS)
    times.push(
      await time(page, 'click', `.grid${header}:not(:has(.awaited))`, () => box.evaluate((tick) => tick.click())),
    )
  }
  return times
}

async function timeJumps(page) {
  const rows = Number(await page.locator('.grid').getAttribute('aria-rowcount')) - 1
  const times = []
  for (let jump = 0; jump < JUMPS; jump++) {
    // The last row, and then steps of the golden ratio, which land all over the file and never close together.
    const row = jump === 0 ? rows : Math.ceil(((jump * 0.618034) % 1) * rows)
    await page.locator('#go-to-row').fill(String(row))
    const shown = `.grid:has([aria-rowindex="${row + 1}"]):not(:has(.awaited))`
    times.push(await time(page, 'keydown', shown, () => page.keyboard.press('Enter')))
  }
  return { rows, times }
}

function report(what, times, target) {
  const sorted = times.toSorted((a, b) => a - b).map(Math.round)
  const worst = sorted.at(-1)
  const spread = sorted.length > 1 ? ` (worst of ${sorted.length}; median ${sorted[sorted.length >> 1]} ms)` : ''
  console.log(`${what.padEnd(34)}${worst} ms${spread}, target ${target} ms${worst > target ? ': MISSED' : ''}`)
}

async function measure(app, file) {
  const page = await app.firstWindow()
  await page.locator('.drop-zone').waitFor()
  // A person takes at least this long to drag a file over, and start-up is not what is measured.
  await page.waitForTimeout(2000)
  await Promise.all([app.evaluate(watchForStalls), page.evaluate(watchForStalls)])

  const began = performance.now()
  const firstRows = await time(page, 'drop', FIRST_ROW, () => drop(page, file))
  const editsWhileReading = await timeEdits(page, 2)
  await page.locator('[data-phase=ready]').waitFor({ timeout: 0 })
  const seconds = (performance.now() - began) / 1000
  const [main, renderer] = await Promise.all([app, page].map((side) => side.evaluate(() => globalThis.longestStall)))
  const edits = await timeEdits(page, EDITS)
  await page.locator('[data-phase=ready]').waitFor({ timeout: 0 })
  const jumps = await timeJumps(page)

  console.log(`${file}: ${jumps.rows.toLocaleString('en')} rows, read in ${seconds.toFixed(1)} s`)
  report('First rows after the drop', [firstRows], 300)
  report('Longest main-process stall', [main], 100)
  report('Longest renderer stall', [renderer], 100)
  report('Column edit, while reading', editsWhileReading, 100)
  report('Column edit, once read', edits, 100)
  report('Jump to a row', jumps.times, 200)
  for (const { type, memory } of await app.evaluate(({ app }) => app.getAppMetrics())) {
    const name = { Browser: 'main process and engine', Tab: 'renderer' }[type]
    if (name) console.log(`Peak memory, ${name}: ${Math.round(memory.peakWorkingSetSize / 1024)} MB`)
  }
}

if (process.argv.length !== 3) {
  console.error('Usage: node test/bench/window.mjs FILE')
  process.exit(2)
}
const userData = mkdtempSync(join(tmpdir(), 'rowan-bench-'))
const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env
const app = await electron.launch({
  executablePath: (await findElectron()).executable,
  args: [...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), `--user-data-dir=${userData}`, join(dist, 'main.js')],
  env,
})
try {
  await measure(app, resolve(process.argv[2]))
} finally {
  await app.close()
  rmSync(userData, { recursive: true, force: true })
}
