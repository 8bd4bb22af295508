import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { Pool } from '../../../electron/engine/threads/pool'
import { TaskRunner } from '../../../electron/engine/threads/task-runner'

const ANSWERING = `
  import { parentPort, threadId } from 'node:worker_threads'
  parentPort.on('message', ({ id, task }) => {
    if (task.isFatal) process.exit(1)
    const result = task.asksWho ? { threadId } : 'helper'
    if (!task.isStuck) parentPort.postMessage({ id, result, heapBytes: task.heapBytes ?? 0 })
  })
  parentPort.postMessage('ready')`
const SCRIPT = new URL(`data:text/javascript,${encodeURIComponent(ANSWERING)}`)

const run = (pool, task = {}) => pool.run({}, { stretch: { from: 0, to: 1 }, ...task })

/** Resolves once a task that comes alone goes to the helper. */
async function startPool() {
  vi.spyOn(TaskRunner.prototype, 'run').mockResolvedValue('caller')
  const pool = new Pool(SCRIPT, 2)
  onTestFinished(() => pool.close())
  pool.wake()
  await expect.poll(() => run(pool), { timeout: 20_000 }).toBe('helper')
  return pool
}

const helperOf = async (pool) => (await run(pool, { asksWho: true })).threadId

afterEach(() => vi.restoreAllMocks())

test('a helper is given tasks before the calling thread, also when they come one at a time', async () => {
  const pool = await startPool()
  const results = await Promise.all([1, 2, 3].map(() => run(pool)))
  expect(results.slice(0, 2)).toEqual(['helper', 'helper'])
  expect(await run(pool)).toBe('helper')
})

test('the task of a helper that dies is done by the calling thread', async () => {
  const pool = await startPool()
  expect(await run(pool, { isFatal: true })).toBe('caller')
  expect(await run(pool)).toBe('caller')
})

test('pool after pool uses the same thread, but two at once do not share it', async () => {
  const threads = new Set()
  for (let round = 0; round < 20; round++) {
    const pool = await startPool()
    threads.add(await helperOf(pool))
    pool.close()
  }
  expect(threads.size).toBe(1)
  expect(await helperOf(await startPool())).not.toBe(await helperOf(await startPool()))
})

test('a helper that is still at work is not kept, and its task is cancelled', async () => {
  const pool = await startPool()
  const thread = await helperOf(pool)
  const stuck = run(pool, { isStuck: true })
  pool.close()
  expect((await stuck).problem.kind).toBe('cancelled')
  expect(await helperOf(await startPool())).not.toBe(thread)
})

test('a helper that a huge record has stretched is not kept', async () => {
  const pool = await startPool()
  const { threadId } = await run(pool, { asksWho: true, heapBytes: 1e9 })
  pool.close()
  expect(await helperOf(await startPool())).not.toBe(threadId)
})
