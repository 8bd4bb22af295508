import { CSV_ROOT } from '../../../shared/csv-input'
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
  if (node.parent?.name === CSV_ROOT) return 'rows'
  for (let step = node; GENERIC.test(nameOf(step)) && step.parent?.parent; step = step.parent) {
    const { elements, maxOccurs } = step.parent
    if (elements.length > 2 || elements.some((other) => other !== step && other.count >= step.count / 2)) break
    if (!GENERIC.test(nameOf(step.parent)))
      return nameOf(maxOccurs > 1 && step.parent.parent.parent ? node : step.parent)
  }
  return nameOf(node)
}

function contentName(nodes: PathNode[]): string {
  const [first] = nodes
  const names = [...new Set(nodes.map(nameOf))]
  if (names.length === 1) return tellingName(first)
  const joined = names.join('_')
  const parent = first.parent as PathNode
  if (!parent.parent || (names.length === 2 && joined.length <= LONGEST_NAME)) return joined
  // The root's name is that of the file's own values.
  return parent.parent.parent ? nameOf(parent) : `${nameOf(parent)}_entries`
}

/** The last words of a name say most: `IncludedSupplyChainTradeLineItem` is a line item. */
function shortened(name: string): string {
  const starts = [...name.matchAll(/(?<=\p{Ll})\p{Lu}|(?<=[ _.-])\p{L}/gu)].map(({ index }) => index)
  return startOf(name.slice([0, ...starts].find((start) => name.length - start <= LONGEST_NAME)), LONGEST_NAME)
}

/** Tells a table from others of its name: by its element if that was not used, or else by one that it lies in. */
function qualified(name: string, [node]: PathNode[]): string {
  if (GENERIC.test(nameOf(node)) && nameOf(node) !== name) return `${name}_${nameOf(node)}`
  for (let step = node.parent; step?.parent?.parent; step = step.parent) {
    if (!nameOf(step).toLowerCase().startsWith(name.toLowerCase())) return `${nameOf(step)}_${name}`
  }
  return name
}

/** A name for each set of records. */
export function nameTables(tables: PathNode[][]): string[] {
  const names = tables.map(contentName)
  const uses = new Map<string, number>()
  for (const name of names) uses.set(name.toLowerCase(), (uses.get(name.toLowerCase()) ?? 0) + 1)
  const unique = createNamer((name, count) => `${startOf(name, LONGEST_NAME - `_${count}`.length)}_${count}`)
  return names.map((name, at) =>
    unique(shortened(uses.get(name.toLowerCase()) === 1 ? name : qualified(name, tables[at]))),
  )
}
