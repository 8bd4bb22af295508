// A young ledger has more accounts than transactions, but the accounts are there to be pointed at.
import type { Listing } from './find-lists'
import type { PathNode } from './path-node'
import { spreadOf } from './value-sample'
import type { Scales } from './weigh'

const MOST_LISTS_TRIED = 4
const MOST_FIELDS_TRIED = 64
/** Fewer values than this may all differ by chance. */
const LEAST_IDS = 8

const valuesOf = (field: PathNode) => field.samples.filter((_, index) => index % 2 === 0)

/** The values of each field that tells all of an element's instances apart. */
function identifiersOf(node: PathNode): Set<number>[] {
  return [...node.children.values()]
    .slice(0, MOST_FIELDS_TRIED)
    .filter((field) => field.most === 1 && field.filled === node.count)
    .map(valuesOf)
    .filter((values) => values.length >= LEAST_IDS && new Set(values).size === values.length)
    .map((values) => new Set(values))
}

function pointsAt(scales: Scales, field: PathNode, identifiers: Set<number>[]): boolean {
  // Bare references are what an element is made of, as a way is of nodes, and say nothing about those.
  if (scales.width(field.most > 1 ? field : (field.parent as PathNode)) <= 2) return false
  const { size, distinct } = spreadOf(field.samples)
  if (distinct < 3 || size < 1.5 * distinct) return false
  const values = valuesOf(field)
  return identifiers.some((ids) => values.every((value) => ids.has(value)))
}

/** The best of the lists, unless it is a table in which the richer entries of another look things up. */
export function pastLookUpTable(scales: Scales, [best, ...others]: Listing[]): Listing | undefined {
  if (best?.nodes.length !== 1) return best
  const [table] = best.nodes
  const identifiers = identifiersOf(table)
  const usesTable = ({ nodes: [entry], weight }: Listing) =>
    weight >= best.weight / 4 &&
    scales.fields(entry) > scales.fields(table) &&
    entry
      .all()
      .slice(1, MOST_FIELDS_TRIED)
      .some((field) => pointsAt(scales, field, identifiers))
  return others.slice(0, MOST_LISTS_TRIED).find(usesTable) ?? best
}
