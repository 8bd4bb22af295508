import { convertText } from '../convert-text'

/** Elements from an object: `{ a: 1, b: { c: 2 } }` is `<a>1</a><b><c>2</c></b>`. */
export const xmlOf = (fields) =>
  Object.entries(fields)
    .map(([name, value]) => `<${name}>${typeof value === 'object' ? xmlOf(value) : value}</${name}>`)
    .join('')

export const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('')

/** A tidy conversion. `ids` are those of the suggestions that it applied, but for types and order. */
export async function tidied(xml, changes = {}, options = {}) {
  const result = await convertText(xml, { tidy: true, ...changes }, options)
  const [header, ...rows] = result.table
  const applied = result.summary.suggestions.filter((each) => each.applied).map(({ id }) => id)
  return {
    ...result,
    header,
    rows,
    first: Object.fromEntries(header.map((name, at) => [name, rows[0][at]])),
    column: (name) => rows.map((row) => row[header.indexOf(name)]),
    applied,
    ids: applied.filter((id) => id !== 'types' && id !== 'order'),
  }
}
