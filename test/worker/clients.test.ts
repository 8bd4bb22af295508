import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'rolldown'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { JobsClient } from '../../electron/worker/jobs-client'
import { SessionClient } from '../../electron/worker/session-client'
import { scratchFolder } from '../main/scratch'

let script = ''
beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'rowan-test-'))
  script = join(folder, 'worker.js')
  const output = { file: script, format: 'cjs', codeSplitting: false }
  await build({ input: 'test/worker/unruly-worker.ts', platform: 'node', output })
  return () => rmSync(folder, { recursive: true })
})

const until = (check) => vi.waitFor(check, { timeout: 20_000 })
const mapped = (record) => ({ mapping: { record }, revision: 1 })

async function openSession(record) {
  const [events, losses] = [[], []]
  const onLost = (problem) => losses.push(problem)
  const session = new SessionClient({ script, patienceMs: 1000, onEvent: (event) => events.push(event), onLost })
  onTestFinished(() => session.shutDown())
  await session.open({ inputs: [], ...mapped(record) })
  return { session, events, losses, lastView: () => events.findLast((event) => event.view).view }
}

test('after a worker dies, the next mapping reads the file in a new one', async () => {
  const { session, losses, lastView } = await openSession('first')
  const first = lastView()
  // A thread's error can overtake its last messages, so nothing that it sends from here on is counted on.
  session.setMapping(mapped('die')).catch(() => {})
  await until(() =>
    expect(losses).toEqual([{ kind: 'internal', message: 'The conversion stopped unexpectedly (broken).' }]),
  )
  await expect(session.ask('page', {})).rejects.toThrow('stopped unexpectedly')
  await until(() => expect(existsSync(first.temp)).toBe(false))

  await session.setMapping(mapped('order'))
  expect(lastView().record).toBe('order')
  expect(lastView().threadId).not.toBe(first.threadId)
})

test('a worker stuck in a pattern is replaced by the next mapping, with no error', async () => {
  const { session, losses, lastView } = await openSession('stick')
  const stuck = lastView()
  // Until it has gone into the pattern, it still answers.
  await until(async () =>
    expect(await Promise.race([session.ask('page', {}), new Promise((r) => setTimeout(r, 200, 'stuck'))])).toBe(
      'stuck',
    ),
  )
  await Promise.all([session.setMapping(mapped('first')), session.setMapping(mapped('second'))])
  await until(() => expect(lastView().record).toBe('second'))
  expect(lastView().threadId).not.toBe(stuck.threadId)
  expect(losses).toEqual([])
})

test.each(['loop', 'wait'])(
  'an export in an endless %s is cancelled, and leaves the old file and no litter',
  async (how) => {
    const { session, events } = await openSession(how)
    const folder = scratchFolder()
    const target = join(folder, 'out.csv')
    writeFileSync(target, 'old')
    const outcome = session.export(target, mapped(how).mapping).catch((error) => error.problem.kind)
    await until(() => expect(events.at(-1).type).toBe('progress'))
    expect(readdirSync(folder).length).toBeGreaterThan(1)
    await session.interrupt('cancelExport')
    expect([await outcome, readdirSync(folder), readFileSync(target, 'utf8')]).toEqual([
      'cancelled',
      ['out.csv'],
      'old',
    ])
  },
)

test.each([
  ['two workers take turns at file after file', 'order', 2],
  ['a worker that holds too much after its file is not used again', 'heavy', 6],
])('%s', async (_, record, workers) => {
  const { session, events } = await openSession(record)
  for (let file = 1; file < 6; file++) {
    await session.open({ inputs: [], ...mapped(record) })
    await Promise.all(session.retiring)
  }
  expect(new Set(events.map(({ view }) => view.threadId)).size).toBe(workers)
})

test('a jobs worker that dies or ignores a cancel is replaced, and its jobs are told afresh', async () => {
  const events = []
  const onLost = () => events.push({ type: 'lost' })
  const jobs = new JobsClient({ script, folder: '', patienceMs: 1000, onEvent: (event) => events.push(event), onLost })
  onTestFinished(() => jobs.shutDown())
  await jobs.ask('add', { label: 'die' })
  await until(() => expect(events.map(({ type }) => type)).toEqual(['lost', 'problem', 'job', 'watches']))
  events.length = 0
  await jobs.cancel({ id: 'stick' })
  expect(events.map(({ type }) => type)).toEqual(['lost', 'job', 'watches'])
})
