import { expect, test } from 'vitest'
import { tableOf } from '../convert-text'

const headerOf = async (body) => (await tableOf(`<all><r no="1">${body}</r></all>`, { record: '/all/r' }))[0]

test('the one value of a keyed element is named by the key, however it is wrapped', async () => {
  const body =
    '<f id="7"><name>Size</name><values><value id="3">L</value></values></f>' +
    '<f id="8"><name>Tags</name><values><tag>a</tag><tag>b</tag></values></f>'
  expect((await headerOf(body)).join(' ')).toBe('no f_Size_id f_Size_value_id f_Size f_Tags_id f_Tags_1 f_Tags_2')
})

test('a field keeps its name where other keys show that it is one of several', async () => {
  const body = '<at type="home"><town>Ely</town></at><at type="work"><town>Ayr</town><zip>1</zip></at>'
  expect(await headerOf(body)).toEqual(['no', 'at_home_town', 'at_work_town', 'at_work_zip'])
})

test('a key stays whole, however long, since the name is the only place that has it', async () => {
  expect(await headerOf('<f name="http://example.org/terms#colour">1</f><f name="size">2</f>')).toEqual([
    'no',
    'f_http://example.org/terms#colour',
    'f_size',
  ])
})
