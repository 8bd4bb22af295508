import type { RowPlan } from '../plan/plan'
import type { Name } from '../tape/names'
import type { PathList } from '../tape/path-table'
import type { Tape } from '../tape/tape'
import { CONTINUED, ENTRY, HAS_TEXT, NEXT, PATH_MASK, SOURCE_END, UNCLOSED } from '../tape/tape-layout'
import type { RowBuilder, RowCounts, RowSink } from './row-builder'
import type { Scope } from './slots'
import { type Outline, outlineOfParent, outlineToTape } from './snapshot'
import { rolesOf } from './walk-records'

/** A parent that reaches past the block, with the fields that it has in all its blocks. */
export interface SpanningParent {
  chain: Name[]
  continued: boolean
  outline: Outline
  /** In the one block that counts its values as taken: the levels at which records anywhere in the file have it. */
  countedAt: number[]
}

export interface RowsRequest {
  file: string
  /** By table, the rows before the block. */
  bases: number[]
  parents: SpanningParent[]
  /** Records at the block's start that an earlier request has dealt with. */
  skip: number
}

export interface BlockRows extends RowCounts {
  taken: { paths: PathList; counts: number[] }
  /** The sink filled up, and the rest must be asked for with this `skip`. */
  resumeAt: number | null
  /** A record needed a spanning parent that the request did not have, or did not end on the tape. */
  incomplete: boolean
}

/** Makes the rows of the records that start in a block. `ownLength` and `limit` are as in `discoverBlock`. */
export function buildBlockRows(
  tape: Tape,
  ownLength: number,
  limit: number,
  plan: RowPlan,
  builder: RowBuilder,
  request: RowsRequest,
  sink: RowSink,
): BlockRows {
  const { heap, paths } = tape
  const { filler, levels } = builder
  const spanning = request.parents.map((parent) => ({
    ...parent,
    ...outlineToTape(heap, paths, parent.chain, parent.outline),
  }))
  const roles = rolesOf(plan.shape.records, paths)
  builder.begin(sink, request.file, request.bases, paths)

  const parentLevels = levels.flatMap((scope, level) => (scope && level > 0 ? [{ scope, level, entry: -1 }] : []))
  const open: number[] = []
  let records = 0
  let resumeAt: number | null = null
  let incomplete = false

  function fillParent(scope: Scope, entry: number, depth: number, counts: boolean): void {
    const head = tape.words[entry]
    const continued = (head & CONTINUED) !== 0
    let from = { tape, entry, counts }
    if (continued || (head & UNCLOSED) !== 0 || tape.words[entry + SOURCE_END] > limit) {
      const parent = spanning.find((each) => each.chain.length === depth && each.continued === continued)
      incomplete ||= !parent
      if (!parent) return
      from = { tape: parent.tape, entry: 0, counts: false }
    } else if ((head & HAS_TEXT) !== 0) {
      // The parent's own text must not take in that of its records.
      const chain = paths.list([head & PATH_MASK]).list.names.slice(1)
      const outline = outlineOfParent(tape, entry, [plan.shape.levels[open.length - depth + 1]])
      from = { tape: outlineToTape(heap, paths, chain, outline).tape, entry: 0, counts }
    }
    filler.fill(scope, from.tape, from.entry, from.counts)
  }

  /** Returns the entry after those that it took. */
  function addRecords(entry: number, end: number, kind: number): number {
    const skipped = records < request.skip
    for (let i = 0; i < parentLevels.length; i++) {
      const current = parentLevels[i]
      const depth = open.length - current.level + 1
      const parent = depth > 0 ? open[depth - 1] : 0
      if (parent === current.entry) continue
      current.entry = parent
      if (parent === 0) filler.clear(current.scope)
      else fillParent(current.scope, parent, depth, !skipped)
    }
    const { count, next } = skipped
      ? { count: 1, next: tape.words[entry + NEXT] }
      : builder.addRecords(tape, entry, end, kind)
    records += count
    return next
  }

  function descend(entry: number): void {
    const end = Math.min(tape.words[entry + NEXT], ownLength)
    for (let child = entry + ENTRY, next = 0; child < end && resumeAt === null; child = next) {
      next = tape.words[child + NEXT]
      const head = tape.words[child]
      const role = roles[head & PATH_MASK]
      if (role === null) continue
      if (role.record < 0) {
        open.push(child)
        descend(child)
        open.pop()
      } else if ((head & (CONTINUED | UNCLOSED)) !== 0) incomplete ||= (head & CONTINUED) === 0
      else if (sink.full) resumeAt = records
      else next = addRecords(child, end, role.record)
    }
  }

  for (const parent of request.skip === 0 ? spanning : []) {
    for (const { scope, level } of parentLevels)
      if (parent.countedAt.includes(level)) filler.fill(scope, parent.tape, 0)
  }
  descend(0)
  const counts = heap.words.subarray(filler.taken / 4, filler.taken / 4 + roles.length)
  const { list, indexes } = paths.list([...counts.keys()].filter((path) => counts[path] > 0))
  const taken = { paths: list, counts: [...indexes.keys()].map((path) => counts[path]) }
  return { ...builder.counts, taken, resumeAt, incomplete }
}
