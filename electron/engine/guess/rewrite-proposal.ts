import type { Rewrite } from '../../../shared/rewrites'
import type { Suggestion } from '../../../shared/table'
import type { RewriteCounts } from '../rewrite/rewriter'
import type { PathNode } from '../survey/path-node'
import { localOf, wordsOfName } from '../tape/names'

/** The survey of the start of a file. */
export interface Sample {
  document: PathNode
  /** The elements that go on past its end. */
  unfinished: Set<PathNode>
  /** The whole file is within the limit for an element that is read whole. */
  isSmall: boolean
}

/** A rewrite that the survey speaks for. Counts cannot show order or damage, so it is tried on the sample first. */
export interface Proposal {
  rewrite: Rewrite
  suggestion: Omit<Suggestion, 'applied'>
  /** Whether it is right, given what it met and the survey of the sample as it rewrote it. */
  holds(counts: RewriteCounts, rewritten: PathNode): boolean
  /** Set if the signs are so strong that the user should hear why, when misfits keep it from holding. */
  nearMiss?: { code: string; message(misfits: number): string }
}

export function stepOf(node: PathNode): string {
  return `${node.isAttribute ? '@' : ''}${localOf(node.name)}`
}

/** As a rewrite names it. */
export function pathOf(node: PathNode): string {
  return node.chain.map((step) => `/${stepOf(step)}`).join('')
}

export function nameOf(node: PathNode): string {
  return wordsOfName(node.name)
}
