import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { Pool } from '../../../electron/engine/threads/pool'
import { TaskRunner } from '../../../electron/engine/threads/task-runner'

const ANSWERING = `
  import { parentPort } from 'node:worker_threads'
  parentPort.on('message', ({ id, task }) => (task.isFatal ? process.exit(1) : parentPort.postMessage({ id, result: 'helper' })))
  parentPort.postMessage('ready')`

/** Resolves once a task that comes alone goes to the helper. */
async function startPool() {
  vi.spyOn(TaskRunner.prototype, 'run').mockResolvedValue('caller')
  const pool = new Pool(new URL(`data:text/javascript,${encodeURIComponent(ANSWERING)}`), 2)
  onTestFinished(() => pool.close())
  pool.wake()
  await expect.poll(() => pool.run({}, {}), { timeout: 20_000 }).toBe('helper')
  return pool
}

afterEach(() => vi.restoreAllMocks())

test('a helper is given tasks before the calling thread, also when they come one at a time', async () => {
  const pool = await startPool()
  const results = await Promise.all([1, 2, 3].map(() => pool.run({}, {})))
  expect(results.slice(0, 2)).toEqual(['helper', 'helper'])
  expect(await pool.run({}, {})).toBe('helper')
})

test('the task of a helper that dies is done by the calling thread', async () => {
  const pool = await startPool()
  expect(await pool.run({}, { isFatal: true })).toBe('caller')
  expect(await pool.run({}, {})).toBe('caller')
})
