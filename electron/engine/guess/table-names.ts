import { createNamer, startOf } from '../../../shared/unique-names'
import type { PathNode } from '../survey/path-node'
import { wordsOfName } from '../tape/names'

/** Excel's limit for the name of a sheet. */
const LONGEST_NAME = 31
const NOT_IN_SHEET_NAMES = /[\p{Cc}\\/?*:[\]'"<>|]+/gu
/** Names that say nothing of what a table holds. */
const GENERIC = /^(item|entry|record|row|element|member|dict|array|list|li|value|data|.)s?$/i

const nameOf = (node: PathNode) => wordsOfName(node.name).replace(NOT_IN_SHEET_NAMES, ' ').trim() || 'Table'

/** `<tracks><item>` is named for the tracks, but a feed's items are not named for the channel that has them. */
function tellingName(node: PathNode): string {
  for (let step = node; step.parent?.parent; step = step.parent) {
    const isWrapped = step.parent.elements.every((other) => other === step || other.count < step.count / 2)
    if (!GENERIC.test(nameOf(step)) || !isWrapped || step.parent.elements.length > 2) break
    if (!GENERIC.test(nameOf(step.parent))) return nameOf(step.parent)
  }
  return nameOf(node)
}

function contentName(nodes: PathNode[]): string {
  const [first] = nodes
  const names = [...new Set(nodes.map(nameOf))]
  if (names.length === 1) return tellingName(first)
  const joined = names.join('_')
  const parent = first.parent as PathNode
  return parent.parent && (names.length > 2 || joined.length > LONGEST_NAME) ? nameOf(parent) : joined
}

/** A name for each set of records. Sets that would share one are told apart by the element that they lie in. */
export function nameTables(tables: PathNode[][]): string[] {
  const names = tables.map(contentName)
  const uses = new Map<string, number>()
  for (const name of names) uses.set(name.toLowerCase(), (uses.get(name.toLowerCase()) ?? 0) + 1)
  const unique = createNamer((name, count) => `${startOf(name, LONGEST_NAME - `_${count}`.length)}_${count}`)
  return names.map((name, index) => {
    const isShared = (uses.get(name.toLowerCase()) as number) > 1
    const saysMore = (step: PathNode) => !nameOf(step).toLowerCase().startsWith(name.toLowerCase())
    const around = isShared ? tables[index][0].chain.slice(1, -1).findLast(saysMore) : undefined
    const room = LONGEST_NAME - name.length - 1
    return unique(around && room > 2 ? `${startOf(nameOf(around), room)}_${name}` : startOf(name, LONGEST_NAME))
  })
}
