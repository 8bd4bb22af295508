import { usageError } from '../../../shared/errors'
import { type PathStep, parseColumnPath } from '../../../shared/paths'
import type { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import type { RecordView } from './find-records'

export interface RelativePath {
  level: number
  steps: PathStep[]
}

/** Reads a column's path. One that starts at the root, as in the list of what is left out, is made relative. */
export function relativePath(path: string, view: RecordView, labels: Labels): RelativePath {
  const { up, steps } = parseColumnPath(path)
  if (up !== null) return { level: up, steps }
  const shared = view.nodes.map(({ chain }) => {
    const leaves = chain.findIndex(
      (node, i) => !steps[i] || !labels.matches(node.parent as PathNode, steps[i].label).includes(node),
    )
    return { length: leaves < 0 ? chain.length : leaves, depth: chain.length }
  })
  const best = shared.reduce((a, b) => (b.length > a.length ? b : a))
  if (best.length === 0) throw usageError(`The path ${path} does not start with the file's root element.`)
  return { level: best.depth - best.length, steps: steps.slice(best.length) }
}
