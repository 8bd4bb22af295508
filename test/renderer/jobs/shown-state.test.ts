import { expect, test } from 'vitest'
import { stateOfFile, stateOfJob } from '../../../renderer/jobs/shown-state'

const notices = [
  { code: 'encoding', message: '', file: 'a.xml' },
  { code: 'no-rows', message: '', file: 'b.xml' },
]
const done = (name, result = null) => ({ name, state: 'done', result })

test('a file that adds no rows is not plainly done, and neither is its job', () => {
  const merge = { state: 'done', outcome: { notices } }
  expect([done('a.xml'), done('b.xml')].map((file) => stateOfFile(file, merge))).toEqual(['done', 'no-rows'])
  expect(stateOfFile(done('c.xml', { notices }), { outcome: null })).toBe('no-rows')
  expect(stateOfJob(merge)).toBe('some-without-rows')
  expect(stateOfJob({ state: 'done', outcome: { notices: [notices[0]] } })).toBe('done')
})
