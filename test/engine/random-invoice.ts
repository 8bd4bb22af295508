import { seeded } from './input/scratch'

/**
 * Invoices of one sender, which differ in their values and numbers of lines. About every other one also has a quirk or
 * two, each of which may change its columns, their order, names or types, or a notice.
 */
export function randomInvoice(seed) {
  const below = seeded(seed * 4099 + 5)
  const quirk = () => below(40) === 0
  const pick = (items) => items[below(items.length)]
  const some = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('')
  const field = (name, value, attributes = '') => `<${name}${attributes}>${value}</${name}>`
  const money = () => `${1 + below(900)}.${10 + below(89)}`

  const prefix = quirk() ? 'y' : 'x'
  const count = quirk() ? 1 : 3 + below(6)
  /** A text for one line, for all lines but the first, or for all. */
  const inLines = (text) => {
    const lines = quirk() ? pick([(at) => at === count - 1, (at) => at > 0, () => true]) : () => false
    return (at) => (lines(at) ? text : '')
  }
  const [gift, discount, colour] = [inLines('<gift/>'), inLines('<discount>2</discount>'), inLines(' colour="red"')]
  const [blank, part] = [inLines('<remark/>'), inLines('<line no="9"><sku>P</sku><price>1.00</price></line>')]
  const taxes = quirk() ? pick([['VAT', 'eco'], ['city', 'VAT'], ['VAT'], ['VAT', 'VAT', 'city']]) : ['VAT', 'city']
  const tags = quirk() ? pick([1, 3, 60]) : 2
  const weight = quirk() ? pick([() => 'heavy', () => 10_000_000_000 + below(1e6), () => '2025-01-02']) : money
  const title = quirk() ? () => 'Plank' : () => `Plank ${below(1e6)}`
  const sku = quirk() ? () => 'A-1' : () => `A-${below(1e6)}`
  const text = quirk() ? pick(['', 'Cut <b>short</b> today']) : 'Planed'
  const isSwapped = quirk()

  function line(at) {
    const pair = [field('weight', weight()), field('size', below(50), ` unit="cm"${colour(at)}`)]
    return field(
      'line',
      [
        some(8, (n) => field(`extra${'abcdefgh'[n]}`, below(9))),
        ...(isSwapped ? pair.reverse() : pair),
        discount(at) + gift(at) + blank(at),
        field(`${prefix}:sku`, sku()),
        field('text', text),
        field('title', title()),
        some(tags, () => field('tag', pick(['oak', 'ash', 'elm']))),
        some(taxes.length, (n) => field('tax', money(), ` type="${taxes[n]}"`)),
        field('price', money()),
        part(at),
      ].join(''),
      ` no="${at + 1}"`,
    )
  }
  const party = (role) => field(role, field('name', `Firm ${below(99)}`) + (quirk() ? field('town', 'Ely') : ''))
  const header = quirk()
    ? [field('number', seed)]
    : [
        field('number', `INV-${seed}`),
        field('date', `2025-03-${10 + below(18)}`),
        some(quirk() ? 2 : 0, () => field('note', 'Pay soon')),
        party('seller'),
        party('buyer'),
        quirk() ? field('kind', 'credit') : '',
      ]
  const lines = some(quirk() ? 2 : 1, () => field('lines', some(count, line), ` batch="${below(99)}"`))
  return field('invoice', header.join('') + lines, ` xmlns:${prefix}="urn:goods"`)
}
