import { usageError } from '../../../shared/errors'
import { remembered } from '../../../shared/remembered'
import { uniqueName } from '../../../shared/unique-names'
import { type Aliases, aliasOf } from '../readers/xml/lexicon'
import { localOf, UNDECLARED, uriOf } from '../tape/names'
import type { PathNode } from './path-node'

interface Siblings {
  labels: Map<PathNode, string>
  byLocal: Map<string, PathNode[]>
}

const split = remembered((label): { prefix: string; local: string } => {
  const [, at, prefix = '', local] = /^(@?)(?:([^:]+):(?=[^:]+$))?(.*)$/s.exec(label) as string[]
  return { prefix, local: at + local }
})

function labelOf(node: PathNode, prefix: string): string {
  return `${node.isAttribute ? '@' : ''}${prefix ? `${prefix}:` : ''}${localOf(node.name)}`
}

/**
 * Goes between paths as people write them and the survey's nodes. A name is its namespace and local part; prefixes
 * are only for show, and one is invented where two siblings would look the same.
 */
export class Labels {
  private readonly given: Map<string, string>
  private readonly siblings = new Map<PathNode, Siblings>()
  /** What the prefixes of the labels handed out stand for. */
  private readonly used = new Map<string, string>()

  /** `aliases` are those of a merge, by which the mapping's namespaces may have been read as others. */
  constructor(
    namespaces: Record<string, string>,
    private readonly aliases: Aliases = [],
  ) {
    this.given = new Map(Object.entries(namespaces))
  }

  get namespaces(): Record<string, string> {
    return Object.fromEntries([...this.given, ...[...this.used].filter(([prefix]) => !this.given.has(prefix))])
  }

  of(parent: PathNode, child: PathNode): string {
    const label = this.siblingsOf(parent).labels.get(child) ?? localOf(child.name)
    const uri = uriOf(child.name)
    const { prefix } = split(label)
    if (uri !== '' && !uri.startsWith(UNDECLARED) && !this.used.has(prefix)) this.used.set(prefix, uri)
    return label
  }

  /** From the root. */
  pathOf(node: PathNode): string {
    return node.chain.map((step) => `/${this.of(step.parent as PathNode, step)}`).join('')
  }

  /**
   * The children that a label may mean: more than one when it is ambiguous. Among columns, `title` must not stand in
   * for a `media:title` that the mapping also knows. A record path is kept as the user typed it, so there it may.
   */
  matches(parent: PathNode, label: string, isRecordPath = false): PathNode[] {
    const { prefix, local } = split(label)
    const { labels, byLocal } = this.siblingsOf(parent)
    const named = byLocal.get(local) ?? []
    const written = named.filter((node) => labels.get(node) === label)
    if (written.length > 0) return written
    const uri = this.given.get(prefix)
    const inNamespace = (wanted?: string) => named.filter((node) => uriOf(node.name) === wanted)
    const meant = inNamespace(uri)
    if (meant.length === 0 && uri !== undefined) meant.push(...inNamespace(aliasOf(this.aliases, uri, local)))
    const known = (node: PathNode) => [...this.given.values()].includes(uriOf(node.name))
    if (meant.length > 0 || prefix !== '') return meant
    const unknown = named.filter((node) => !known(node))
    return isRecordPath && unknown.length === 0 ? named : unknown
  }

  find(parent: PathNode, label: string, isRecordPath = false): PathNode | undefined {
    const found = this.matches(parent, label, isRecordPath)
    if (found.length > 1) {
      throw usageError(
        `"${label}" could mean ${found.map((node) => this.of(parent, node)).join(' or ')}. Add the prefix.`,
      )
    }
    return found[0]
  }

  private siblingsOf(parent: PathNode): Siblings {
    let siblings = this.siblings.get(parent)
    if (siblings?.labels.size === parent.children.size) return siblings
    siblings = { labels: new Map(), byLocal: new Map() }
    for (const child of parent.children.values()) {
      const local = (child.isAttribute ? '@' : '') + localOf(child.name)
      siblings.byLocal.set(local, [...(siblings.byLocal.get(local) ?? []), child])
    }
    for (const same of siblings.byLocal.values()) this.labelApart(same, siblings.labels)
    // Where names are data, tens of thousands of parents may have one child each.
    if (parent.children.size > 1) this.siblings.set(parent, siblings)
    return siblings
  }

  /** Labels the siblings that share a local name. Those that the mapping has a prefix for choose first. */
  private labelApart(same: PathNode[], labels: Map<PathNode, string>): void {
    if (same.length === 1 && this.given.size === 0) {
      labels.set(same[0], labelOf(same[0], same[0].prefix))
      return
    }
    const preferred = same.map((node) => {
      const uri = uriOf(node.name)
      if (this.given.get(node.prefix) === uri) return { node, prefix: node.prefix, rank: 0 }
      const given = [...this.given].find(([prefix, known]) => known === uri && (prefix !== '' || !node.isAttribute))
      return { node, prefix: given?.[0] ?? node.prefix, rank: given ? 0 : uri === '' ? 1 : 2 }
    })
    const taken = new Set<string>()
    for (const { node, prefix: wanted } of preferred.sort((a, b) => a.rank - b.rank)) {
      const prefix = uniqueName(
        wanted,
        (each) => taken.has(each),
        (stem, count) => `${stem || 'ns'}${count}`,
      )
      taken.add(prefix)
      labels.set(node, labelOf(node, prefix))
    }
  }
}
