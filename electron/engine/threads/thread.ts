// The entry of a helper thread: it does the tasks that `pool.ts` sends it, or one check against a schema.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads'
import type { FromThread, ToThread } from './helper-thread'
import type { Work } from './task'
import { localRunner } from './task-runner'

const port = parentPort as MessagePort

function serveTasks(): void {
  const runner = localRunner()
  let current: Work

  port.on('message', async ({ id, work, task }: ToThread) => {
    current = work ?? current
    const result = await runner.run(current, task)
    const buffer = 'rows' in result ? result.rows?.buffer : null
    port.postMessage({ id, result, heapBytes: runner.heap.bytes.length } satisfies FromThread, buffer ? [buffer] : [])
  })
  port.on('messageerror', (error) => {
    throw error
  })
  port.postMessage('ready')
}

if (workerData?.check) {
  void import('../schema/run-libxml2').then(({ check }) =>
    check(workerData.check, (verdict) => port.postMessage(verdict)),
  )
} else serveTasks()
