import type { Aliases } from '../xml/lexicon'
import { isAttribute, localOf, makeName, uriOf } from '../xml/names'
import type { PathNode } from './path-node'

const withoutVersion = (uri: string) => uri.replace(/[\d.]+/g, '')

/**
 * Pairs each namespace of a file that is to be merged with the one that earlier files have in its place, where the
 * two differ only in their numbers. A root without a namespace pairs with any.
 */
export function namespaceVersions(earlier: PathNode, file: PathNode): Aliases {
  const pairs = new Map<string, string>()
  const usesOwn = (uri: string) => file.all().some((node) => !isAttribute(node.name) && uriOf(node.name) === uri)

  function walk(known: PathNode, node: PathNode): void {
    for (const child of node.elements) {
      const [uri, local] = [uriOf(child.name), localOf(child.name)]
      let same = known.children.get(pairs.has(uri) ? makeName(pairs.get(uri) as string, local, false) : child.name)
      if (!same && !pairs.has(uri) && (uri !== '' || node === file)) {
        same = known.elements.find(({ name }) => {
          const other = uriOf(name)
          const alike = withoutVersion(other) === withoutVersion(uri) || (node === file && (uri === '' || other === ''))
          return localOf(name) === local && alike && !usesOwn(other)
        })
        if (same) pairs.set(uri, uriOf(same.name))
      }
      if (same) walk(same, child)
    }
  }

  walk(earlier, file)
  return [...pairs]
}
