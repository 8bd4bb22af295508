import { expect, test } from 'vitest'
import { tableOf } from '../../convert-text'
import { convertEveryWay, rowsOf } from '../every-way'

function valueFor(value) {
  if (Array.isArray(value)) return `<array>${value.map(valueFor).join('\n')}</array>`
  if (typeof value === 'boolean') return `<${value}/>`
  if (typeof value === 'number') return `<integer>${value}</integer>`
  if (typeof value === 'string') return `<string>${value}</string>`
  const entries = Object.entries(value).map(([key, each]) => `<key>${key}</key> ${valueFor(each)}`)
  return `<dict>${entries.join('\n')}</dict>`
}
const plist = (value) => `<plist version="1.0">${valueFor(value)}</plist>`

test('a music library gives its tracks, though a playlist is longer', async () => {
  const tracks = {
    71: { Name: 'Ebb', Artist: 'Reed', 'Play Count': 3, Loved: true },
    94: { Artist: 'Moss', Name: 'Flow', 'Play Count': 8 },
  }
  const items = Array.from({ length: 12 }, () => ({ 'Track ID': 71 }))
  const library = plist({ Version: 1, Tracks: tracks, Playlists: [{ Name: 'All', Items: items }] })
  const { table, leftOut } = await convertEveryWay(library)
  expect(table).toEqual([
    ['entry_key', 'Name', 'Artist', 'Play Count', 'Loved'],
    ['71', 'Ebb', 'Reed', '3', 'true'],
    ['94', 'Flow', 'Moss', '8', ''],
  ])
  expect(leftOut).toEqual([
    '/plist/dict/Version 1',
    '/plist/dict/Playlists/Playlists/Name 1',
    '/plist/dict/Playlists/Playlists/Items/Items/Track_x0020_ID 12',
  ])
})

test('an array of dictionaries gives a row for each, and names arrays after their key', async () => {
  const xml = plist([
    { Name: 'Ash', Tags: ['tall', 'grey'] },
    { Name: 'Box', Tags: [] },
  ])
  expect(await rowsOf(xml)).toEqual(['Name,Tags_1,Tags_2', 'Ash,tall,grey', 'Box,,'])
})

test('a dictionary of named dictionaries keeps the names in a column', async () => {
  const xml = plist({ 'Old Town': { size: 4, zone: 'a' }, Quay: { size: 9, zone: 'b' } })
  expect(await rowsOf(xml)).toEqual(['kind,size,zone', 'Old Town,4,a', 'Quay,9,b'])
})

test('one flat dictionary is one row, whatever its keys look like', async () => {
  const xml = plist({ 'Unit price (€)': 3, B2: 'x', 'a/b &amp; c': false, _x0020_: 'y' })
  expect(await rowsOf(xml)).toEqual(['Unit price (€),B2,a/b & c,_x0020_', '3,x,false,y'])
})

test('nested arrays are rows of numbered cells', async () => {
  const xml = plist([
    [1, 2, 3],
    [4, 5, 6],
  ])
  expect(await rowsOf(xml)).toEqual(['item_1,item_2,item_3', '1,2,3', '4,5,6'])
})

test('a key that occurs twice keeps both values', async () => {
  const dict =
    '<dict><key>id</key><integer>1</integer><key>n</key><string>a</string><key>n</key><string>b</string></dict>'
  expect(await rowsOf(`<plist><array>${dict}${dict}</array></plist>`)).toEqual(['id,n_1,n_2', '1,a,b', '1,a,b'])
})

test('a key without a value, stray text and foreign elements are kept', async () => {
  const xml =
    '<plist><dict><key>lost</key><key>a</key><string unit="m">1</string>note<x><y>2</y><z>3</z></x></dict></plist>'
  expect(await rowsOf(xml)).toEqual(['key,a_unit,a,text,y,z', 'lost,m,1,note,2,3'])
})

test('a file that only shares the name of the root is read as it is', async () => {
  const xml = '<plist><song><title>Ebb</title><by>Reed</by></song><song><title>Flow</title><by>Moss</by></song></plist>'
  expect(await rowsOf(xml)).toEqual(['title,by', 'Ebb,Reed', 'Flow,Moss'])
})

test('more named dictionaries than there may be paths all become rows', async () => {
  const users = Object.fromEntries(Array.from({ length: 40_000 }, (_, i) => [`user ${i}`, { a: i, b: 'x' }]))
  const table = await tableOf(plist(users))
  expect([table.length, table[0], table[1], table.at(-1)]).toEqual([
    40_001,
    ['kind', 'a', 'b', 'key'],
    ['user 0', '0', 'x', ''],
    ['item', '39999', 'x', 'user 39999'],
  ])
})
