import { isComputedPath } from '../../../shared/computed-columns'
import { RowanError } from '../../../shared/errors'
import type { Mapping } from '../../../shared/mapping'
import type { PresetFit } from '../../../shared/table'
import { guessRecord } from '../guess/candidates'
import { viewRecords } from '../plan/find-records'
import { relativePath } from '../plan/relative-path'
import { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'

/** Goes by the structure alone, so it reads nothing. */
export function fitOf(mapping: Mapping, document: PathNode): PresetFit {
  const fields = mapping.columns.filter(({ path, included }) => included && !isComputedPath(path))
  const unfit = { recordFound: false, columnsFound: 0, columnsMissing: fields.length }
  if (document.children.size === 0) return unfit
  try {
    const labels = new Labels(mapping.namespaces)
    const view = viewRecords(document, mapping.record ?? guessRecord(document, labels), labels, () => '')
    const columnsFound = fields.filter(({ path }) => {
      const { level, steps } = relativePath(path, view, labels)
      return steps.reduce<PathNode | undefined>(
        (node, step) => node && labels.matches(node, step.label)[0],
        view.levels[level],
      )
    }).length
    return { recordFound: true, columnsFound, columnsMissing: fields.length - columnsFound }
  } catch (error) {
    if (!(error instanceof RowanError)) throw error
    return unfit
  }
}
