import { expect, test } from 'vitest'
import { rowsOf } from '../every-way'

const twice = (content) => `<all><r>${content}</r><r>${content}</r></all>`

test.each([
  ['Unit_x0020_price', 'Unit price'],
  ['_x0032_024_x0020__x0028__x20AC__x0029_', '2024 (€)'],
  ['a_x005F_x0020_b', 'a_x0020_b'],
  ['smile_x0001F600_', 'smile😀'],
  ['max_x00_1', 'max_x00_1'],
])('the name %s gives the column %s', async (name, column) => {
  expect(await rowsOf(twice(`<id>1</id><${name}>2</${name}>`))).toEqual([`id,${column}`, '1,2', '1,2'])
})

test('escaped attributes and lists are named alike', async () => {
  const xml = twice('<a Zip_x0020_code="7"/><My_x0020_tag>x</My_x0020_tag><My_x0020_tag>y</My_x0020_tag>')
  expect((await rowsOf(xml))[0]).toBe('a_Zip code,My tag_1,My tag_2')
})
