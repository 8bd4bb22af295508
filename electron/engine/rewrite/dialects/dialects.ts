import type { Notice } from '../../../../shared/notices'
import type { Name } from '../../tape/names'
import type { PathTable } from '../../tape/path-table'
import type { Tape } from '../../tape/tape'
import { TapeBuilder } from '../../tape/tape-builder'
import { CONTINUED, ENTRY, NEXT, PATH_MASK, UNCLOSED } from '../../tape/tape-layout'
import type { Dialect } from './dialect'
import { filemaker } from './filemaker'
import { plist } from './plist'
import { spreadsheet } from './spreadsheet'

const DIALECTS = new Map<Name, Dialect<unknown>>(
  [plist, spreadsheet, filemaker].map((dialect) => [dialect.root, dialect as Dialect<unknown>]),
)

export function bindsNext(paths: PathTable, path: number): boolean {
  const { names, parents, roots } = paths
  return DIALECTS.get(names[roots[path]])?.bindsNext(names[path], names[parents[path]]) ?? false
}

/** Whether a dialect says that an element is a row, whatever its weight. `names` lead from the root to it. */
export function isDialectRow(names: Name[]): boolean {
  return [...DIALECTS.values()].some(({ rows }) => rows?.root === names[0] && rows.name === names[2])
}

/** Rewrites the documents of a tape that are in a dialect. `state` is null unless one of them is open. */
export function applyDialects(
  tape: Tape,
  entry: unknown,
  isFinal = false,
): { tape: Tape; state: unknown; notices: Notice[] } {
  const dialectOf = (root: number) => DIALECTS.get(tape.paths.names[tape.words[root] & PATH_MASK])
  let any = false
  for (let root = ENTRY; root < tape.length && !any; root = tape.words[root + NEXT]) any = dialectOf(root) !== undefined
  if (!any) return { tape, state: null, notices: [] }

  const builder = new TapeBuilder(tape, isFinal)
  const notices = new Set<Notice>()
  let state: unknown = null
  for (const root of tape.children(0)) {
    const dialect = dialectOf(root)
    if (!dialect) builder.copy(root)
    const exit = dialect?.rewrite(builder, root, builder.has(root, CONTINUED) ? entry : null)
    state = dialect && builder.has(root, UNCLOSED) ? exit : null
    if (dialect?.notice) notices.add(dialect.notice)
  }
  return { tape: builder.finish(), state, notices: [...notices] }
}
