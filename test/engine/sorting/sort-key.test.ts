import fc from 'fast-check'
import { expect, it } from 'vitest'
import { compareLeads, LEAD, SortKeys } from '../../../electron/engine/sorting/sort-key'
import { comparisonByKind, textComparison } from '../../../electron/engine/values/comparison'

const keys = new SortKeys({ sort: [{ cell: 0, descending: false }], cells: [{ transforms: [] }] })

const leads = new Float64Array(2 * LEAD)
const KEY_AT = 900

function keyOf(text, row) {
  const bytes = Buffer.alloc(1000)
  keys.write(keys.parts[0].order, bytes, 0, bytes.write(text), KEY_AT)
  keys.writeLead(bytes, KEY_AT, leads, row)
  return bytes
}

const sign = (order) => Math.sign(order) + 0
function sorted(a, b) {
  const exact = keys.compare(keyOf(a, 0), KEY_AT, keyOf(b, 1), KEY_AT)
  return sign(compareLeads(leads, 0, 1) || exact)
}
const TEXT = { type: 'text' }

it('orders text as a filter does', () => {
  const any = fc.integer({ min: 1, max: 0x45f }).map((code) => String.fromCharCode(code))
  const tricky = fc.constantFrom(
    ...'aAáeÉlsßøoи й0019 -_.·\u0306\u0301\u0001٣東京あ😀я',
    '0'.repeat(30),
    'x'.repeat(22),
  )
  const text = fc.string({ unit: fc.oneof(any, tricky, tricky), maxLength: 5 })
  const agrees = (start, one, other) => {
    const [a, b] = [`#${start}${one}`, `#${start}${other}`]
    return sorted(a, b) === sign(textComparison(b, TEXT)(a))
  }
  fc.assert(fc.property(text, text, text, agrees), { seed: 1, numRuns: 10_000 })
})

it('orders numbers exactly, as a filter does', () => {
  const number = fc.stringMatching(/^[-+]?(9007199254740|1)?[0-2]{1,3}(\.[0-2]{1,3})?(e-?[0-4]{1,3})?$/)
  const agrees = (a, b) => sorted(a, b) === sign(comparisonByKind(b, { type: 'number' })(a))
  fc.assert(fc.property(number, number, agrees), { seed: 1, numRuns: 3000 })
})

it('puts numbers before dates, dates before text, and empty cells last', () => {
  const inOrder = [
    ...['-3', '2.5', '9007199254740992', '9007199254740993'],
    ...['2024-01-01T09:00:00+02:00', 'Mon, 1 Jan 2024 08:00:00 GMT', '2024-01-01T08:00:00.000000001Z', '2024-02-01'],
    ...['1000-400', '1001-001', 'apple', 'Apple', 'Äpple', 'item 9', 'item 10', ' '],
  ]
  expect([...inOrder].reverse().sort(sorted)).toEqual(inOrder)
})
