import type { PathNode } from '../survey/path-node'
import { wordsOfName } from '../tape/names'

const PLURAL = /^(y?(s|es|en|n|e|er|list|liste|set|collection|array)|ies)$/
const COLLECTION = /^(list|set|collection|array)$/
const ENTRY = /^(item|entry|record|row|line|transaction)$/
export const VALUE = /values?$|^(val|v|wert|valeur|valor|valore|waarde|wartosc|hodnota|значение)$/

/** `ProductIDType` and `product_id_type` both give `product`, `id`, `type`. */
export function wordsOf(node: PathNode): string[] {
  const spaced = wordsOfName(node.name).replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
  return spaced.toLowerCase().split(/[ _.-]+/)
}

/** `orders`, `OrderList`, `ArrayOfOrder` or `SalesOrders` around `order`: the parent is named as a collection of it. */
export function isNamedAsItem(node: PathNode): boolean {
  const { parent } = node
  if (!parent?.parent) return false
  const words = wordsOf(parent)
  const whole = words.join('')
  const item = wordsOf(node).join('')
  if (whole === `arrayof${item}` || whole === `listof${item}`) return true
  if (COLLECTION.test(words[words.length - 1]) && parent.elements.length === 1) return true
  const stem = item.replace(/y$/, '')
  const at = whole.lastIndexOf(stem)
  return at >= 0 && stem.length > 1 && PLURAL.test(whole.slice(at + stem.length))
}

/** `item`, `LogEntry` or `invoice_line`: a word for one of many. */
export function isCalledEntry(node: PathNode): boolean {
  return ENTRY.test(wordsOf(node).at(-1) as string)
}

/** Names in capitals have no word breaks, so only the ending is looked at. */
export function isCalledList(node: PathNode): boolean {
  return /.{4}list$/.test(wordsOf(node).join(''))
}
