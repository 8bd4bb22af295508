import type { RowPlan } from '../plan/plan'
import type { Name } from '../tape/names'
import type { PathList } from '../tape/path-table'
import type { Tape } from '../tape/tape'
import { CONTINUED, HAS_TEXT, NEXT, PATH_MASK } from '../tape/tape-layout'
import { FileCursor } from './file-cursor'
import { Roles } from './roles'
import type { RecordRows, RowBuilder, RowSink } from './row-builder'
import { type OpenRow, RowIds, type RowsBefore } from './row-ids'
import type { Scope } from './slots'
import { chainOf, type Snapshot, snapshotOfParent, snapshotOfRecord, snapshotToTape, wholeOf } from './snapshot'
import type { TableCounts } from './table-rows'
import { RecordWalk, STOP, type TapeBlock } from './walk-records'

/** An element that reaches past the block, with the fields that it has in all its blocks. */
export interface SpanningFields {
  chain: Name[]
  /** Whether it began before the block; null when that is not known, as in a speculative pass. */
  continued: boolean | null
  asRecord: Snapshot | null
  asParent: Snapshot | null
  /** Where records anywhere in the file have it as a parent. The block that it begins in counts its values as taken. */
  parentOf: { table: number; level: number }[]
}

export interface RowsRequest {
  /** The name of the block's file, or of each file of a bundle. */
  files: string[]
  before: RowsBefore
  /** Ids are written as placeholders, for the writer to fill in. */
  defersIds: boolean
  spanning: SpanningFields[]
  /** The records before this entry were dealt with by an earlier request. */
  from: number
}

export interface BlockRows {
  /** By table. */
  counts: TableCounts[]
  openRows: OpenRow[]
  taken: { paths: PathList; counts: number[] }
  /** The sink filled up, and the rest must be asked for with this `from`. */
  resumeAt: number | null
  /** A record needed a spanning element that the request did not have, or did not end on the tape. */
  incomplete: boolean
}

/** A level of a table that has columns, and the element that those were last filled from. */
interface ParentCells {
  scope: Scope
  level: number
  depths: number[]
  entry: number
}

/** Makes the rows of the records that start in a block. */
export function buildBlockRows(
  block: TapeBlock,
  plan: RowPlan,
  builder: RowBuilder,
  request: RowsRequest,
  sink: RowSink,
): BlockRows {
  const { tape } = block
  const { heap, paths } = tape
  const { shape } = plan
  const { filler, sources } = builder
  const toTape = (chain: Name[], snapshot: Snapshot) => snapshotToTape(heap, paths, chain, snapshot).tape
  const spanning = request.spanning.map((element) => ({
    ...element,
    path: element.chain.reduce((parent, name) => paths.intern(parent, name), 0),
    asRecord: element.asRecord && toTape(element.chain, element.asRecord),
    asParent: element.asParent && toTape(element.chain, element.asParent),
  }))
  const roles = Roles.of(shape, paths)
  const ids = new RowIds(heap, request.before, request.defersIds)
  builder.begin(sink, request.files[0], ids, roles.fieldNames)
  const walk = new RecordWalk(block, roles)
  const file = new FileCursor(tape, block.isBundle)
  const parents = shape.tables.map(({ levels }, table) =>
    levels.flatMap(({ depths }, level): ParentCells[] => {
      const scope = level > 0 && sources[table]?.levels[level]
      return scope ? [{ scope, level, depths, entry: -1 }] : []
    }),
  )
  const copiedParents = new Map<number, Tape>()
  let resumeAt: number | null = null
  let incomplete = false

  function spanningAt(entry: number) {
    const head = tape.words[entry]
    const continued = (head & CONTINUED) !== 0
    return spanning.find((each) => each.path === (head & PATH_MASK) && (each.continued ?? continued) === continued)
  }

  /** A parent's own text must not take in that of its records, so its fields are read from a copy. */
  function copyOfParent(entry: number): Tape {
    const uses = roles.byPath[tape.words[entry] & PATH_MASK]?.parentOf ?? []
    const rules = uses.map(({ table, level }) => shape.tables[table].levels[level].rule)
    const copy =
      copiedParents.get(entry) ??
      toTape(chainOf(tape, entry), snapshotOfParent(wholeOf(tape), roles.fieldNames, entry, rules))
    copiedParents.set(entry, copy)
    return copy
  }

  function fillParent(
    { table: { cells } }: RecordRows,
    { scope, entry }: ParentCells,
    depth: number,
    counts: boolean,
  ): void {
    if (depth === 0) cells.clear(scope)
    else if (walk.spans[depth]) {
      const fields = spanningAt(entry)?.asParent
      incomplete ||= !fields && (roles.byPath[tape.words[entry] & PATH_MASK]?.parentOf.length ?? 0) > 0
      if (fields) filler.fill(scope, cells, fields, 0, false)
      else cells.clear(scope)
    } else if ((tape.words[entry] & HAS_TEXT) !== 0) filler.fill(scope, cells, copyOfParent(entry), 0, counts)
    else filler.fill(scope, cells, tape, entry, counts)
  }

  /** The walk meets a parent before any of its records, so this is the fill that counts its values. */
  function countSpanning(entry: number): void {
    const element = spanningAt(entry)
    for (const { table, level } of element?.parentOf ?? []) {
      const { table: rows, levels } = sources[table] as RecordRows
      filler.fill(levels[level] as Scope, rows.cells, element?.asParent as Tape, 0, entry >= request.from)
      for (const parent of parents[table]) parent.entry = -1
    }
  }

  walk.run({
    records(role, entry, end) {
      const source = sources[role.table]
      const isDone = entry < request.from
      if (!source) return tape.words[entry + NEXT]
      if (sink.full) {
        resumeAt ??= entry
        return STOP
      }
      if (file.moveTo(entry)) builder.useFile(request.files[file.index])
      const levels = parents[role.table]
      for (let i = 0; i < levels.length; i++) {
        const depth = levels[i].depths[role.record]
        const parent = depth > 0 ? walk.open[depth] : 0
        if (parent === levels[i].entry) continue
        levels[i].entry = parent
        fillParent(source, levels[i], depth, !isDone)
        source.copiedBytes = -1
      }
      if (isDone) ids.continue(role.depth)
      else if (walk.spans[role.depth]) {
        const fields = spanningAt(entry)?.asRecord
        incomplete ||= !fields
        if (!fields) return STOP
        builder.addCopy(source, role, fields, entry)
      } else if (shape.tables[role.table].copiesFields) {
        builder.addCopy(
          source,
          role,
          toTape(chainOf(tape, entry), snapshotOfRecord(wholeOf(tape), roles.fieldNames, entry)),
          entry,
        )
      } else return builder.addRecords(source, role, tape, entry, Math.min(end, file.end))
      return tape.words[entry + NEXT]
    },
    spanning(role, entry) {
      if ((tape.words[entry] & CONTINUED) !== 0) ids.continue(role.depth)
      else if (sink.full) resumeAt ??= entry
      else countSpanning(entry)
    },
    unfinished() {
      incomplete = true
    },
  })

  const counts = heap.words.subarray(filler.taken / 4, filler.taken / 4 + roles.byPath.length)
  const { list, indexes } = paths.list([...counts.keys()].filter((path) => counts[path] > 0))
  const taken = { paths: list, counts: [...indexes.keys()].map((path) => counts[path]) }
  return { counts: builder.tables.map((table) => table.counts), openRows: ids.openRows, taken, resumeAt, incomplete }
}
