// `<suite tests="8">` around eight cases is a summary of them, however many fields it has.

import type { PathNode } from '../survey/path-node'
import { sampleOfText, siblingValuesOf, valuesOf } from '../survey/value-sample'
import type { CandidateTable } from './candidate-table'
import type { Lists } from './find-lists'
import { wordsOf } from './name-words'
import { sumOf } from './weigh'

const MOST_LISTS_TRIED = 4
const NONE = sampleOfText('0')
/** These are small numbers too, and so may equal a count by chance. */
const NO_COUNT = /^(id|no|nr|version|index|page|level|type|status)$/

function countsChildren(parent: PathNode, child: PathNode): boolean {
  // The samples of a field are grouped by the parent of the element that has it.
  const field = [...child.children.values()].find((each) => each.maxOccurs === 1 && each.count === child.count)
  if (!field || child.parent !== parent) return false
  const sets = siblingValuesOf(field.samples)
  const isCut = field.samples.length / 2 < field.count
  const sizes = parent.count === 1 ? [child.count] : sets.slice(0, isCut ? -1 : undefined).map((set) => set.length)
  const counts = sizes.map((size) => sampleOfText(String(size)))
  const isCounter = (attribute: PathNode) => {
    if (!attribute.isAttribute || NO_COUNT.test(wordsOf(attribute).at(-1) as string)) return false
    const values = valuesOf(attribute.samples).filter((value) => value !== NONE)
    return values.length > 0 && counts.length > 0 && values.slice(0, counts.length).every((n, i) => n === counts[i])
  }
  return [...parent.children.values()].some((each) => each.count === parent.count && isCounter(each))
}

/** The list whose length an element states, where the element has no fields but its attributes. */
export function countedList(lists: Lists, node: PathNode): CandidateTable | undefined {
  const own = lists.metrics
    .dataElements(node)
    .filter((child) => child.maxOccurs === 1 && lists.within(child).length === 0)
  // A log or two beside the list does not make a record.
  if (sumOf(own, lists.metrics.width) > 2) return undefined
  return lists
    .within(node)
    .slice(0, MOST_LISTS_TRIED)
    .find(
      (list) =>
        list.nodes.length === 1 && !list.isFields && !lists.isCells(list) && countsChildren(node, list.nodes[0]),
    )
}
