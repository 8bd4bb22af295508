// Whether a file says how long one of its lists is, which marks that list as its subject.

import type { PathNode } from '../../survey/path-node'
import { sampleOfText, siblingValuesOf, valuesOf } from '../../survey/value-sample'
import { lettersOf } from '../name-words'
import { isList, type Profile } from '../profiles'
import { sumOf } from '../weigh'
import { SCALES } from '../weights'

const NONE = sampleOfText('0')
/** Other small numbers equal a count by chance, so the attribute is named in the plural, or as a number of things. */
const COUNTER = /[^su]s$|count|total|size|length|^num|^nb|anzahl/

/** Whether an attribute of the list's parent states how long the list is, as in `<suite tests="8">`. */
export function isCounted({ main: child }: Profile): boolean {
  const parent = child.parent as PathNode
  if (child.children.size === 0) return false
  const counters = [...parent.children.values()].filter(
    (each) => each.isAttribute && each.count === parent.count && COUNTER.test(lettersOf(each)),
  )
  if (counters.length === 0) return false
  // The samples of a field are grouped by the parent of the element that has it.
  const field = [...child.children.values()].find((each) => each.maxOccurs === 1 && each.count === child.count)
  if (!field) return false
  const isCut = field.samples.length / 2 < field.count
  const sets = siblingValuesOf(field.samples).slice(0, isCut ? -1 : undefined)
  const sizes = parent.count === 1 ? [child.count] : sets.map((set) => set.length)
  const counts = sizes.map((size) => sampleOfText(String(size)))
  return counters.some((counter) => {
    const values = valuesOf(counter.samples).filter((value) => value !== NONE)
    return values.length > 0 && counts.length > 0 && values.slice(0, counts.length).every((n, i) => n === counts[i])
  })
}

/** Whether a value that the file gives once, around the list or in a header beside it, is the number of its entries. */
export function isTotalStated(it: Profile): boolean {
  if (!isList(it)) return false
  const isTotal = (field: PathNode) => {
    const { examples, filled } = field
    const stated = (sumOf(examples, Number) * filled) / examples.length
    // Of many merged files, only the first few totals are known, and the others may differ from those.
    const slack = filled > examples.length ? SCALES.totalsDiffer : 1
    return (
      filled === it.files && stated <= slack * it.count && it.count <= slack * stated && COUNTER.test(lettersOf(field))
    )
  }
  for (let outer = it.parent; outer; outer = outer.parent) if (outer.leaves.some(isTotal)) return true
  return false
}
