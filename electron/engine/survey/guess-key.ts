import { localOf, XSI_TYPE } from '../xml/names'
import type { PathNode } from './path-node'
import { spreadOf, type ValueSpread } from './value-sample'

// In a small file `type="CA"` and `sku="A"` have the same statistics, so the words that names end in are evidence too.
/** Words that say what sort of thing an element is. */
const SORT =
  /(type|typ|tipo|kind|lang|language|locale|currency|scheme|qualifier)$|^(rel|role|category|class|system|use)$/
/** Words that name a field, but may also identify a thing. */
const LABEL =
  /^(name|key|k|n|label|field|column|col|attribute|attr|property|param|concept|tag|code|id|nom|nombre|nome|naam)$/
const VALUE = /^(values?|val|v|text|content|data|string|wert|valeur|valor|valore|waarde)$/

function wordsOf(node: PathNode): string[] {
  const spaced = localOf(node.name).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
  return spaced.toLowerCase().split(/[ _.-]+/)
}

/** How sure it is that a field is a key: 0 for not at all. */
function rate(element: PathNode, field: PathNode, spread: ValueSpread): number {
  const { size, distinct, groups } = spread
  if (field.count < element.count / 2 || spread.fit < 0.9 || spread.apart < 0.5) return 0
  // Values that keep changing are identifiers.
  if (groups >= 6 && distinct > Math.max(8, 0.7 * size)) return 0

  const word = wordsOf(field).at(-1) as string
  const others = [...element.children.values()].filter((child) => child !== field)
  const hasText = element.filled >= element.count / 2 || others.length === 0
  const hasValue = others.some((other) => wordsOf(other).some((part) => VALUE.test(part)))
  const recurs = size >= 2 * distinct
  /** How full the columns would be. */
  const density = size / (groups * distinct)
  const wordy = spread.wordy > 0.5
  if (others.length === 0 && element.filled === 0) return 0

  if (LABEL.test(word)) {
    if (hasValue) return word === 'id' && !wordy && !recurs ? 0 : word === 'id' ? 2.5 : 4
    if (!field.isAttribute) return 0
    if (word === 'id' || word === 'n') return wordy && recurs && density >= 0.4 ? 1.5 : 0
    if (hasText) return 4
    return recurs && density >= 0.15 ? 2 : 0
  }
  if (SORT.test(word)) {
    const isSmall = others.length <= (field.isAttribute ? 2 : 1) && others.every((other) => other.most === 1)
    return isSmall || hasValue || (recurs && density >= 0.4) ? 3 : 0
  }
  return field.isAttribute && (hasText || hasValue) && wordy && recurs && density >= 0.5 ? 1 : 0
}

/** The fields of a repeated element that could be its key, best first, and the one to use unasked, if any. */
export function keysOf(element: PathNode): { possible: PathNode[]; guess: PathNode | null } {
  const rated = [...element.children.values()]
    .filter((field) => field.most === 1 && field.filled > 0 && field.mixed + field.structured === 0)
    .slice(0, 32)
    .map((field) => {
      const spread = spreadOf(field.samples)
      const sureness = field.name === XSI_TYPE ? 0 : rate(element, field, spread)
      return { field, sureness, score: 10 * sureness + 2 * spread.apart - spread.distinct / Math.max(spread.size, 1) }
    })
    .sort((a, b) => b.score - a.score)
  return { possible: rated.map(({ field }) => field), guess: rated[0]?.sureness > 0 ? rated[0].field : null }
}
