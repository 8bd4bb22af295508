import { fieldPathsOf } from '../../../shared/computed-columns'
import type { Mapping } from '../../../shared/mapping'
import { parseColumnPath, parseRecordPath } from '../../../shared/paths'
import { Labels } from '../survey/labels'
import type { PathNode } from '../survey/path-node'
import { UNDECLARED, uriOf } from '../tape/names'

/** The labels from the root to the elements that some labels find at any depth, if all those have one path. */
function onlyPlaceOf(steps: string[], document: PathNode, labels: Labels): string[] | null {
  const places: PathNode[] = []
  for (const unseen = [document]; unseen.length > 0 && places.length < 2; ) {
    const node = unseen.pop() as PathNode
    places.push(...steps.reduce((nodes, step) => nodes.flatMap((each) => labels.matches(each, step, true)), [node]))
    for (const child of node.elements) unseen.push(child)
  }
  return places.length === 1 ? labels.pathOf(places[0]).split('/').slice(1) : null
}

/**
 * Adds to a saved mapping what a table needs to go back to the same XML: the elements around a record that was given by
 * its name alone, and the namespaces that the mapping lacks. It has one for each prefix, but a file may bind a prefix,
 * or no prefix, anew further in.
 */
export function withWayBack(pinned: Mapping, document: PathNode): Mapping {
  if (pinned.record === null) return pinned
  const labels = new Labels(pinned.namespaces)
  const found: Record<string, string> = {}

  function follow(steps: string[]): void {
    const scope = new Map(Object.entries(pinned.namespaces))
    let node: PathNode | undefined = document
    let path = ''
    for (const [depth, label] of steps.entries()) {
      node = label === '*' ? node.elements[0] : labels.matches(node, label, depth < chain.length)[0]
      if (!node || node.isAttribute) return
      path += `/${label}`
      const prefix = label.slice(0, Math.max(label.indexOf(':'), 0))
      const uri = uriOf(node.name)
      if (uri !== (scope.get(prefix) ?? '') && !uri.startsWith(UNDECLARED)) {
        found[path] = uri
        if (prefix !== '' && !scope.has(prefix)) found[prefix] ??= uri
      }
      scope.set(prefix, uri)
    }
  }

  const { output } = pinned
  const [first, ...others] = parseRecordPath(pinned.record)
  const isRootless = !first.fromRoot && others.length === 0 && output.xmlRoot === null
  const place = isRootless && /^[ct]sv$/.test(output.format) ? onlyPlaceOf(first.labels, document, labels) : null
  const chain = place ? [...place.slice(0, -first.labels.length), ...first.labels] : first.labels
  const columns = first.fromRoot || place ? pinned.columns.filter(({ included }) => included) : []
  if (columns.length > 0) follow(chain)
  for (const path of columns.flatMap((column) => fieldPathsOf(column.path))) {
    const { up, steps } = parseColumnPath(path)
    if (typeof up === 'string') continue
    const start = typeof up === 'number' ? chain.slice(0, chain.length - up) : []
    follow([...start, ...steps.map(({ label }) => label)])
  }
  const xmlRoot = place ? chain.slice(0, -1).join('/') : output.xmlRoot
  return { ...pinned, output: { ...output, xmlRoot, xmlNamespaces: { ...found, ...output.xmlNamespaces } } }
}
