import { expect, test } from 'vitest'
import { liesIn } from '../../../renderer/mapping/field-paths'
import { runnable } from '../../../renderer/mapping/runnable'
import { sameShape, withParents, withRepeat } from '../../../renderer/mapping/shape-edits'
import { choice, column, mapping, paths } from '../sample-columns'

test.each([
  ['line[2]/sku', 'line', true],
  ["line[@k='a/b]c']/tax[1]", 'line/tax', true],
  ["tag[@k='it''s']/@v", 'tag', true],
  ['total|deal/total', 'deal', true],
  ['a/run[2]/@font', '//@font', true],
  ['a/@fonts', '//@font', false],
  ['"a|line"', 'line', false],
  ['lines', 'line', false],
  ['../line', 'line', false],
])('%s lies in %s: %s', (path, repeat, expected) => {
  expect(liesIn(path, repeat)).toBe(expected)
})

test('a new repeat mode drops the listed columns of that element only', () => {
  const before = mapping({ columns: [choice('line[1]/sku'), choice('total', { name: 'Sum' })] })
  const after = withRepeat(before, [], 'line', { mode: 'rows' })
  expect(after.columns).toEqual([{ path: 'total', name: 'Sum', included: true, transforms: [] }])
  expect(after.repeatChoices).toEqual({ line: { mode: 'rows' } })
})

test('a path that the user typed outlasts a new repeat mode', () => {
  const typed = "line[@sku='A']/qty"
  const before = mapping({ columns: [choice('line[1]/qty'), choice(typed)] })
  const after = withRepeat(before, [column('line[1]/qty'), column(typed, { filled: null })], 'line', { mode: 'join' })
  expect(paths(after.columns)).toEqual(["line[@sku='A']/qty"])
})

test('under a preset the replacements are added, while what the preset leaves out stays out', () => {
  const preset = mapping({ otherColumns: 'leave-out', columns: [choice('line[1]/sku')] })
  const after = withRepeat(preset, [column('line[1]/sku'), column('note', { included: false })], 'line', {
    mode: 'join',
  })
  expect(after.otherColumns).toBe('add')
  expect(after.columns).toEqual([{ path: 'note', name: null, included: false, transforms: [] }])
})

test('turning parent fields off keeps their names', () => {
  const shown = [column('../@id', { origin: 'parent', chosenName: 'Shop' }), column('a')]
  const after = withParents(mapping({ columns: [choice('a')] }), shown, 'none')
  expect(after.columns[0]).toEqual({ path: '../@id', name: 'Shop', included: false, transforms: [] })
  expect(paths(withParents(after, shown, 'repeating').columns)).toEqual(['a'])
})

test('naming the guessed record is no change of shape', () => {
  expect(sameShape(mapping(), mapping({ record: '/a/b' }), '/a/b')).toBe(true)
  expect(sameShape(mapping(), mapping({ record: '/a/c' }), '/a/b')).toBe(false)
})

test('filters and transforms that are still being filled in are not run', () => {
  const condition = (operator, value) => ({ column: { path: 'a' }, operator, value })
  const { columns, filter } = runnable(
    mapping({
      columns: [choice('a', { transforms: [{ kind: 'date', from: '', to: 'yyyy' }, { kind: 'upper' }] })],
      filter: { match: 'all', conditions: [condition('less', ''), condition('empty', ''), condition('equal', '0')] },
    }),
  )
  expect(columns[0].transforms).toEqual([{ kind: 'upper' }])
  expect(filter.conditions.map(({ operator }) => operator)).toEqual(['empty', 'equal'])
})
