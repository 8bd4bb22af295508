import { count, someOf } from '../../../../shared/wording'
import { SUGGESTIONS } from '../weights'
import {
  type Advice,
  type Field,
  fieldsIn,
  isKey,
  lineOf,
  namesOf,
  type Surrounding,
  type TableOutline,
  widthOf,
} from './outline'
import { pickTelling, rateFields } from './telling-fields'

const { mostColumns, mostKept, leastScore, mostKeptWhole } = SUGGESTIONS.parents

/** Where the elements around the rows would flood the table with their columns, all but those that tell them apart. */
function floodIn(included: Surrounding[], record: Field): Field[] {
  if (included.reduce((sum, { root }) => sum + (root.children.length > 0 ? widthOf(root) : 0), 0) <= mostColumns)
    return []
  const large = included.filter(({ root }) => widthOf(root) > mostKeptWhole)
  const asked = large.flatMap(({ root }) => fieldsIn(root)).filter((field) => field.asked)
  const kept = new Set([...pickTelling(rateFields(large, record), mostKept, leastScore), ...asked].flatMap(lineOf))
  const outermostLeft = (field: Field): Field[] =>
    field.children.flatMap((child) => (kept.has(child) ? outermostLeft(child) : isKey(child) ? [] : [child]))
  return large.flatMap(({ root }) => outermostLeft(root))
}

/** Hides the fields of parents that are not worth repeating on every row. */
export function suggestFewerParentFields(
  { mapping, record, surroundings, isOneOfMany }: TableOutline,
  spent: Field[],
): Advice[] {
  if (isOneOfMany || mapping.parents !== 'repeating') return []
  const included = surroundings.filter((each) => each.included)
  const isIncluded = (field: Field) => included.some(({ root }) => root === lineOf(field)[0])
  const all = new Set([...spent.filter(isIncluded), ...floodIn(included, record)])
  const hidden = [...all].filter((field) => lineOf(field).find((step) => all.has(step)) === field)
  if (hidden.length === 0) return []
  const paths = hidden.map(({ path }) => path)
  const fields = hidden.flatMap((field) => [field, ...fieldsIn(field)]).filter(({ node }) => node.filled > 0)
  const owners = someOf(namesOf(hidden.map((field) => lineOf(field)[0])))
  return [
    {
      id: 'parent-fields',
      kind: 'plumbing',
      summary: `${count(Math.max(fields.length, hidden.length), 'outer field')} hidden`,
      detail: `The details of ${owners} would be repeated on every row, so only the main ones are. Hidden: ${someOf(namesOf(hidden))}.`,
      paths,
      changes: { hide: paths },
    },
  ]
}
