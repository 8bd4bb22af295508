import { fieldPathsOf } from '../../../shared/computed-columns'
import type { Mapping } from '../../../shared/mapping'
import { parseColumnPath, parseRecordPath } from '../../../shared/paths'
import { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { UNDECLARED, uriOf } from '../tape/names'

/**
 * A saved mapping has one namespace for each prefix, but a file may bind a prefix, or no prefix, anew further in. This
 * notes those places among the ones that the columns lead through, so that the table can go back to the same XML.
 */
export function withInnerNamespaces(pinned: Mapping, document: PathNode): Mapping {
  if (pinned.record === null || Object.keys(pinned.namespaces).length === 0) return pinned
  const labels = new Labels(pinned.namespaces)
  const found: Record<string, string> = {}

  function follow(steps: string[]): void {
    const scope = new Map(Object.entries(pinned.namespaces))
    let node: PathNode | undefined = document
    let path = ''
    for (const label of steps) {
      node = label === '*' ? node.elements[0] : labels.matches(node, label)[0]
      if (!node || node.isAttribute) return
      path += `/${label}`
      const prefix = label.slice(0, Math.max(label.indexOf(':'), 0))
      const uri = uriOf(node.name)
      if (uri !== (scope.get(prefix) ?? '') && !uri.startsWith(UNDECLARED)) found[path] = uri
      scope.set(prefix, uri)
    }
  }

  const [{ fromRoot, labels: chain }] = parseRecordPath(pinned.record)
  const columns = fromRoot ? pinned.columns.filter(({ included }) => included) : []
  for (const path of columns.flatMap((column) => fieldPathsOf(column.path))) {
    const { up, steps } = parseColumnPath(path)
    if (typeof up === 'string') continue
    const start = typeof up === 'number' ? chain.slice(0, chain.length - up) : []
    follow([...start, ...steps.map(({ label }) => label)])
  }
  if (Object.keys(found).length === 0) return pinned
  return { ...pinned, output: { ...pinned.output, xmlNamespaces: { ...found, ...pinned.output.xmlNamespaces } } }
}
