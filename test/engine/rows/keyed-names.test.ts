import { expect, test } from 'vitest'
import { tableOf } from '../convert-text'

const headerOf = async (body, own = ' no="1"') =>
  (await tableOf(`<all><r${own}>${body}</r></all>`, { record: '/all/r' }))[0]
const named = (...names) => names.map((name) => `<f name="${name}">1</f>`).join('')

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

test('a URI or a long dotted key gives its shortest end that tells it apart', async () => {
  const body = named(
    'http://example.org/terms#colour',
    'http://example.org/box/size',
    'http://example.org/lid/size',
    'urn:example:shape:2.0',
    'org.example.plugins.warehouse.fields.shelfLife',
    'db.pool.max.size',
  )
  expect(await headerOf(body, '')).toEqual([
    'colour',
    'box/size',
    'lid/size',
    'shape:2.0',
    'shelfLife',
    'db.pool.max.size',
  ])
})

test('a short end does not take the name of another key', async () => {
  expect(await headerOf(named('http://example.org/size', 'size'))).toEqual(['no', 'f_example.org/size', 'f_size'])
})
