import type { PathNode } from '../survey/path-node'
import { spreadOf } from '../survey/value-sample'
import { isWordFor, type Topic, wordsIn } from './vocabulary'
import { IDENTIFIERS } from './weights'
import { WORDS } from './words'

const NAMING_WORDS = WORDS.naming.split(' ')

/** The share of a field's sampled values that differ, where each of several merged files may have the same ones. */
export function distinctShare(field: PathNode): number {
  const { distinct, size } = spreadOf(field.samples)
  const filesSampled = Math.ceil((field.chain[0].count * size) / field.count)
  return size === 0 ? 0 : Math.min((distinct * filesSampled) / size, 1)
}

/** The field that says which of its kind an element is, if one does. */
export function identifierOf(element: PathNode): PathNode | undefined {
  const rank = (field: PathNode) => {
    const at = NAMING_WORDS.indexOf(wordsIn(field).at(-1) as string)
    return at < 0 ? NAMING_WORDS.length : at
  }
  const tellsApart = (field: PathNode) => {
    const { distinct, size } = spreadOf(field.samples)
    return distinct >= (rank(field) < NAMING_WORDS.length ? IDENTIFIERS.leastDistinct : 1) * size
  }
  const isFilled = (field: PathNode) => field.filled >= IDENTIFIERS.leastFilled * element.count
  return [...element.children.values()]
    .filter((field) => field.maxOccurs === 1 && isFilled(field) && tellsApart(field))
    .sort((a, b) => rank(a) - rank(b))[0]
}

/** `OrderNo`, or `NumeroLinea` and `NumFactura` in a language that puts the noun last. `NumberOfItems` and `numItems` are counts. */
export function isCalledId(words: string[]): boolean {
  const [first] = words
  if (isWordFor('id', words.at(-1))) return true
  const isOfDocument = words.length === 2 && isWordFor('document', words[1]) && !/(s|en)$/.test(words[1])
  const mayBeCount = (isWordFor('countOrId', first) && !isOfDocument) || words.some((word) => isWordFor('amount', word))
  return isWordFor('id', first) && !mayBeCount
}

/** Whether a field's digits name something, and are no quantity. `words` are those of its name. */
export function holdsIds(words: string[], examples: string[]): boolean {
  const last = words.at(-1)
  if (isCalledId(words)) return true
  if (isWordFor('notId', last) || words.some((word) => isWordFor('amount', word))) return false
  if ((['digits', 'account'] as Topic[]).some((topic) => isWordFor(topic, last))) return true
  const isLong = (text: string) => text.length >= IDENTIFIERS.leastDigits && /^\d+$/.test(text)
  return examples.length > 0 && examples.every((text) => isLong(text) && text.length === examples[0].length)
}
