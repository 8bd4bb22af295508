import { seeded } from './input/scratch'

const LINES = { last: (at, count) => at === count - 1, later: (at) => at > 0, all: () => true }

/** Each may change an invoice's columns, their order, names or types, or a notice. The first value is the usual one. */
export const QUIRKS = {
  prefix: ['x', 'y'],
  isOneLine: [false, true],
  lists: [1, 2],
  header: [
    '',
    '<kind>credit</kind>',
    '<note>Pay</note><note>soon</note>',
    '<memo>A</memo>',
    '<z><issueDate>2025-01-01</issueDate></z>',
    null,
  ],
  gift: [null, 'later', 'all'],
  discount: [null, 'last', 'all'],
  colour: [null, 'later', 'all'],
  part: [null, 'all'],
  taxes: [['VAT', 'city'], ['VAT', 'eco'], ['city', 'VAT'], ['VAT'], ['VAT', 'VAT', 'city']],
  tags: [2, 1, 3, 60],
  weight: ['1.5', 'heavy', '10000000000', '15', '2025-01-02'],
  text: ['Planed', '', 'Cut <b>short</b> today'],
  hasOneTitle: [false, true],
}

/** An invoice of one sender. The seed gives its values and number of lines. */
export function randomInvoice(seed, quirks = {}) {
  const below = seeded(seed * 4099 + 5)
  const usual = Object.fromEntries(Object.entries(QUIRKS).map(([name, [first]]) => [name, first]))
  const { prefix, isOneLine, lists, header, taxes, tags, weight, text, hasOneTitle, ...optional } = {
    ...usual,
    ...quirks,
  }
  const some = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('')
  const field = (name, value, attributes = '') => `<${name}${attributes}>${value}</${name}>`
  const money = () => `${1 + below(900)}.${10 + below(89)}`
  const count = isOneLine ? 1 : 3 + below(6)

  function line(at) {
    const maybe = (name, xml) => (LINES[optional[name]]?.(at, count) ? xml : '')
    const fields = [
      some(8, (n) => field(`extra${'abcdefgh'[n]}`, below(9))),
      field('weight', weight),
      field('size', below(50), ` unit="cm"${maybe('colour', ' colour="red"')}`),
      maybe('discount', '<discount>2</discount>'),
      field(`${prefix}:sku`, `A-${below(1e6)}`),
      field('text', text),
      field('title', hasOneTitle ? 'Plank' : `Plank ${below(1e6)}`),
      some(tags, () => field('tag', ['oak', 'ash', 'elm'][below(3)])),
      some(taxes.length, (n) => field('tax', money(), ` type="${taxes[n]}"`)),
      field('price', money()),
      maybe('part', `<line no="${below(1e6)}"><title>Peg</title><price>1.00</price></line>`),
      maybe('gift', '<gift/>'),
    ]
    return field('line', fields.join(''), ` no="${at + 1}"`)
  }
  const technical = field(
    'sent',
    some(4, (n) => field(`hop${'abcd'[n]}`, 'x')),
  )
  const party = (role) => field(role, field('name', `Firm ${below(99)}`))
  const rest =
    header === null
      ? ''
      : field('issueDate', `2025-03-${10 + below(18)}`) + party('seller') + party('buyer') + technical + header
  const lines = some(lists, () => field('lines', some(count, line), ` batch="${below(99)}"`))
  return field('invoice', field('number', `INV-${seed}`) + rest + lines, ` xmlns:${prefix}="urn:goods"`)
}
