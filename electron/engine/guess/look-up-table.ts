// A young ledger has more accounts than transactions, but the accounts are there to be pointed at.

import type { PathNode } from '../survey/path-node'
import { spreadOf, valuesOf } from '../survey/value-sample'
import type { CandidateTable } from './candidate-table'
import { wordsOf } from './name-words'
import type { Metrics } from './weigh'

const MOST_LISTS_TRIED = 4
const MOST_FIELDS_TRIED = 64
/** Fewer values than this may all differ by chance. */
const LEAST_IDS = 8
const LEAST_RICH = 6

/** The values of each field that tells all of an element's instances apart. */
function identifiersOf(node: PathNode): Set<number>[] {
  return [...node.children.values()]
    .slice(0, MOST_FIELDS_TRIED)
    .filter((field) => field.maxOccurs === 1 && field.filled === node.count)
    .map((field) => valuesOf(field.samples))
    .filter((values) => values.length >= LEAST_IDS && new Set(values).size === values.length)
    .map((values) => new Set(values))
}

function pointsAt(metrics: Metrics, field: PathNode, identifiers: Set<number>[]): boolean {
  // Bare references are what an element is made of, as a way is of nodes, and say nothing about those.
  if (metrics.width(field.maxOccurs > 1 ? field : (field.parent as PathNode)) <= 2) return false
  const { size, distinct } = spreadOf(field.samples)
  if (distinct < 3 || size < 1.5 * distinct) return false
  const values = valuesOf(field.samples)
  return identifiers.some((ids) => values.every((value) => ids.has(value)))
}

/** Whether a list is mere labels in a wrapper of their own, such as a shop's categories, ahead of far richer entries. */
export function isLegendOf(
  metrics: Metrics,
  legend: CandidateTable,
  { nodes: [entry], weight }: CandidateTable,
): boolean {
  const [label] = legend.nodes
  if (legend.nodes.length > 1 || label.filled < label.count / 2 || label.elements.length > 0) return false
  const [ours, theirs] = [label.chain, entry.chain]
  const fork = ours.findIndex((step, depth) => step !== theirs[depth])
  if (fork < 1 || fork >= theirs.length || ours[fork] === label) return false
  const order = (ours[fork].parent as PathNode).elements
  const isRicher = metrics.fields(entry) >= Math.max(LEAST_RICH, 2 * metrics.fields(label))
  return isRicher && order.indexOf(ours[fork]) < order.indexOf(theirs[fork]) && weight >= legend.weight / 25
}

/** Whether all that the cells hold is values of one of the table's fields, as a playlist holds the ids of tracks. */
export function refersTo(cell: PathNode, table: PathNode): boolean {
  const [field, ...more] = cell.all().filter((each) => each.filled > 0)
  if (!field || more.length > 0) return false
  const values = valuesOf(field.samples)
  const hasAll = (ids: Set<number>) => ids.size > 1 && values.every((value) => ids.has(value))
  return table
    .all()
    .slice(1, MOST_FIELDS_TRIED)
    .some((id) => wordsOf(id).at(-1) === 'id' && hasAll(new Set(valuesOf(id.samples))))
}

/** The best of the lists, unless it is a table in which the richer entries of another look things up. */
export function pastLookUpTable(metrics: Metrics, [best, ...others]: CandidateTable[]): CandidateTable | undefined {
  if (best?.nodes.length !== 1) return best
  const [table] = best.nodes
  const identifiers = identifiersOf(table)
  const usesTable = ({ nodes: [entry], weight }: CandidateTable) =>
    weight >= best.weight / 4 &&
    metrics.fields(entry) > metrics.fields(table) &&
    entry
      .all()
      .slice(1, MOST_FIELDS_TRIED)
      .some((field) => pointsAt(metrics, field, identifiers))
  const tried = others.slice(0, MOST_LISTS_TRIED)
  return tried.find((other) => usesTable(other) || isLegendOf(metrics, best, other)) ?? best
}
