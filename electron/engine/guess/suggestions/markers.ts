import { count, someOf } from '../../../../shared/wording'
import { spreadOf, valuesOf } from '../../survey/value-sample'
import { isCalledId } from '../identifier'
import { endsIn, type Topic, wordsIn } from '../vocabulary'
import { type Advice, type Field, fieldsIn, isKey, lineOf, namesOf, type TableOutline } from './outline'

/** An element with such a name is a value that was left blank. */
const VALUE_TOPICS: Topic[] = ['name', 'description', 'date', 'amount', 'aside', 'address', 'digits', 'preposition']

const isBare = ({ node }: Field) => !node.isAttribute && node.children.size === 0

function isMarker(field: Field): boolean {
  const { node, repeat } = field
  const row = lineOf(field).findLast((step) => step.repeat || !step.parent) as Field
  const parent = (field.parent as Field).node
  // What every one of its parents has beside other fields is a blank, although the parent comes and goes.
  if (node.count === parent.count && parent.children.size > 1) return false
  // An empty element with a name in the plural is a list with no entries.
  if (repeat || node.filled > 0 || node.count >= row.node.count || /[^su]s$|list$/i.test(node.name)) return false
  return !isCalledId(wordsIn(node)) && !VALUE_TOPICS.some((topic) => endsIn(node, topic))
}

/** `<option name="sunroof"/>` among options with values: each key has a value always or never, and some come and go. */
function hasKeyedMarkers({ node, children }: Field): boolean {
  const [key] = children
  if (children.length !== 1 || !isKey(key) || key.node.count !== node.count || node.filled === node.count) return false
  const texts = valuesOf(node.samples)
  const uses = new Map<number, { all: number; empty: number }>()
  for (const [at, value] of valuesOf(key.node.samples).entries()) {
    const { all = 0, empty = 0 } = uses.get(value) ?? {}
    uses.set(value, { all: all + 1, empty: empty + Number(texts[at] === 0) })
  }
  const { groups } = spreadOf(key.node.samples)
  const blank = [...uses.values()].filter(({ empty }) => empty > 0)
  return blank.length > 0 && blank.every(({ all, empty }) => empty === all && all < groups)
}

/** Turns an element that is only ever present or absent into true or false. */
export function suggestMarkers({ record }: TableOutline): Advice[] {
  const fields = fieldsIn(record)
  const bare = fields.filter(isBare)
  // A file that writes an empty element for a missing value means no more by one that is always empty.
  const writesBlanks = bare.some(({ node }) => node.filled > 0 && node.filled < node.count)
  const markers = [...(writesBlanks ? [] : bare.filter(isMarker)), ...fields.filter(hasKeyedMarkers)]
  if (markers.length === 0) return []
  const paths = markers.map(({ path }) => path)
  return [
    {
      id: 'markers',
      kind: 'markers',
      summary: `${count(markers.length, 'field')} as true or false`,
      detail: `Where ${someOf(namesOf(markers))} is only ever there or not, with no value, its column says true or false.`,
      paths,
      changes: { markers: paths },
    },
  ]
}
