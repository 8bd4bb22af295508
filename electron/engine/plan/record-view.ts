import { printColumnPath } from '../../../shared/paths'
import { mergeNodes, PathNode } from '../survey/path-node'
import { localOf } from '../tape/names'
import type { Boundaries } from './boundaries'

/** An element that a table takes fields from: its record, or one that lies around the record. */
export interface Level {
  /** How many `..` lead to it, or the name after `ancestor::`. */
  up: number | string
  /** What the paths of its fields start with; empty for the record. */
  path: string
  /** For each of the view's `nodes`, the element itself, if that record has one. */
  elements: (PathNode | undefined)[]
  /** Their fields as one tree, less the children that hold the table's records, and less other tables. */
  node: PathNode
  /** Its fields are listed as columns, included or not. Those of another level can only be asked for by path. */
  offered: boolean
}

export interface ViewOptions {
  /** See `TableMapping.everyNode`. */
  everyNode: boolean
  boundaries: Boundaries
  /** Whether an element's fields are offered to the records in it. Where one is not, no outer one is. */
  offers(ancestor: PathNode): boolean
}

/** A file's structure as seen from one table's records. */
export class RecordView {
  readonly path: string
  /** Every path that is a record. */
  readonly nodes: PathNode[]
  /** The record first. Those that are offered from the start follow, nearest first. */
  readonly levels: Level[] = []
  readonly boundaries: Boundaries
  /** Other tables, or other records of this one, lie inside its records. */
  readonly holdsTables: boolean
  /** For each record, the elements around it, nearest first. */
  private readonly ancestors: PathNode[][]
  private readonly holdsRecords: Set<PathNode>

  constructor(path: string, nodes: PathNode[], { everyNode, boundaries, offers }: ViewOptions) {
    this.path = path
    this.nodes = nodes
    this.boundaries = boundaries
    this.holdsTables = nodes.some((node) => boundaries.holdsCut(node))
    this.ancestors = nodes.map((node) => node.chain.reverse().slice(1))
    this.holdsRecords = new Set([...nodes, ...this.ancestors.flat()])
    const own = nodes.map((node) => boundaries.prune(node))
    this.levels.push({
      up: 0,
      path: '',
      elements: nodes,
      node: own.length === 1 ? own[0] : mergeNodes(own),
      offered: true,
    })

    let chains = this.ancestors
    for (let distance = 1; chains.length > 0; distance++) {
      chains = chains.filter((chain) => distance <= chain.length && offers(chain[distance - 1]))
      const ups = new Set(chains.map((chain) => (everyNode ? localOf(chain[distance - 1].name) : distance)))
      for (const up of ups) this.levels[this.levelOf(up)].offered = true
    }
  }

  /** The index of a level, which is added if it is new. */
  levelOf(up: number | string): number {
    const name = typeof up === 'string' ? up.replace(/^.*:/, '') : up
    const known = this.levels.findIndex((level) => level.up === name)
    if (known >= 0) return known
    const elements = this.ancestors.map((chain) =>
      typeof name === 'number' ? chain[name - 1] : chain.find((ancestor) => localOf(ancestor.name) === name),
    )
    const path = printColumnPath({ up: name, steps: [] })
    return this.levels.push({ up: name, path, elements, node: this.fieldsOf(elements), offered: false }) - 1
  }

  private fieldsOf(elements: (PathNode | undefined)[]): PathNode {
    const distinct = [...new Set(elements)].filter((element) => element !== undefined)
    if (distinct.length === 0) return new PathNode('', '', null)
    const children = distinct.flatMap((element) => [...element.children.values()])
    const skip = new Set(children.filter((child) => this.holdsRecords.has(child)).map((child) => child.name))
    return mergeNodes(
      distinct.map((element) => this.boundaries.prune(element)),
      skip,
    )
  }
}
