import { type Aliases, aliasOf } from '../readers/xml/lexicon'
import { localOf, makeName, uriOf } from '../tape/names'
import type { PathNode } from './path-node'

const withoutVersion = (uri: string) => uri.replace(/[\d.]+/g, '')

/**
 * Pairs the namespaces of a file that is to be merged with those that earlier files have in their place. A whole
 * namespace is paired where the two differ only in their numbers, or where one of two roots has none. Single elements
 * are paired where one side has a namespace on only part of the tree, as in `<os><o xmlns="urn:x">`.
 */
export function namespaceVersions(earlier: PathNode, file: PathNode): Aliases {
  const names = new Set(file.all().flatMap((node) => node.elements.map(({ name }) => name)))
  const uris = new Set([...names].map(uriOf))
  const aliases: Aliases = []
  /** These have been found in earlier files as they are now read, which a later alias must not undo. */
  const settled = new Set<string>()
  const readAs = (name: string) => makeName(aliasOf(aliases, uriOf(name), localOf(name)), localOf(name), false)

  function pairNamespace({ name }: PathNode, namesakes: PathNode[], isRoot: boolean): PathNode | undefined {
    const uri = uriOf(name)
    if (aliases.some(([own, , local]) => own === uri && local === undefined) || (uri === '' && !isRoot)) return
    const same = namesakes.find((namesake) => {
      const other = uriOf(namesake.name)
      const alike = withoutVersion(other) === withoutVersion(uri) || (isRoot && (uri === '' || other === ''))
      return alike && !uris.has(other)
    })
    if (same) aliases.push([uri, uriOf(same.name)])
    return same
  }

  function pairElement({ name }: PathNode, namesakes: PathNode[]): PathNode | undefined {
    if (settled.has(name)) return
    const same = namesakes.find((other) => [name, readAs(name), other.name].some((each) => uriOf(each) === ''))
    // A file that has both names tells them apart.
    if (!same || (same.name !== name && names.has(same.name))) return
    aliases.unshift([uriOf(name), uriOf(same.name), localOf(name)])
    return same
  }

  function walk(known: PathNode, node: PathNode): void {
    const sharesChildren = node.elements.some(({ name }) => known.children.has(readAs(name)))
    for (const child of node.elements) {
      let same = known.children.get(readAs(child.name))
      if (!same) {
        const namesakes = known.elements.filter(({ name }) => localOf(name) === localOf(child.name))
        // Among fields that agree, `link` and `atom:link` are two fields.
        const isLoneField = sharesChildren && child.elements.length === 0
        same =
          pairNamespace(child, namesakes, node === file) ?? (isLoneField ? undefined : pairElement(child, namesakes))
      }
      if (!same) continue
      settled.add(child.name)
      walk(same, child)
    }
  }

  walk(earlier, file)
  return aliases
}
