import fc from 'fast-check'
import { expect, it } from 'vitest'
import { Heap } from '../../../electron/engine/kernel/heap'
import { SortKeys } from '../../../electron/engine/sorting/sort-key'
import { FIRST_HAN, HAN_COUNT, ROW } from '../../../electron/engine/sorting/sorting-layout'
import { comparisonByKind, textCollator, textComparison } from '../../../electron/engine/values/comparison'
import { EMPTY, TEXT as TEXT_KIND, ValueOrder } from '../../../electron/engine/values/value-order'

const heap = new Heap()
const keys = [false, true].map(
  (descending) => new SortKeys({ sort: [{ cell: 0, descending }], cells: [{ transforms: [] }] }),
)

/** The indexes of some texts, as the kernel orders them. */
function orderOf(texts, descending = false) {
  const { kernel } = heap
  heap.clear()
  keys[Number(descending)].placeIn(heap)()
  const cells = heap.addWords(texts.flatMap((text) => [heap.addValue(text), heap.valueEnd]))
  const room = 1000 * texts.length
  const [packed, scratch, out] = [room, room, room].map((size) => heap.reserve(size))
  kernel.packRows(cells, texts.length, 1, 0, heap.reserveWords(1), 1, packed, packed + room)
  const end = kernel.orderRows(packed, texts.length, texts.length, scratch, out)
  const order = []
  for (let at = out; at < end; at += heap.bytes.readUInt32LE(at)) order.push(heap.bytes.readUInt32LE(at + ROW))
  return order
}

const sign = (order) => Math.sign(order) + 0
/** The sort is stable, so only equal texts stay in place both ways round. */
const sorted = (a, b, descending = false) => orderOf([a, b], descending)[0] - orderOf([b, a], descending)[0]
const TEXT = { type: 'text' }

it('orders text as a filter does', () => {
  const any = fc.integer({ min: 1, max: 0x45f }).map((code) => String.fromCharCode(code))
  const tricky = fc.constantFrom(
    ...'aAáeÉlsßøoи й0019 -_.·\u0306\u0301\u0001٣東京あ😀я',
    '0'.repeat(30),
    '7'.repeat(55),
    'x'.repeat(57),
  )
  const text = fc.string({ unit: fc.oneof(any, tricky, tricky), maxLength: 5 })
  const agrees = (start, one, other) => {
    const [a, b] = [`#${start}${one}`, `#${start}${other}`]
    const expected = sign(textComparison(b, TEXT)(a))
    return sorted(a, b) === expected && sorted(b, a, true) === expected
  }
  fc.assert(fc.property(text, text, text, agrees), { seed: 1, numRuns: 6000 })
})

it('orders numbers exactly, as a filter does', () => {
  const number = fc.stringMatching(/^[-+]?(9007199254740|1)?[0-2]{1,3}(\.[0-2]{1,3})?(e-?[0-4]{1,3})?$/)
  const agrees = (a, b) => sorted(a, b) === sign(comparisonByKind(b, { type: 'number' })(a))
  fc.assert(fc.property(number, number, agrees), { seed: 1, numRuns: 3000 })
})

it('orders every common Chinese character as the collator does', () => {
  const texts = Array.from({ length: HAN_COUNT }, (_, at) => `${String.fromCharCode(FIRST_HAN + at)}${at % 7}`)
  expect(
    orderOf(texts)
      .map((at) => texts[at])
      .join(),
  ).toBe(texts.sort(textCollator().compare).join())
})

it('takes for a date, a number or nothing just what a filter does, however nearly a text is one', () => {
  const order = new ValueOrder(TEXT)
  const date = fc.stringMatching(
    /^(000[01]|1900|19(69|70)|202[34])-(0[0-3]|1[23])-(0[01]|2[89]|3[01])([T ](00|2[34]):(00|59|60)(:(00|59|60)(\.[019]{0,10})?)?(Z|[+-](00|02|15|16)(:?(00|30|60))?)?)?$/,
  )
  const other = fc.string({
    unit: fc.constantFrom(...' ,.+-1"é\u00a0\u2003\u3000あ', 'Mon', 'a', '1 Jan 2024'),
    maxLength: 4,
  })
  const placed = (text) => ({ kind: order.kindOf(text), position: order.position })
  const agrees = (a, b) => {
    const [one, two] = [placed(a), placed(b)]
    const apart = one.kind === TEXT_KIND || one.kind === EMPTY ? 0 : one.position - two.position
    return sorted(a, b) === sign(one.kind - two.kind || apart || order.compare(one.kind, a, b))
  }
  const value = fc.oneof(date, date, other)
  fc.assert(fc.property(value, value, agrees), { seed: 1, numRuns: 3000 })
})

it('puts numbers before dates, dates before text, and empty cells last', () => {
  const inOrder = [
    ...['-3', '2.5', '9007199254740992', '9007199254740993'],
    ...['2024-01-01T09:00:00+02:00', 'Mon, 1 Jan 2024 08:00:00 GMT', '2024-01-01T08:00:00.000000001Z', '2024-02-01'],
    ...['1000-400', '1001-001', 'apple', 'Apple', 'Äpple', 'item 9', 'item 10', ' '],
  ]
  expect([...inOrder].reverse().sort(sorted)).toEqual(inOrder)
})
