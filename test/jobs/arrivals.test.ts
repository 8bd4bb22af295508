import { appendFileSync } from 'node:fs'
import { basename } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Arrivals } from '../../electron/jobs/watch/arrivals'
import { workspace } from '../cli/workspace'

beforeEach(() => vi.useFakeTimers({ toFake: ['performance'] }))
afterEach(() => vi.useRealTimers())

function watching(files) {
  const space = workspace(files)
  const arrivals = new Arrivals(space.folder, 2000, () => false)
  async function settledAfter(ms) {
    vi.advanceTimersByTime(ms)
    await arrivals.look()
    return [...arrivals.takeSettled(performance.now())].map((path) => basename(path))
  }
  return { space, arrivals, settledAfter }
}

test('a file is handed out once, when it has stopped growing', async () => {
  const { space, settledAfter } = watching({ 'a.xml': '<a>', 'b.xml.part': '<b/>', '.c.xml': '<c/>' })
  expect(await settledAfter(0)).toEqual([])
  appendFileSync(space.path('a.xml'), '</a>')
  expect(await settledAfter(5000)).toEqual([])
  expect(await settledAfter(1999)).toEqual([])
  expect(await settledAfter(1)).toEqual(['a.xml'])
  expect(await settledAfter(5000)).toEqual([])
})

test('a file that is put back waits twice as long each time', async () => {
  const { space, arrivals, settledAfter } = watching({ 'a.xml': '<a/>' })
  await settledAfter(0)
  await settledAfter(2000)
  arrivals.putBack(space.path('a.xml'))
  expect(await settledAfter(30_000)).toEqual(['a.xml'])
  arrivals.putBack(space.path('a.xml'))
  expect(await settledAfter(30_000)).toEqual([])
  expect(await settledAfter(30_000)).toEqual(['a.xml'])
})
