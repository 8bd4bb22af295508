import { expect, test } from 'vitest'
import { newTransform } from '../../../renderer/transforms/transform-kinds'

test.each([
  ['2024-03-31T17:05:00Z', 'iso'],
  ['Sun, 31 Mar 2024 17:05:00 GMT', 'rfc822'],
  ['31/3/2024', 'd/M/yyyy'],
  ['3/31/2024', 'M/d/yyyy'],
  ['3/4/2024', ''],
])('a date like %s starts with the pattern "%s"', (sample, from) => {
  expect(newTransform('date', [sample])).toEqual({ kind: 'date', from, to: 'yyyy-MM-dd' })
})

test('the decimal mark is taken from the sample', () => {
  const marks = ['1.234,50', '18,5 €', '1,234.50', '1,234', '7'].map(
    (sample) => newTransform('number', [sample]).decimalMark,
  )
  expect(marks).toEqual([',', ',', '.', '.', '.'])
})
