import { usageError } from '../../../shared/errors'
import { type PathStep, parseColumnPath } from '../../../shared/paths'
import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import type { RecordView } from './record-view'

export interface RelativePath {
  /** An index in `RecordView.levels`. */
  level: number
  steps: PathStep[]
}

/** Reads a column's path. One that starts at the root, as in the list of what is left out, is made relative. */
export function relativePath(path: string, view: RecordView, labels: Labels): RelativePath {
  const { up, steps } = parseColumnPath(path)
  if (up !== null) return { level: view.levelOf(up), steps }
  const shared = view.nodes.map(({ chain }, record) => {
    const leaves = chain.findIndex(
      (node, i) => !steps[i] || !labels.matches(node.parent as PathNode, steps[i].label).includes(node),
    )
    return { length: leaves < 0 ? chain.length : leaves, chain, record }
  })
  const { length, chain, record } = shared.reduce((a, b) => (b.length > a.length ? b : a))
  if (length === 0) throw usageError(`The path ${path} does not start with the file's root element.`)
  const known = view.levels.findIndex(({ elements }) => elements[record] === chain[length - 1])
  return { level: known >= 0 ? known : view.levelOf(chain.length - length), steps: steps.slice(length) }
}

export function childPath(path: string, label: string): string {
  return path === '' ? label : `${path}/${label}`
}

/** Whether a path leads into an element that has become a table of its own. */
export function leadsIntoOtherTable({ level, steps }: RelativePath, view: RecordView, labels: Labels): boolean {
  let nodes = view.levels[level].elements.filter((element) => element !== undefined)
  for (const { label } of steps) {
    nodes = [...new Set(nodes)].flatMap((node) => labels.matches(node, label))
    if (nodes.length > 0 && nodes.every((node) => view.boundaries.isCut(node))) return true
  }
  return false
}
