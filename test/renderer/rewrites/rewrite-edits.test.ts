import { expect, test } from 'vitest'
import { freshSetup } from '../../../renderer/mapping/setup'
import * as edits from '../../../renderer/rewrites/rewrite-edits'
import { defaultMapping } from '../../../shared/mapping'

const node = (path, count, ...children) => ({ path, count, children })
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

test('headings that follow their rows inside the record leave the table as it is', () => {
  const { input } = defaultMapping()
  const rewrites = [{ kind: 'pair-names', names: 'following::/all/walk/tag/@name', values: '/all/walk/at' }]
  const setup = freshSetup({ ...defaultMapping(), record: '/all/walk' })
  expect(edits.withInput(setup, [], { ...input, rewrites }).mapping.record).toBe('/all/walk')
})
