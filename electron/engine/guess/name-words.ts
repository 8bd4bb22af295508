// What the ordinary words in a name say about an element. No word here belongs to one format.

import type { PathNode } from '../survey/path-node'
import { type Name, wordsOfName } from '../tape/names'
import { NAMES } from './weights'
import { ELEMENT_WORDS } from './words'

const PLURAL = /^(y?(s|es|en|n|e|er|list|liste|set|collection|array)|ies)$/
const COLLECTION = /^(list|set|collection|array)$/
const TEMPLATE = /^(template|vorlage|plantilla|sjabloon|sjablonen|recurring)/
const ANY_ENTRY = /^(item|entry|member|element|value|li|e|i)$/
export const VALUE = /values?$|^(val|v|wert|valeur|valor|valore|waarde|wartosc|hodnota|значение)$/

export type WordClass = keyof typeof ELEMENT_WORDS

const CLASSES = new Map(
  Object.entries(ELEMENT_WORDS).flatMap(([kind, words]) => words.split(/\s+/).map((word) => [word, kind as WordClass])),
)

/** Words for an entry are often shortened by leaving out their vowels, as `record` is to `rcrd`. */
const SHORTENED_ENTRIES = new Set(
  ELEMENT_WORDS.entry
    .split(/\s+/)
    .map((word) => word.replace(/[aeiou]/g, ''))
    .filter((word) => word.length >= NAMES.shortestEnding),
)

export const isWordForEntry = (word: string) => CLASSES.get(word) === 'entry'

const MOST_NAMES_REMEMBERED = 20_000

/** Remembers what is read from a name. The files of a batch have the same names, so it is kept from one to the next. */
export function byName<T>(read: (text: string) => T): (node: PathNode) => T {
  const known = new Map<Name, T>()
  return ({ name }) => {
    if (!known.has(name)) {
      if (known.size === MOST_NAMES_REMEMBERED) known.clear()
      known.set(name, read(wordsOfName(name)))
    }
    return known.get(name) as T
  }
}

/** `ProductIDType` and `product_id_type` both give `product`, `id`, `type`. */
export function splitWords(text: string): string[] {
  const spaced = text.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
  return spaced.toLowerCase().split(/[ _.-]+/)
}

export const wordsOf = byName<readonly string[]>(splitWords)

/** A name in small letters, without its word breaks. */
export const lettersOf = byName((text) => splitWords(text).join(''))

/** The class of a name's last word. Names such as `logentry` have no word breaks, so an ending counts too. */
export const wordClassOf = byName((text): WordClass | undefined => {
  const words = splitWords(text)
  const word = (words.at(-1) as string).replace(/\d+$/, '')
  let found = SHORTENED_ENTRIES.has(word) ? 'entry' : CLASSES.get(word)
  for (let at = NAMES.shortestPart; !found && at <= word.length - NAMES.shortestEnding; at++)
    found = CLASSES.get(word.slice(at))
  // A `TaxLine` or an `AddressEntry` is not an entry of the document, but a `CreditNoteLine` is.
  if ((word === 'line' || word === 'entry') && words.length === 2 && CLASSES.get(words[0]) === 'detail') return 'detail'
  // `headerData`, `SummaryTable` and `TemplateOrders` hold no more than a header does.
  return (found === 'group' || (!found && word.endsWith('s'))) && CLASSES.get(words[0]) === 'header' ? 'header' : found
})

/** The same for a name that may be in the plural: `citations` is about details, as `citation` is. */
const subjectClassOf = byName((text): WordClass | undefined => {
  const word = splitWords(text).at(-1) as string
  const singulars = [word, word.replace(/ies$/, 'y'), word.replace(/s$/, ''), word.replace(/e[sn]$/, '')]
  return singulars.map((singular) => CLASSES.get(singular)).find(Boolean)
})

/** The class of the entries of a list. Those with a name such as `item` or `li` are what their wrapper says. */
export function entryClassOf(node: PathNode): WordClass | undefined {
  const wrapper = node.parent as PathNode
  const isWrapped = ANY_ENTRY.test(lettersOf(node)) && wrapper.parent?.parent && wrapper.maxOccurs === 1
  const told = isWrapped ? subjectClassOf(wrapper) : undefined
  // In `PaymentInfo`, and in languages that put the noun first, an earlier word says what it is.
  const earlier = wordsOf(node)
    .map((word) => CLASSES.get(word))
    .findLast((found) => found === 'entry' || found === 'fact')
  return (told !== 'group' && told) || (wordClassOf(node) ?? subjectClassOf(node) ?? earlier)
}

/** Whether an element lies in metadata or among templates, where it only looks like the data. */
export function liesInPreamble(node: PathNode): boolean {
  return node.chain
    .slice(1, -1)
    .some((step) => wordClassOf(step) === 'header' || wordsOf(step).some((word) => TEMPLATE.test(word)))
}

/** `orders`, `OrderList`, `ArrayOfOrder` or `SalesOrders` around `order`: the parent is named as a collection of it. */
export function isNamedAsItem(node: PathNode): boolean {
  const { parent } = node
  if (!parent?.parent) return false
  const words = wordsOf(parent)
  const whole = words.join('')
  const item = lettersOf(node)
  if (whole.startsWith(`arrayof${item}`) || whole.startsWith(`listof${item}`)) return true
  if (
    COLLECTION.test(words[words.length - 1]) &&
    parent.children.size <= NAMES.mostBesideItem &&
    parent.elements.length === 1
  )
    return true
  const stem = item.replace(/y$/, '')
  const at = whole.lastIndexOf(stem)
  return at >= 0 && stem.length > 1 && PLURAL.test(whole.slice(at + stem.length))
}

/** Names in capitals have no word breaks, so only the ending is looked at. */
export function isCalledList(node: PathNode): boolean {
  return /^listof|.{3}liste?$/.test(lettersOf(node))
}

/** `moves` or `Positionen`, but not `status` or `address`. */
export function isCalledPlural(node: PathNode): boolean {
  return /[^su]s$|.{4}en$/.test(lettersOf(node))
}

export const isCalledMany = (node: PathNode) => isCalledList(node) || isCalledPlural(node)
