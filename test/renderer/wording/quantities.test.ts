import { expect, test } from 'vitest'
import { folderOf, stem } from '../../../renderer/wording/file-names'
import { duration, fileSize, share } from '../../../renderer/wording/quantities'

test('one gap or one value in a million still shows in the share', () => {
  expect([0, 1, 500_000, 999_999, 1_000_000].map((part) => share(part, 1_000_000))).toEqual([
    '0%',
    '<1%',
    '50%',
    '99%',
    '100%',
  ])
})

test('sizes and times have two or three figures', () => {
  expect([1, 4535, 999_600, 1_200_000_000].map(fileSize)).toEqual(['1 byte', '4.5 KB', '1.0 MB', '1.2 GB'])
  expect([0.02, 2, 61, 200, 4000].map(duration)).toEqual(['0.1 s', '2 s', '61 s', '3 min', '1 h 7 min'])
})

test('paths of either kind give their folder and stem', () => {
  expect(['/a/b.xml', 'C:\\in\\b.xml', '/b.xml'].map(folderOf)).toEqual(['/a', 'C:\\in', '/'])
  expect(['/a/orders.xml.gz', 'v1.2.xml', '.xml'].map(stem)).toEqual(['orders', 'v1.2', '.xml'])
})
