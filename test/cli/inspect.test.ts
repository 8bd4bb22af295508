import { expect, test } from 'vitest'
import { workspace } from './workspace'

const SHOP = `<shop made="today">
  <item id="1"><tag>a</tag><tag>b</tag><note>fragile</note></item>
  <item id="2"><tag>c</tag></item>
</shop>`

test('--json gives the record, the columns and what is left out', async () => {
  const { status, stdout, stderr } = await workspace({ 'a.xml': SHOP }).rowan('inspect', 'a.xml', '--json')
  expect([status, stderr]).toEqual([0, ''])
  const { candidates, ...rest } = JSON.parse(stdout)
  expect(candidates[0]).toEqual({ path: '/shop/item', count: 2 })
  expect(rest).toEqual({
    record: '/shop/item',
    records: 2,
    suggestions: [expect.objectContaining({ id: 'header', applied: false, paths: ['../@made'] })],
    filteredOut: 0,
    beyondLimit: 0,
    rows: 2,
    encoding: 'utf-8',
    tables: [
      { name: 'shop', record: '/shop', rows: 1, everyNode: false, parent: null },
      { name: 'shop_item', record: '/shop/item', rows: 2, everyNode: false, parent: 'shop' },
    ],
    missingRows: null,
    columns: [
      { name: 'id', path: '@id', filled: 2 },
      { name: 'tag_1', path: 'tag[1]', filled: 2 },
      { name: 'tag_2', path: 'tag[2]', filled: 1 },
      { name: 'note', path: 'note', filled: 1 },
    ],
    linkedTables: [],
    repeats: [{ path: 'tag', most: 2, mode: 'columns', key: null }],
    leftOut: [{ path: '/shop/@made', count: 1 }],
    misfits: [],
    notices: [],
    mends: [],
  })
})

test('it takes the flags that shape a table', async () => {
  const space = workspace({ 'a.xml': SHOP })
  const flags = ['--record', 'tag', '--column', 'tag=.', '--column', 'item=../@id', '--where', 'item = 1']
  expect(JSON.parse((await space.rowan('inspect', 'a.xml', '--json', ...flags)).stdout)).toMatchObject({
    records: 3,
    filteredOut: 1,
    rows: 2,
    columns: [{ name: 'tag' }, { name: 'item' }],
  })
})

test('a refusal leaves standard output empty', async () => {
  const { status, stdout, stderr } = await workspace({ 'a.xml': '<a>\n<b></a>' }).rowan('inspect', 'a.xml', '--json')
  expect([status, stdout]).toEqual([1, ''])
  expect(stderr).toMatch(/^a\.xml:2:\d+: error: /)
})

test('--explain says why the guess came first', async () => {
  const { rowan } = workspace({ 'a.xml': SHOP })
  const { stdout } = await rowan('inspect', 'a.xml', '--explain')
  expect(stdout).toMatch(/\nWhy the guess is \/shop\/item:\n\n\/shop\/item is \d+\.\d points ahead of \/shop\n/)
  expect(stdout).toMatch(/\+\d\.\d +it is an entry with several fields\n/)
  const { explanation } = JSON.parse((await rowan('inspect', 'a.xml', '--explain', '--json')).stdout)
  expect(explanation[0]).toMatchObject({ chosen: '/shop/item', over: '/shop' })
})
