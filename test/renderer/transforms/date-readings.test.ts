import { expect, test } from 'vitest'
import { dateReadings } from '../../../renderer/transforms/date-readings'

test.each([
  [['3/2/2025', '14/2/2025'], ['d/M/yyyy']],
  [['soon', '03-02-25', '02-14-25'], ['M-d-yy']],
  [['2/14/2025 5:05:00 PM'], ['M/d/yyyy h:mm:ss a']],
  [['3.2.2025 17:05'], ['d.M.yyyy H:mm']],
  [
    ['14/2/2025', '2/14/2025'],
    ['d/M/yyyy', 'M/d/yyyy'],
  ],
  [['soon'], []],
])('%j can be read as %j', (values, patterns) => {
  expect(dateReadings(values).map(({ pattern }) => pattern)).toEqual(patterns)
})

test('where the order is open, each reading shows what it makes of a value that tells them apart', () => {
  expect(dateReadings(['1/1/2025', '3/2/2025'])).toEqual([
    { pattern: 'd/M/yyyy', example: { value: '3/2/2025', day: '3 February' } },
    { pattern: 'M/d/yyyy', example: { value: '3/2/2025', day: '2 March' } },
  ])
})
