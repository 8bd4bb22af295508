import { wordsOfName } from '../xml/names'
import type { PathNode } from './path-node'

const PLURAL = /^(y?(s|es|en|n|e|er|list|liste|set|collection|array)|ies)$/
const COLLECTION = /^(list|set|collection|array)$/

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
