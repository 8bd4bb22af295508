import { count, someOf } from '../../../../shared/wording'
import { spreadOf, valuesOf } from '../../survey/value-sample'
import { makeName, XML_URI, XSI_TYPE } from '../../tape/names'
import { append } from '../tree-index'
import { valueFormOf } from '../value-forms'
import { endsIn, isFiller, isWordFor, mentions, plainWords, wordsIn } from '../vocabulary'
import { SUGGESTIONS } from '../weights'
import { type Advice, type Field, fieldsIn, isKey, labelOf, lineOf, namesOf, type TableOutline } from './outline'

const { leastFields, leastUnnamedFields, mostLooks, leastWrappedShare, leastRecords, leastFlagColumns } =
  SUGGESTIONS.plumbing
const XML_SPACE = makeName(XML_URI, 'space', true)

const UNIT = /^[^\s\d]\S{0,5}$/

const isOnNumber = ({ parent }: Field) => /^(integers|decimals)$/.test(valueFormOf((parent as Field).node))

const namesDataType = ({ node }: Field) =>
  node.examples.length > 0 && node.examples.every((text) => isWordFor('dataType', plainWords(text).at(-1)))

/** How many columns an attribute gives: one for each key, if it is on the entries of a keyed list. */
function columnsOf(attributes: Field[]): number {
  const copies = ({ repeat }: Field) => (repeat?.choice.mode === 'keyed' ? repeat.most : 1)
  return attributes.reduce((sum, { parent }) => sum + copies(parent as Field), 0)
}

/** In `<cell field="sum" label="Amount">`, the label is the same wherever the key is, and so describes the column. */
function followsKey({ node, parent }: Field): boolean {
  const key = parent?.children.find(isKey)?.node
  if (!key || key.count !== node.count || key.samples.length !== node.samples.length) return false
  const values = valuesOf(node.samples)
  const pairs = new Set(valuesOf(key.samples).map((value, at) => `${value} ${values[at]}`))
  const { size, distinct } = spreadOf(key.samples)
  return pairs.size === distinct && distinct >= leastFields && size >= leastRecords * distinct && !values.includes(0)
}

/** One character on each entry of a keyed list would add a column beside every key. */
const isFlagOfKey = ({ node, parent }: Field) =>
  parent?.repeat?.choice.mode === 'keyed' && parent.node.structured > 0 && node.bytes <= node.count

/** Of the attributes that have one name, those that say how values are written and not what they are. */
function plumbingAmong(namesakes: Field[]): Field[] {
  const [{ node }] = namesakes
  const free = namesakes.filter((field) => !isKey(field) && !field.asked)
  if (node.name === XML_SPACE) return free
  const beside = free.filter(({ parent }) => parent?.parent)
  if (endsIn(node, 'nil')) return beside.filter(({ parent }) => (parent as Field).node.filled > 0 || beside.length > 1)
  const typed = beside.filter(namesDataType)
  if (columnsOf(typed) >= leastFields && !isFiller(node)) return typed
  if (mentions(node, 'unit') || mentions(node, 'qualifier') || mentions(node, 'amount')) return []
  const flags = beside.filter(isFlagOfKey)
  if (columnsOf(flags) >= leastFlagColumns) return flags
  // An attribute of an empty element is that element's value.
  const onValues = beside.filter(({ parent }) => (parent as Field).node.filled + (parent as Field).node.structured > 0)
  const { distinct } = spreadOf(onValues.flatMap((field) => field.node.samples))
  // Beside a font, a size is that of the letters. Alone, it may be that of a shirt.
  const isLook = ({ node }: Field) => endsIn(node, 'formatting') && !endsIn(node, 'ofGoods')
  const isSure = onValues.some(({ parent }) => (parent as Field).children.some(isLook))
  if (endsIn(node, 'formatting') && isSure && onValues.length >= leastFields && distinct <= mostLooks) return onValues
  const isSame = distinct === 1 && new Set(onValues.flatMap((field) => field.node.examples)).size <= 1
  const isTechnical = mentions(node, 'technical')
  // One short word on numbers alone is their unit or currency, whatever it is called.
  if (!isTechnical && UNIT.test(node.examples[0]) && onValues.every(isOnNumber)) return onValues.filter(followsKey)
  const least = isTechnical ? leastFields : leastUnnamedFields
  return isSame && onValues.length >= least ? onValues : onValues.filter(followsKey)
}

