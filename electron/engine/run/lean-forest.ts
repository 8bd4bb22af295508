// The files of a batch differ most in what is not written: the optional fields around their records, and the types of
// their values. A forest without those takes less time to plan, and far more files can share its plan.
import { formulaText } from '../../../shared/computed-columns'
import type { Mapping, TableMapping } from '../../../shared/mapping'
import { OUTPUT_FORMATS } from '../../../shared/output-formats'
import { MOST_PATHS_WITH_FIXES } from '../../../shared/summary'
import type { ChosenTable } from '../plan/choose-tables'
import { isData } from '../plan/columns/found-paths'
import { type ForestTable, forestOf } from '../plan/forest'
import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'

/** The paths and names by which a mapping asks for particular columns. */
export function columnsNamedIn({ columns, show, filter, sort, transformsByName }: TableMapping): string[] {
  return [
    ...columns.map(({ path }) => path),
    ...show,
    ...[...filter.conditions, ...sort].map(({ column }) => ('path' in column ? column.path : column.name)),
    ...transformsByName.map(({ name }) => name),
  ]
}

/** In a format of text, only a formula takes notice of a column's type. */
function withoutTypes(table: ChosenTable): ChosenTable {
  const { mapping, nodes } = table
  if (!mapping.detectTypes || columnsNamedIn(mapping).some((path) => formulaText(path) !== null)) return table
  return { mapping: { ...mapping, detectTypes: false }, nodes }
}

function pathsWithValuesOutside(record: PathNode, node: PathNode): number {
  if (node === record) return 0
  let paths = node.filled > 0 && isData(node) ? 1 : 0
  for (const child of node.children.values()) paths += pathsWithValuesOutside(record, child)
  return paths
}

/** Whether a field from around the records could be a column, take a column's name, or be named in a `fix`. */
function needsParents([{ mapping, nodes }, ...further]: ChosenTable[], document: PathNode): boolean {
  const [record] = nodes
  if (further.length > 0 || nodes.length > 1 || mapping.everyNode || mapping.parents === 'all') return true
  if (mapping.parents === 'repeating' && record.chain.some((step) => step !== record && step.count > 1)) return true
  const { repeatChoices, hide, unwrap, markers } = mapping
  const named = [columnsNamedIn(mapping), Object.keys(repeatChoices), hide, unwrap, markers]
  return named.some((paths) => paths.length > 0) || pathsWithValuesOutside(record, document) <= MOST_PATHS_WITH_FIXES
}

/** As `forestOf` for one file, with only what decides the output and `RunOptions.outcomeOnly`'s summary. */
export function leanForestOf(
  chosen: ChosenTable[],
  mapping: Mapping,
  document: PathNode,
  labels: Labels,
  merged: boolean,
): ForestTable[] {
  const tables = OUTPUT_FORMATS[mapping.output.format].isText ? chosen.map(withoutTypes) : chosen
  return forestOf(tables, mapping, document, labels, merged || needsParents(tables, document))
}
