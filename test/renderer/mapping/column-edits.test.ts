import { expect, test } from 'vitest'
import {
  duplicate,
  include,
  includePaths,
  keepOnly,
  move,
  moveToEnd,
  rename,
  toChoices,
} from '../../../renderer/mapping/column-edits'
import { nameFaults } from '../../../renderer/mapping/name-faults'
import { column, paths } from '../sample-columns'

const columns = [column('a'), column('b'), column('c', { included: false })]

test('a rename names that column only, and the others stay automatic', () => {
  expect(toChoices(rename('b', 'Price')(columns))).toEqual([
    { path: 'a', name: null, included: true, transforms: [] },
    { path: 'b', name: 'Price', included: true, transforms: [] },
    { path: 'c', name: null, included: false, transforms: [] },
  ])
})

test('a column moves to either side of another', () => {
  expect(paths(move('a', 'after', 'c')(columns))).toEqual(['b', 'c', 'a'])
  expect(paths(move('a', 'before', 'c')(columns))).toEqual(['b', 'a', 'c'])
  expect(paths(move('c', 'before', 'a')(columns))).toEqual(['c', 'a', 'b'])
})

test('an edit that changes nothing returns the same list, and so makes no undo step', () => {
  expect(move('a', 'before', 'b')(columns)).toBe(columns)
  expect(move('a', 'after', 'a')(columns)).toBe(columns)
  expect(include(['a', 'b'], true)(columns)).toBe(columns)
})

test('left-out fields are ticked where they are listed and added where they are not', () => {
  const edited = includePaths(['c', '../@day'])(columns)
  expect(edited.map(({ path, included }) => [path, included]).slice(2)).toEqual([
    ['c', true],
    ['../@day', true],
  ])
})

test('a duplicate stands beside its original under a name that is free', () => {
  const edited = duplicate('a')([column('a'), column('a_2')])
  expect(toChoices(edited).map(({ path, name }) => [path, name])).toEqual([
    ['a', null],
    ['a', 'a_3'],
    ['a_2', null],
  ])
})

test('names clash only among the exported columns of one table', () => {
  const faults = nameFaults([
    column('a/id'),
    column('b/id'),
    column('c/id', { included: false }),
    column('d/id', { output: 1 }),
    column('e', { name: '  ' }),
  ])
  expect([...faults]).toEqual([
    ['a/id', 'Another column has this name'],
    ['b/id', 'Another column has this name'],
    ['e', 'This column needs a name'],
  ])
})

test('several columns move together in their order, or are the only ones kept', () => {
  expect(paths(move(['c', 'a'], 'after', 'b')(columns))).toEqual(['b', 'a', 'c'])
  expect(paths(moveToEnd(['b', 'c'], 'before')(columns))).toEqual(['b', 'c', 'a'])
  expect(keepOnly(['a', 'c'])(columns).map(({ included }) => included)).toEqual([true, false, true])
})
