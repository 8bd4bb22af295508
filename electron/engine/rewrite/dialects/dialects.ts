import type { Name } from '../../tape/names'
import { TapeBuilder } from '../../tape/tape-builder'
import { CONTINUED, ENTRY, NEXT, PATH_MASK, UNCLOSED } from '../../tape/tape-layout'
import type { Rewriter } from '../rewriter'
import type { Dialect } from './dialect'
import { filemaker } from './filemaker'
import { plist } from './plist'
import { spreadsheet } from './spreadsheet'

const DIALECTS = new Map<Name, Dialect<unknown>>(
  [plist, spreadsheet, filemaker].map((dialect) => [dialect.root, dialect as Dialect<unknown>]),
)

/** Whether a root element, as it is in the file, is a dialect's. */
export function isDialectRoot(name: Name): boolean {
  return DIALECTS.has(name)
}

/** The same, of a root element that has been rewritten. */
export function isRewrittenRoot(name: Name): boolean {
  return [...DIALECTS.values()].some(({ root, rows }) => (rows?.root ?? root) === name)
}

/** Whether a dialect says that an element is a row, whatever its weight. `names` lead from the root to it. */
export function isDialectRow(names: Name[]): boolean {
  return [...DIALECTS.values()].some(({ rows }) => rows?.root === names[0] && rows.name === names[2])
}

/** Rewrites the documents of a tape that are in a dialect. Its state is null unless one of them is open. */
export const dialects: Rewriter<unknown> = {
  bindsNext({ names, parents, roots }, path) {
    return DIALECTS.get(names[roots[path]])?.bindsNext(names[path], names[parents[path]]) ?? false
  },
  apply(tape, entry, _, { isFinal, notices }) {
    const dialectOf = (root: number) => DIALECTS.get(tape.paths.names[tape.words[root] & PATH_MASK])
    let any = false
    for (let root = ENTRY; root < tape.length && !any; root = tape.words[root + NEXT])
      any = dialectOf(root) !== undefined
    if (!any) return { tape, state: null }

    const builder = new TapeBuilder(tape, isFinal)
    let state: unknown = null
    for (const root of tape.children(0)) {
      const dialect = dialectOf(root)
      if (!dialect) builder.copy(root)
      const exit = dialect?.rewrite(builder, root, builder.has(root, CONTINUED) ? entry : null)
      state = dialect && builder.has(root, UNCLOSED) ? exit : null
      if (dialect?.notice) notices.add(dialect.notice)
    }
    return { tape: builder.finish(), state }
  },
}
