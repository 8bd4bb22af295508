// Electron can abort after ending many threads (https://github.com/electron/electron/issues/47986), so long use must not
// keep starting and ending them. `.ci/platforms soak` runs many more rounds.
import { readFileSync } from 'node:fs'
import { expectCell, invoke } from './bridge'
import { expect, test } from './harness'

test.use({ ownApp: true })

const ROUNDS = Number(process.env.ROWAN_SOAK_ROUNDS ?? 4)
test.setTimeout(60_000 + ROUNDS * 30_000)

/** Threads are numbered through the whole process, so a new one's number counts them all, those of workers too. */
const nextThreadId = (app) =>
  app.evaluate(() => new (process.getBuiltinModule('node:worker_threads').Worker)('', { eval: true }).threadId)

const megabytesInUse = (app) => app.evaluate(() => Math.round(process.memoryUsage.rss() / 2 ** 20))

const list = (word, count) =>
  `<list>${`<item><word>${word}</word><note>${'x'.repeat(200)}</note></item>\n`.repeat(count)}</list>`

test('opening, exporting and converting file after file uses the same threads again', async ({ rowan, desk }) => {
  const { app, page } = rowan
  // Large enough for the window and for jobs to use helper threads.
  const words = ['even', 'odd']
  const inputs = words.map((word) => ({ name: `${word}.xml`, path: desk.write(`${word}.xml`, list(word, 80_000)) }))
  const jobsDone = async () => (await invoke(page, 'jobs:state')).value.jobs.filter((job) => job.state === 'done')

  async function round(number) {
    const [word, input] = [words[number % 2], inputs[number % 2]]
    await rowan.drop(input.path)
    await expectCell(page, word)
    await rowan.willSave(desk.path('out.csv'))
    expect((await invoke(page, 'session:export', { presetName: null })).value.rows).toBe(80_000)
    expect(readFileSync(desk.path('out.csv'), 'utf8').slice(-300)).toContain(`\n${word},`)

    const label = `round ${number}`
    await rowan.willSave(desk.path('job.csv'))
    await invoke(page, 'jobs:add', { inputs: [input], label, mapping: {}, presetName: null, kind: 'merge' })
    await expect.poll(async () => (await jobsDone()).map((job) => job.label)).toContain(label)
  }

  for (const number of [0, 1]) await round(number)
  const [idBefore, megabytesBefore] = [await nextThreadId(app), await megabytesInUse(app)]
  for (let number = 2; number < 2 + ROUNDS; number++) await round(number)
  const started = (await nextThreadId(app)) - idBefore - 1
  console.log(
    `${ROUNDS} rounds started ${started} threads; ${megabytesBefore} MB, then ${await megabytesInUse(app)} MB`,
  )
  // Without reuse each round starts a worker, and helpers for both conversions.
  expect(started).toBeLessThan(ROUNDS / 2)
})

test('the app outlives one terminated worker after another', async ({ rowan, desk }) => {
  const { app, page } = rowan
  await app.evaluate(() => {
    globalThis.workers = []
    process.on('worker', (worker) => globalThis.workers.push(worker))
  })
  let terminated = 0
  // The worker that was started before this test could see it takes every other file.
  for (let number = 0; terminated < ROUNDS && number < 3 * ROUNDS; number++) {
    await rowan.drop(desk.write(`${number}.xml`, list(`word${number}`, 2)))
    await expectCell(page, `word${number}`)
    terminated += await app.evaluate(
      async () => (await Promise.all(globalThis.workers.splice(0).map((worker) => worker.terminate()))).length,
    )
  }
  expect(terminated).toBeGreaterThanOrEqual(ROUNDS)
})
