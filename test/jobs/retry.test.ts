import { expect, test, vi } from 'vitest'
import { withRetries } from '../../electron/jobs/batch/retry'
import { RowanError } from '../../shared/errors'

vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }))

const fault = (passing) => new RowanError({ kind: 'output', message: 'Busy.', passing })

test.each([
  ['a passing fault is tried four times, aloud', true, [2, 3, 4]],
  ['any other fault is tried once', false, []],
])('%s', async (_, passing, expected) => {
  const announced = []
  const work = vi.fn().mockRejectedValue(fault(passing))
  await expect(withRetries(work, ({ attempt }) => announced.push(attempt.next))).rejects.toThrow('Busy.')
  expect(announced).toEqual(expected)
  expect(work).toHaveBeenCalledTimes(expected.length + 1)
})
