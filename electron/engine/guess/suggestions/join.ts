import { count, someOf } from '../../../../shared/wording'
import { spreadOf } from '../../survey/value-sample'
import { isFiller } from '../vocabulary'
import { isEven, sumOf } from '../weigh'
import { SUGGESTIONS } from '../weights'
import { headingOf } from './headings'
import { type Advice, type Field, fieldsIn, isKey, lineOf, namesOf, type TableOutline, widthOf } from './outline'

const { join } = SUGGESTIONS

/** A keyed list that has nearly all of a record's values is its fields. In one cell they could not be told apart. */
function isBodyOf(record: Field, list: Field): boolean {
  const valuesOf = (field: Field) => sumOf([field, ...fieldsIn(field)], ({ node }) => node.filled)
  const others = record.children.filter((field) => !field.repeat && field.node.filled > 0)
  const hasKeyedValues = list.children.some(({ repeat }) => repeat?.choice.mode === 'keyed')
  return (
    others.length < join.leastOtherFields || (hasKeyedValues && valuesOf(list) >= join.bodyShare * valuesOf(record))
  )
}

/** `places` is how many times the table has room for the list's parent, and `copies` how many of those are in a row. */
function isSparse(list: Field, places: number, copies: number, record: Field): boolean {
  const { node } = list
  const key = list.children.find(isKey)
  if (key) {
    const { size, groups, distinct, siblingUniqueness } = spreadOf(key.node.samples)
    const columns = distinct * widthOf(list) * copies
    const isEmpty = columns >= join.leastKeyedColumns && size <= join.mostKeyedFill * groups * distinct
    // A key that often comes twice in one record sorts the entries into types, and does not name them.
    const isFlood = columns >= join.floodOfColumns && siblingUniqueness < join.leastUniqueKeys
    return (isEmpty || isFlood) && !isBodyOf(record, list)
  }
  const later = node.maxOccurs - 1
  const least = node.maxOccurs >= join.longList ? join.leastColumnsOfLong : join.leastColumnsOfShort
  return later * widthOf(list) * copies >= least && node.count - node.parentCount <= join.mostFill * places * later
}

/** A list that could be joined, and the columns that this would save. */
interface Joinable {
  list: Field
  saved: number
  isSparse: boolean
}

/** The outermost lists that are sparse, and those around and beside them that have many columns. */
function joinableIn(field: Field, places: number, copies: number, record: Field): Joinable[] {
  return field.children.flatMap((list) => {
    const { repeat, node } = list
    if (!repeat) return joinableIn(list, places, copies, record)
    const { mode } = repeat.choice
    if (mode === 'join' || headingOf(list)) return []
    if (mode !== 'columns' && mode !== 'keyed') return joinableIn(list, node.count, 1, record)
    const isOpen = [list, ...fieldsIn(list)].every((each) => each.repeat?.automatic !== false && !headingOf(each))
    const saved = (repeat.most - 1) * widthOf(list) * copies
    if (isOpen && isSparse(list, places, copies, record)) return [{ list, saved, isSparse: true }]
    const inner = joinableIn(list, places * repeat.most, copies * repeat.most, record)
    // A key that names a single value is worth its column.
    return isOpen && (mode === 'columns' || widthOf(list) > join.widestKeyed)
      ? [{ list, saved, isSparse: false }, ...inner]
      : inner
  })
}

/** The sparse lists, and then the widest of the others for as long as the table is a flood of columns. */
function listsToJoin(record: Field): Field[] {
  const joinable = joinableIn(record, record.node.count, 1, record)
  const joined = new Set(joinable.filter(({ isSparse }) => isSparse).map(({ list }) => list))
  let width = widthOf(record) - sumOf(joinable, ({ saved, isSparse }) => (isSparse ? saved : 0))
  for (const { list, saved } of joinable.toSorted((a, b) => b.saved - a.saved)) {
    if (width <= join.mostColumns || saved < join.leastSaved) break
    // In the cells of a row, each place is a column with a meaning of its own.
    const isCells =
      isEven(list.node) &&
      widthOf(list) <= join.widestCell &&
      (list.node.parentCount > 1 || saved >= join.cellsShare * width)
    const isTolerable = list.repeat?.choice.mode === 'keyed' && (width <= join.floodOfColumns || isBodyOf(record, list))
    if (isCells || isTolerable || lineOf(list).some((step) => joined.has(step))) continue
    joined.add(list)
    width -= saved
  }
  return joinable.map(({ list }) => list).filter((list) => lineOf(list).find((step) => joined.has(step)) === list)
}

/** Puts a list in one cell where its numbered or keyed columns would be mostly empty, or too many. */
export function suggestJoins({ mapping, record }: TableOutline): Advice[] {
  const lists = mapping.repeats === 'auto' ? listsToJoin(record) : []
  if (lists.length === 0) return []
  const named = (list: Field) => (isFiller(list.node) && list.parent?.parent ? list.parent : list)
  const paths = lists.map(({ path }) => path)
  return [
    {
      id: 'join',
      kind: 'join',
      summary: `${count(lists.length, 'list')} in one cell`,
      detail: `The values of ${someOf(namesOf(lists.map(named)))} share a cell, with | between them, because a column for each would be mostly empty, or too many.`,
      paths,
      changes: { repeatChoices: Object.fromEntries(paths.map((path) => [path, { mode: 'join' }])) },
    },
  ]
}
