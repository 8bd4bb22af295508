// Invoices as one system sends them: the same structure, with optional fields and line counts that vary.

const TOWNS = ['Ely', 'Kendal', 'Malmö', 'Ghent', 'Tartu', 'Besançon']
const GOODS = ['Oak plank', 'Brass hinge', 'Wood glue, 500 ml', 'Sandpaper "fine"', 'Nuts &amp; bolts', 'Linseed oil']

/** The same number always gives the same invoice. */
export function makeInvoice(number) {
  let state = Math.imul(number, 0x9e3779b1) | 1
  const below = (limit) => {
    state = (Math.imul(state, 1103515245) + 12345) | 0
    return (state >>> 12) % limit
  }
  const sometimes = (percent, text) => (below(100) < percent ? text : '')
  const field = (name, value, attributes = '') => `<b:${name}${attributes}>${value}</b:${name}>`
  const group = (name, ...parts) => `<a:${name}>\n${parts.filter(Boolean).join('\n')}\n</a:${name}>`
  const amount = (name, cents) => field(name, (cents / 100).toFixed(2), ' currency="EUR"')
  const date = () => `2025-0${1 + below(9)}-${10 + below(18)}`
  const party = (role, id) =>
    group(
      role,
      field('Name', `${role} ${id} Ltd`),
      group(
        'Address',
        field('Street', `${1 + below(200)} Mill Lane`),
        field('Town', TOWNS[id % TOWNS.length]),
        field('PostCode', 10000 + id),
      ),
      sometimes(70, field('TaxID', `EU${700000000 + id}`)),
      sometimes(30, field('Email', `office@firm${id}.example`)),
    )

  let total = 0
  const lines = Array.from({ length: 1 + below(3) + (below(3) === 0 ? below(12) : 0) }, (_, at) => {
    const [quantity, price] = [1 + below(20), 50 + below(9000)]
    total += quantity * price
    return group(
      'Line',
      field('ID', at + 1),
      field('Quantity', quantity, ' unit="EA"'),
      amount('Amount', quantity * price),
      sometimes(15, amount('Discount', below(500))),
      group(
        'Item',
        field('Name', GOODS[below(GOODS.length)]),
        sometimes(60, field('Code', `A-${below(5000)}`)),
        field('TaxRate', [0, 7, 19][below(3)]),
      ),
      amount('Price', price),
    )
  })
  const parts = [
    field('ID', `INV-${100000 + number}`),
    field('IssueDate', date()),
    sometimes(80, field('DueDate', date())),
    sometimes(25, field('Note', 'Please quote the number, and pay within 30 days.')),
    sometimes(50, group('Order', field('ID', `PO-${below(90000)}`))),
    party('Seller', below(40)),
    party('Buyer', below(900)),
    sometimes(40, group('Payment', field('Means', 30), field('Account', `XX00${below(1e6)}`))),
    group('Totals', amount('Net', total), amount('Tax', total / 5), amount('Payable', total * 1.2)),
    ...lines,
  ]
  const namespaces = 'xmlns="urn:example:invoice:2" xmlns:a="urn:example:groups:2" xmlns:b="urn:example:fields:2"'
  return `<?xml version="1.0" encoding="UTF-8"?>\n<Invoice ${namespaces}>\n${parts.filter(Boolean).join('\n')}\n</Invoice>\n`
}
