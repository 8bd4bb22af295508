import { expect, test } from 'vitest'
import { failedFiles } from '../../electron/jobs/watch/failed-files'

function job(id, states) {
  const list = Object.entries(states).map(([name, state]) => ({ name, state, problem: { message: `In ${id}.` } }))
  return { id, state: 'partial', files: { failed: list.filter(({ state }) => state === 'failed').length }, list }
}

test('a failed file counts once, and no longer when it has gone through', () => {
  const jobs = [
    job('third', { 'a.xml': 'done', 'b.xml': 'cancelled' }),
    job('second', { 'b.xml': 'failed' }),
    job('first', { 'a.xml': 'failed', 'b.xml': 'failed', 'c.xml': 'done' }),
  ]
  expect(failedFiles(jobs, ({ list }) => list)).toEqual([{ name: 'b.xml', jobId: 'second', message: 'In second.' }])
})
