import { expect, test } from 'vitest'
import { samePreset } from '../../../renderer/presets/same-preset'
import { choice, mapping } from '../sample-columns'

const [a, b] = [choice('a'), choice('b')]
const saved = mapping({
  otherColumns: 'leave-out',
  columns: [a, b],
  repeatChoices: { tax: { mode: 'keyed', key: '@type' } },
})

test.each([
  ['a new column that is left out', { columns: [a, b, choice('c', { included: false })] }, true],
  ['a default written out', { repeatChoices: { tax: { key: '@type', duplicates: 'columns', mode: 'keyed' } } }, true],
  ['"or" with no conditions left', { filter: { match: 'any', conditions: [] } }, true],
  ['a new column that is ticked', { columns: [a, b, choice('c')] }, false],
  ['an unticked column', { columns: [a, choice('b', { included: false })] }, false],
  ['a further table', { tables: [mapping({ record: 'line' })] }, false],
  ['another order', { columns: [b, a] }, false],
  ['another separator', { output: { ...saved.output, delimiter: ';' } }, false],
])('compares a preset with one that has %s', (_name, changes, expected) => {
  expect(samePreset({ ...saved, ...changes }, saved)).toBe(expected)
})
