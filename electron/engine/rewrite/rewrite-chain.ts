import type { Rewrite } from '../../../shared/rewrites'
import { DOCUMENT, type PathTable } from '../tape/path-table'
import type { Tape } from '../tape/tape'
import { dialects, isDialectRoot } from './dialects/dialects'
import { logLines } from './log-lines'
import { openXml } from './open-xml'
import { pairLists } from './pair-lists'
import { pairNames } from './pair-names'
import { type RewriteContext, type Rewriter, RewriteTally } from './rewriter'

/** What the rewriters carry from one block to the next: plain data, which is empty at the start of a file. */
export interface RewriteState {
  /** Null unless a document in a dialect is open. It differs from block to block, so threads cannot guess it. */
  dialect: unknown
  /** For each of the mapping's rewrites. */
  carried: unknown[]
}

function rewriterFor(rewrite: Rewrite): Rewriter<unknown> {
  switch (rewrite.kind) {
    case 'log-lines':
      return logLines
    case 'open-xml':
      return openXml(rewrite.path)
    case 'pair':
      return pairLists(rewrite.parent, rewrite.lists)
    case 'pair-names':
      return pairNames(rewrite.names, rewrite.values)
  }
}

export function pairsByPosition({ kind }: Rewrite): boolean {
  return kind === 'pair' || kind === 'pair-names'
}

/** All that is done to a tape after it is read: the dialects, which are always on, and the mapping's rewrites. */
export class RewriteChain {
  /** Equal for chains that do the same. */
  readonly key: string
  readonly readsLogLines: boolean
  private readonly rewriters: Rewriter<unknown>[]
  private readonly pairs: boolean

  constructor(rewrites: Rewrite[]) {
    this.key = JSON.stringify(rewrites)
    this.rewriters = rewrites.map(rewriterFor)
    this.readsLogLines = this.rewriters.includes(logLines)
    this.pairs = rewrites.some(pairsByPosition)
  }

  /** `path` is as in the file. What a rewrite renames or opens lies whole in its block, so later ones need not say. */
  bindsNext(paths: PathTable, path: number): boolean {
    // A dialect does rename elements that reach past a block, so to pair its lists the document is held whole.
    if (this.pairs && isDialectRoot(paths.names[paths.roots[path]])) return paths.parents[path] !== DOCUMENT
    return dialects.bindsNext(paths, path) || this.rewriters.some((rewriter) => rewriter.bindsNext(paths, path))
  }

  apply(source: Tape, entry: RewriteState, context: RewriteContext) {
    const tallies = this.rewriters.map(() => new RewriteTally())
    const exit: RewriteState = { dialect: null, carried: [] }
    let tape = source
    const run = (rewriter: Rewriter<unknown>, state: unknown, tally: RewriteTally) => {
      const result = rewriter.apply(tape, state ?? null, tally, context)
      tape = result.tape
      return result.state
    }
    // The text of a log is taken first, because no other rewriter keeps it.
    const log = this.rewriters.indexOf(logLines)
    if (log >= 0) exit.carried[log] = run(logLines, entry.carried[log], tallies[log])
    exit.dialect = run(dialects, entry.dialect, new RewriteTally())
    for (const [index, rewriter] of this.rewriters.entries()) {
      if (index !== log) exit.carried[index] = run(rewriter, entry.carried[index], tallies[index])
    }
    return { tape, exit, tallies }
  }
}

export const NO_REWRITES = new RewriteChain([])
let latest = NO_REWRITES

/** Every block of a file brings the same list. */
export function chainOf(rewrites: Rewrite[]): RewriteChain {
  if (JSON.stringify(rewrites) !== latest.key) latest = new RewriteChain(rewrites)
  return latest
}
