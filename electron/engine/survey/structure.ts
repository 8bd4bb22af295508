import { LIMITS } from '../../../shared/limits'
import { tooManyPaths } from '../tape/path-table'
import type { BlockCounts } from './count-block'
import * as counts from './count-layout'
import { PathNode } from './path-node'
import { MOST_EXAMPLES, SAMPLE_SIZE } from './value-sample'

/** Past this many paths the samples are short, so that a very wide file stays small in memory. */
const FULLY_SAMPLED = 4096
const SHORT_SAMPLE = 16

/** The tree of a file's paths with their counts, whatever the record may be. Blocks are added in order. */
export class Structure {
  readonly document = new PathNode('', '', null)
  /** The hashes of the paths that need no more samples. */
  readonly sampled = new Set<number>()
  private readonly quotas = new Map<PathNode, number>()
  private blocks = 0

  /** How many paths there are. */
  get size(): number {
    return this.quotas.size
  }

  add(block: BlockCounts): void {
    const nodes = this.nodesFor(block)
    // An ordinal in the block counts on from the instances before it, so the counts are raised last.
    for (let index = 1; index < nodes.length; index++)
      this.addRuns(nodes[index], block.numbers.subarray(index * counts.STRIDE))
    const { samples, examples, examplePlaces } = block
    for (let at = 0; at < samples.length; at += 3) this.addSample(nodes[samples[at]], samples[at + 1], samples[at + 2])
    for (const [at, text] of examples.entries())
      this.addExample(nodes[examplePlaces[2 * at]], text, examplePlaces[2 * at + 1])
    for (let index = 1; index < nodes.length; index++) {
      const node = nodes[index]
      const at = index * counts.STRIDE
      node.count += block.numbers[at + counts.COUNT]
      node.bytes += block.numbers[at + counts.BYTES]
      for (let kind = 0; kind < 8; kind++) node.kinds[kind] += block.numbers[at + kind]
      node.spelling = block.spellings[index]
      node.lastBlock = this.blocks
      if (node.isAttribute) Object.assign(node, { parentCount: node.count, maxOccurs: 1 })
    }
    for (const { index, kind, continued } of block.edges) {
      const node = nodes[index]
      if (continued) {
        node.kinds[node.openKind]--
        node.kinds[node.openKind | kind]++
      }
      node.openKind = continued ? node.openKind | kind : kind
    }
    this.blocks++
  }

  private nodesFor({ paths, prefixes }: BlockCounts): PathNode[] {
    const nodes = [this.document]
    for (let index = 1; index < paths.names.length; index++) {
      const parent = nodes[paths.parents[index]]
      const name = paths.names[index]
      let node = parent.children.get(name)
      if (!node) {
        if (this.quotas.size === LIMITS.paths) throw tooManyPaths()
        node = new PathNode(name, prefixes[index], parent)
        node.firstBlock = this.blocks
        parent.addChild(node)
        this.quotas.set(node, this.quotas.size < FULLY_SAMPLED ? SAMPLE_SIZE : SHORT_SAMPLE)
      }
      nodes.push(node)
    }
    return nodes
  }

  private addRuns(node: PathNode, numbers: Int32Array): void {
    const runs = numbers[counts.RUNS]
    if (runs === 0) return
    const base = node.parent?.count ?? 0
    const carried = base + numbers[counts.FIRST_ORDINAL] === node.lastOrdinal ? node.lastRun : 0
    node.parentCount += carried > 0 ? runs - 1 : runs
    node.maxOccurs = Math.max(node.maxOccurs, numbers[counts.LONGEST_RUN], carried + numbers[counts.FIRST_RUN])
    node.lastRun = numbers[counts.LAST_RUN] + (runs === 1 ? carried : 0)
    node.lastOrdinal = base + numbers[counts.LAST_ORDINAL]
  }

  /** Only from the instances that are sampled wherever the blocks are cut; of a root element, that is the first. */
  private addExample(node: PathNode, text: string, position: number): void {
    const quota = node.parent === this.document ? 1 : (this.quotas.get(node) as number)
    if (node.count + position < quota && node.examples.length < MOST_EXAMPLES)
      node.examples = node.examples.concat(text)
  }

  private addSample(node: PathNode, value: number, ordinal: number): void {
    const full = 2 * (this.quotas.get(node) as number)
    const siblings = (node.parent?.parent?.count ?? 0) + ordinal
    // A first `push` makes room for many, and where names are data most paths have one value.
    if (node.samples.length === 0) node.samples = [value, siblings]
    else if (node.samples.length < full) node.samples.push(value, siblings)
    if (node.samples.length === full) this.sampled.add(node.hash)
  }
}
