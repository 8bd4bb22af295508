import { count, someOf } from '../../../../shared/wording'
import { spreadOf } from '../../survey/value-sample'
import { isFiller } from '../vocabulary'
import { SUGGESTIONS } from '../weights'
import { headingOf } from './headings'
import { type Advice, type Field, fieldsIn, isKey, namesOf, type TableOutline, widthOf } from './outline'

const { join } = SUGGESTIONS

/** `places` is how many times the table has room for the list's parent, and `copies` how many of those are in a row. */
function isSparse(list: Field, places: number, copies: number, record: Field): boolean {
  const { node } = list
  const key = list.children.find(isKey)
  if (key) {
    const { size, groups, distinct, siblingUniqueness } = spreadOf(key.node.samples)
    const others = record.children.filter((field) => !field.repeat && field.node.filled > 0)
    const columns = distinct * widthOf(list) * copies
    const isEmpty = columns >= join.leastKeyedColumns && size <= join.mostKeyedFill * groups * distinct
    // A key that often comes twice in one record sorts the entries into types, and does not name them.
    const isFlood = columns >= join.floodOfColumns && siblingUniqueness < join.leastUniqueKeys
    return (isEmpty || isFlood) && others.length >= join.leastOtherFields
  }
  const later = node.maxOccurs - 1
  const least = node.maxOccurs >= join.longList ? join.leastColumnsOfLong : join.leastColumnsOfShort
  return later * widthOf(list) * copies >= least && node.count - node.parentCount <= join.mostFill * places * later
}

/** Puts a list in one cell where its numbered or keyed columns would be mostly empty. */
export function suggestJoins({ mapping, record }: TableOutline): Advice[] {
  if (mapping.repeats !== 'auto') return []
  function sparseIn(field: Field, places: number, copies: number): Field[] {
    return field.children.flatMap((child) => {
      const { repeat, node } = child
      if (!repeat) return sparseIn(child, places, copies)
      const { mode } = repeat.choice
      if (mode === 'join' || headingOf(child)) return []
      if (mode !== 'columns' && mode !== 'keyed') return sparseIn(child, node.count, 1)
      const isOpen = [child, ...fieldsIn(child)].every((each) => each.repeat?.automatic !== false && !headingOf(each))
      if (isOpen && isSparse(child, places, copies, record)) return [child]
      return sparseIn(child, places * repeat.most, copies * repeat.most)
    })
  }
  const lists = sparseIn(record, record.node.count, 1)
  if (lists.length === 0) return []
  const named = (list: Field) => (isFiller(list.node) && list.parent?.parent ? list.parent : list)
  const paths = lists.map(({ path }) => path)
  return [
    {
      id: 'join',
      kind: 'join',
      summary: `${count(lists.length, 'list')} in one cell`,
      detail: `The values of ${someOf(namesOf(lists.map(named)))} share a cell, with | between them, because a column for each would be mostly empty.`,
      paths,
      changes: { repeatChoices: Object.fromEntries(paths.map((path) => [path, { mode: 'join' }])) },
    },
  ]
}
