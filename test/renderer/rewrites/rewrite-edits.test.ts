import { expect, test } from 'vitest'
import { freshSetup } from '../../../renderer/mapping/setup'
import * as edits from '../../../renderer/rewrites/rewrite-edits'
import { defaultMapping } from '../../../shared/mapping'

const node = (path, count, ...children) => ({ path, label: path.split(/[/:]/).at(-1), count, children })
const elements = edits.listElements([
  node(
    '/all',
    1,
    node('/all/head', 1, node('/all/head/h', 3)),
    node('/all/walk', 2, node('/all/walk/tag', 5), node('/all/walk/at', 8), node('/all/walk/gx:km', 8)),
    node('/all/ride', 1, node('/all/ride/at', 1)),
  ),
])
const sources = (column, record) => edits.sourcesOf(column, record, elements).map(edits.pathOf)

test('a column leads to its places in the file', () => {
  expect(sources("gx:km[@a='x/y'][2]/@unit", 'walk')).toEqual(['/all/walk/km/@unit'])
  expect(sources('at', '/all/*')).toEqual(['/all/walk/at', '/all/ride/at'])
  expect(sources('../head/h', '/all/walk|/all/ride')).toEqual(['/all/head/h'])
  expect(sources('ancestor::all/@id', '/all/walk/at')).toEqual(['/all/@id'])
  expect(sources('.', '/all/walk/at')).toEqual(['/all/walk/at'])
  expect(sources('gone', 'walk')).toEqual([])
})

test('the nearest list of the same length is the first partner, and pairs keep the order of the file', () => {
  const field = ['all', 'walk', 'km', '@unit']
  const list = edits.listAround(field, elements)
  const partners = edits.partnersOf(list, elements)
  expect(partners.map(({ label }) => label)).toEqual(['at', 'tag', 'h'])
  const pair = (pairing, other) => edits.pairingOf(pairing, field, list, other, elements)
  expect(pair('side-by-side', partners[0])).toEqual({ kind: 'pair', parent: '/all/walk', lists: ['at', 'km'] })
  expect(pair('named-by-other', partners[2])).toEqual({
    kind: 'pair-names',
    names: '/all/head/h',
    values: '/all/walk/km',
  })
})

test.for([
  ['/all/walk', '/all/walk'],
  ['/all/walk/gx:km', null],
  ['/all/walk/pair', null],
])('when the lists of a walk are paired or parted, the record %s becomes %s', ([record, after]) => {
  const { input: plain } = defaultMapping()
  const paired = { ...plain, rewrites: [{ kind: 'pair', parent: '/all/walk', lists: ['at', 'km'] }] }
  const change = (from, to) => edits.withInput(freshSetup({ ...defaultMapping(), record, input: from }), [], to).mapping
  expect(change(plain, paired)).toMatchObject({ record: after, input: paired })
  expect(change(paired, plain)).toMatchObject({ record: after, input: plain })
  expect(change(paired, { ...paired, repair: true }).record).toBe(record)
})
