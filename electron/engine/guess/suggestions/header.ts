import { count, someOf } from '../../../../shared/wording'
import { wordsOfName } from '../../tape/names'
import { TELLING } from '../weights'
import { type Advice, type Field, lineOf, type TableOutline, valuesIn } from './outline'
import { ownerIn } from './owner'
import { pickTelling, rateFields } from './telling-fields'

function titleOf(field: Field): string {
  const line = lineOf(field).map(({ node }) => node)
  const owner = ownerIn(line)
  return [...(owner === null ? [] : [line[owner]]), field.node].map((node) => wordsOfName(node.name)).join('_')
}

/** Copies to each row the single values around the list that say whose and which it is. */
export function suggestHeader({ mapping, record, surroundings }: TableOutline, spent: Field[]): Advice[] {
  if (mapping.parents !== 'repeating') return []
  const single = new Set(surroundings.filter(({ included }) => !included).map(({ root }) => root))
  if (single.size === 0) return []
  // What every row says itself is not added again.
  const said = new Set(
    valuesIn(record)
      .filter(({ node }) => node.filled >= record.node.count)
      .filter(({ node }) => node.examples.length > 1 && new Set(node.examples).size === 1)
      .map(({ node }) => `${wordsOfName(node.name)} ${node.examples[0]}`),
  )
  const rated = rateFields(surroundings, record).filter(
    ({ field }) =>
      single.has(lineOf(field)[0]) &&
      !lineOf(field).some((step) => spent.includes(step)) &&
      !said.has(`${wordsOfName(field.node.name)} ${field.node.examples[0]}`),
  )
  const fields = pickTelling(rated, TELLING.mostFields, TELLING.leastScore).filter(({ asked }) => !asked)
  if (fields.length === 0) return []
  const paths = fields.map(({ path }) => path)
  // A field is shown with all that is in it, and its attributes are seldom worth a column.
  const inner = fields.flatMap(({ children }) => children).filter((child) => !child.asked && !fields.includes(child))
  return [
    {
      id: 'header',
      kind: 'header',
      summary: `${count(fields.length, 'header field')} added`,
      detail: `Each row also has ${someOf(fields.map(titleOf))}, which the file gives once for all of them.`,
      paths,
      changes: { show: paths, hide: inner.map(({ path }) => path) },
    },
  ]
}