/** Of the fields that have one name, those that only carry the value of the element around them. */
function wrappersAmong(namesakes: Field[], hidden: Set<Field>, values: number): Field[] {
  const isSole = (field: Field) => {
    const { node, children, parent } = field.parent as Field
    const isRival = (other: Field) => other !== field && (field.node.isAttribute || !other.node.isAttribute)
    return parent !== null && node.filled === 0 && !children.some((other) => isRival(other) && !hidden.has(other))
  }
  const sole = namesakes.filter((field) => field.node.filled > 0 && !hidden.has(field) && isSole(field))
  const isBareValue = wordsIn(namesakes[0].node).length === 1 && endsIn(namesakes[0].node, 'bareValue')
  // Alone, an element called `Value` would give its column no better name than that.
  if (sole.length < leastFields)
    return sole.filter((field) => isBareValue && !field.node.isAttribute && !lineOf(field).some(({ repeat }) => repeat))
  const isBare = isFiller(sole[0].node) && !endsIn(sole[0].node, 'id')
  const isFormatted = sole.some(({ children }) => children.some((child) => hidden.has(child)))
  return isBare || isFormatted || sole.length >= Math.max(leastWrappedShare * values, leastUnnamedFields) ? sole : []
}

/** Hides the attributes that repeat one look or data type on many fields, and drops a wrapper's name from theirs. */
export function suggestPlumbing({ record, surroundings, isOneOfMany }: TableOutline): Advice[] {
  const included = new Set([record, ...surroundings.filter((each) => each.included).map(({ root }) => root)])
  const fields = [...included].flatMap((root) => fieldsIn(root)).filter(({ node }) => node.name !== XSI_TYPE)
  const byLabel = new Map<string, Field[]>()
  for (const field of fields) append(byLabel, labelOf(field), field)
  const groups = [...byLabel.values()]
  const attributes = isOneOfMany ? [] : groups.filter(([{ node }]) => node.isAttribute)
  const hidden = new Set(attributes.flatMap(plumbingAmong))
  const values = fields.filter((field) => field.node.filled > 0 && !hidden.has(field)).length
  const wrappers = new Set(groups.flatMap((group) => wrappersAmong(group, hidden, values)))
  if (hidden.size + wrappers.size === 0) return []

  // `//@font` also holds for fields that turn up later, but would take in a header field of that name.
  const outside = new Set(surroundings.flatMap(({ root, included }) => (included ? [] : fieldsIn(root).map(labelOf))))
  const pathsOf = (chosen: Set<Field>) =>
    [...byLabel].flatMap(([label, group]) => {
      const these = group.filter((field) => chosen.has(field))
      return these.length === group.length && !outside.has(label) ? [`//${label}`] : these.map(({ path }) => path)
    })
  // The second run of a text is more of the same value.
  const split = [...wrappers].filter(({ repeat }) => repeat?.automatic && repeat.choice.mode === 'columns')
  const repeatChoices = Object.fromEntries(split.map(({ path }) => [path, { mode: 'join' as const }]))
  const sentences = [
    hidden.size > 0 && `Hidden, because they only say how values are written: ${someOf(namesOf([...hidden]))}.`,
    wrappers.size > 0 && `Column names leave out ${someOf(namesOf([...wrappers]))}.`,
  ]
  return [
    {
      id: 'plumbing',
      kind: 'plumbing',
      summary: hidden.size > 0 ? `${count(columnsOf([...hidden]), 'formatting field')} hidden` : 'clearer names',
      detail: sentences.filter(Boolean).join(' '),
      paths: [...hidden, ...wrappers].map(({ path }) => path),
      changes: { hide: pathsOf(hidden), unwrap: pathsOf(wrappers), repeatChoices },
    },
  ]
}
