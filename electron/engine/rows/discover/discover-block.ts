import type { ColumnStatistics } from '../../plan/column-statistics'
import type { Shape } from '../../plan/shape'
import type { Name } from '../../tape/names'
import { CONTINUED, NEXT, PATH_MASK, SOURCE_START } from '../../tape/tape-layout'
import { type Role, Roles } from '../roles'
import type { OpenRow } from '../row-ids'
import { chainOf, type Snapshot, snapshotOfParent, snapshotOfRecord } from '../snapshot'
import { RecordWalk, type TapeBlock } from '../walk-records'
import { ColumnFinder } from './column-finder'
import { RecordGroups } from './record-groups'

/** How many rows of a table have an element as their parent at a level. */
export interface ParentUse {
  table: number
  level: number
  rows: number
}

/** This block's piece of an element that reaches past it. */
export interface SpanningPiece {
  /** Its path; the length is its depth. */
  chain: Name[]
  continued: boolean
  /** Its fields as those of a record of this table, if it is one. */
  record: { table: number; snapshot: Snapshot } | null
  /** Its fields as those of a parent, if it has such. */
  parent: { uses: ParentUse[]; snapshot: Snapshot } | null
}

/** What one block tells of the columns. Arrays are as `Shape.tables`. */
export interface BlockDiscovery {
  /** By table and level. The elements that reach past the block are not in here, but in `pieces`. */
  statistics: ColumnStatistics[][]
  pieces: SpanningPiece[]
  records: number[]
  rows: number[]
  /** Those that begin in the block and reach past it. */
  openRows: OpenRow[]
  /** Where a record begins that does not end on the tape, as UTF-8 bytes before the block's end. */
  unfinished: number | null
  gaveUp: boolean
}

/** Counts the rows that each parent at one level has. Records mostly have the same parent as the one before. */
class ParentRows {
  private readonly byEntry = new Map<number, number>()
  private entry = -1
  private rows = 0

  add(entry: number, rows: number): void {
    if (entry !== this.entry) this.settle(entry)
    this.rows += rows
  }

  result(): Map<number, number> {
    this.settle(-1)
    return this.byEntry
  }

  private settle(next: number): void {
    if (this.rows > 0) this.byEntry.set(this.entry, this.rows + (this.byEntry.get(this.entry) ?? 0))
    this.entry = next
    this.rows = 0
  }
}

export function discoverBlock(block: TapeBlock, shape: Shape): BlockDiscovery {
  const { tape } = block
  const roles = Roles.of(shape, tape.paths)
  const groups = new RecordGroups(tape, roles)
  const { words } = tape
  const finders = shape.tables.map(({ levels }, table) =>
    levels.map((_, level) => new ColumnFinder(shape, table, level)),
  )
  for (const finder of finders.flat()) finder.use(tape, roles.fieldNames)
  const parents = shape.tables.map(({ levels }) =>
    levels.flatMap(({ rule, depths }, level) =>
      level > 0 && (rule.children.size > 0 || rule.ownText) ? [{ level, depths, rows: new ParentRows() }] : [],
    ),
  )
  const records = shape.tables.map(() => 0)
  const rows = shape.tables.map(() => 0)
  const spanning = new Map<number, Role>()
  const openRows: OpenRow[] = []
  let unfinished: number | null = null

  const walk = new RecordWalk(block, roles)
  walk.run({
    records({ table, record, depth }, entry, end) {
      const [finder] = finders[table]
      const spans = walk.spans[depth]
      const next = spans ? end : groups.addRun(entry, finder.expands ? words[entry + NEXT] : end)
      const count = spans ? 1 : groups.lastRunLength
      const added = count * finder.rowsOf(entry)
      records[table] += count
      rows[table] += added
      if (spans) openRows.push({ depth, table, row: rows[table] })
      const levels = parents[table]
      for (let i = 0; i < levels.length; i++) {
        const parentDepth = levels[i].depths[record]
        if (parentDepth > 0) levels[i].rows.add(walk.open[parentDepth], added)
      }
      return next
    },
    spanning: (role, entry) => void spanning.set(entry, role),
    unfinished(entry) {
      unfinished = block.limit - words[entry + SOURCE_START]
    },
  })

  groups.forEach((first, count) => {
    finders[(roles.byPath[words[first] & PATH_MASK] as Role).table][0].addRecords(first, count)
  })
  const usesOf = new Map([...spanning.keys()].map((entry) => [entry, [] as ParentUse[]]))
  for (const [table, levels] of parents.entries()) {
    for (const { level, rows: counted } of levels) {
      // In the order in which they end, which is what the order of their columns goes by.
      for (const [entry, count] of [...counted.result()].sort(
        ([a], [b]) => words[a + NEXT] - words[b + NEXT] || b - a,
      )) {
        if (!usesOf.get(entry)?.push({ table, level, rows: count })) finders[table][level].addParent(entry, count)
      }
    }
  }

  const pieces = [...spanning].flatMap(([entry, { table, parentOf }]): SpanningPiece[] => {
    const rules = parentOf.map((use) => shape.tables[use.table].levels[use.level].rule)
    const record = table < 0 ? null : { table, snapshot: snapshotOfRecord(block, roles.fieldNames, entry) }
    const uses = usesOf.get(entry) as ParentUse[]
    const parent =
      rules.length === 0 ? null : { uses, snapshot: snapshotOfParent(block, roles.fieldNames, entry, rules) }
    const continued = (words[entry] & CONTINUED) !== 0
    return record || parent ? [{ chain: chainOf(tape, entry), continued, record, parent }] : []
  })
  const statistics = finders.map((levels) => levels.map((finder) => finder.result()))
  return {
    statistics,
    pieces,
    records,
    rows,
    openRows,
    unfinished,
    gaveUp: finders.flat().some(({ gaveUp }) => gaveUp),
  }
}
