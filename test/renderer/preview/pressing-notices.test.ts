import { expect, test } from 'vitest'
import { pressingNotices } from '../../../renderer/preview/pressing-notices'

test('files without rows and values that were not compared each get one line', () => {
  expect(
    pressingNotices([
      { code: 'encoding', message: 'Read as Latin-1.' },
      { code: 'not-comparable', message: '3 values could not be compared.' },
      { code: 'no-rows', message: 'It adds no rows.', file: 'a.xml' },
      { code: 'no-rows', message: 'It adds no rows.', file: 'b.xml' },
    ]),
  ).toEqual(['a.xml: It adds no rows. There is 1 more notice like this.', '3 values could not be compared.'])
})
