import fc from 'fast-check'
import { expect, test } from 'vitest'
import { outputStems } from '../../electron/jobs/batch/output-names'
import { defaultMapping } from '../../shared/mapping'

function stems(names, { earlier = [], mapping = defaultMapping() } = {}) {
  const all = outputStems(names, mapping, new Map(earlier))
  return names.map((name) => all.get(name))
}

test.each([
  ['orders.xml', 'orders'],
  ['orders.xml.gz', 'orders'],
  ['orders.2025.03', 'orders.2025.03'],
  ['2024.zip/june/orders.xml', '2024_june_orders'],
  ['a.zip/../../up.xml', 'a_.._.._up'],
  ['.hidden.xml', 'hidden'],
  ['con.xml', 'con_'],
  ['a:b?\n.xml', 'a_b_'],
  ['.xml', 'output'],
  [`${'語'.repeat(80)}.xml`, '語'.repeat(50)],
])('%j is written as %j', (name, stem) => {
  expect(stems([name])).toEqual([stem])
})

test('alike names get numbers, and never the plain name of another file', () => {
  expect(stems(['a.xml', 'a.xml.gz', 'A.xml', 'a-2.xml'])).toEqual(['a-3', 'a-4', 'A', 'a-2'])
})

test('a name stays with the input that had it first', () => {
  expect(stems(['a.gpx', 'a.xml'], { earlier: [['a.xml', 'a']] })).toEqual(['a-2', 'a'])
  expect(stems(['a.gpx'], { earlier: [['a.xml', 'a']] })).toEqual(['a-2'])
})

test('a remembered name that would leave the folder is not used', () => {
  expect(stems(['a.xml'], { earlier: [['a.xml', '../a']] })).toEqual(['a'])
})

test("no output takes the name of another's linked table", () => {
  expect(stems(['a.xml', 'a.line.xml'], { mapping: { ...defaultMapping(), repeats: 'tables' } })).toEqual([
    'a',
    'a_line',
  ])
})

test('names differ on every file system, whatever their order, and stay the same in a second run', () => {
  const name = fc.string({
    unit: fc.constantFrom('a', 'A', '/', '_', ' ', '.', '-2', '.xml', 'é', 'e\u0301'),
    maxLength: 4,
  })
  fc.assert(
    fc.property(fc.uniqueArray(name, { maxLength: 40, size: 'max' }), (names) => {
      const first = stems(names)
      expect(new Set(first.map((stem) => stem.normalize().toLowerCase())).size).toBe(names.length)
      expect(stems([...names].reverse()).reverse()).toEqual(first)
      expect(stems(names, { earlier: names.map((each, at) => [each, first[at]]) })).toEqual(first)
    }),
    { seed: 5, numRuns: 200 },
  )
})
