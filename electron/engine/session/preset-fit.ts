import { fieldPathsOf } from '../../../shared/computed-columns'
import { RowanError } from '../../../shared/errors'
import { formulaAt } from '../../../shared/formula/references'
import { type Mapping, type TableMapping, tablesOf } from '../../../shared/mapping'
import type { PresetFit } from '../../../shared/table'
import { guessRecord } from '../guess/candidates'
import { Boundaries } from '../plan/boundaries'
import { matchRecords } from '../plan/match-records'
import { RecordView } from '../plan/record-view'
import { relativePath } from '../plan/relative-path'
import { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'

function fitOfTable({ record, everyNode, columns }: TableMapping, document: PathNode, labels: Labels): PresetFit {
  const inFormulas = new Set(columns.flatMap(({ path }) => formulaAt(path)?.names ?? []))
  const fields = columns
    .filter(({ included, name, path }) => included || inFormulas.has(name ?? path))
    .map(({ path }) => fieldPathsOf(path))
    .filter((paths) => paths.length > 0)
  const unfit = { recordFound: false, columnsFound: 0, columnsMissing: fields.length }
  if (document.children.size === 0) return unfit
  try {
    const path = record ?? guessRecord(document, labels)
    const nodes = matchRecords(document, path, labels, everyNode)
    if (nodes.length === 0) return unfit
    const view = new RecordView(path, nodes, { everyNode, boundaries: new Boundaries([]), offers: () => true })
    const isThere = (field: string) => {
      const { level, steps } = relativePath(field, view, labels)
      const start = view.levels[level].node
      return steps.reduce<PathNode | undefined>(
        (node, step) => node && labels.matches(node, step.label)[0],
        start.count > 0 ? start : undefined,
      )
    }
    const columnsFound = fields.filter((paths) => paths.some(isThere)).length
    return { recordFound: true, columnsFound, columnsMissing: fields.length - columnsFound }
  } catch (error) {
    if (!(error instanceof RowanError)) throw error
    return unfit
  }
}

/** Goes by the structure alone, so it reads nothing. The columns are those of all the mapping's tables. */
export function fitOf(mapping: Mapping, document: PathNode): PresetFit {
  const labels = new Labels(mapping.namespaces)
  const fits = tablesOf(mapping).map((table) => fitOfTable(table, document, labels))
  const sum = (key: 'columnsFound' | 'columnsMissing') => fits.reduce((total, fit) => total + fit[key], 0)
  return { recordFound: fits[0].recordFound, columnsFound: sum('columnsFound'), columnsMissing: sum('columnsMissing') }
}
