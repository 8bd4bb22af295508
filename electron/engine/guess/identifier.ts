import type { PathNode } from '../survey/path-node'
import { spreadOf } from '../survey/value-sample'
import { wordsOf } from './name-words'

/** Best first: a name tells a person more than an id does. */
const NAMING_WORDS = ['name', 'title', 'label', 'text', 'code', 'key', 'id']
/** Words for digits that name something, and that nobody adds up. */
const ID_WORD =
  /^(id|ids|idref|key|code|no|nr|nb|num|number|ref|sku|ean|gtin|upc|isbn|issn|uid|zip|postcode|plz|phone|telephone|tel|fax|mobile|account|acct|iban|pin|version|serial)$/

/** The field that says which of its kind an element is, if one does. */
export function identifierOf(element: PathNode): PathNode | undefined {
  const rank = (field: PathNode) => {
    const at = NAMING_WORDS.indexOf(wordsOf(field).at(-1) as string)
    return at < 0 ? NAMING_WORDS.length : at
  }
  const tellsApart = (field: PathNode) => {
    const { distinct, size } = spreadOf(field.samples)
    return distinct >= (rank(field) < NAMING_WORDS.length ? 0.5 : 1) * size
  }
  return [...element.children.values()]
    .filter((field) => field.maxOccurs === 1 && field.filled >= 0.9 * element.count && tellsApart(field))
    .sort((a, b) => rank(a) - rank(b))[0]
}

/** Whether a field's name says that its digits are an id and not a quantity. */
export function isNamedAsId(field: PathNode): boolean {
  return ID_WORD.test(wordsOf(field).at(-1) as string)
}
