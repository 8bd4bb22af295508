import type { Shape } from '../../plan/shape'
import type { Name } from '../../tape/names'
import { CONTINUED, NEXT, SOURCE_START } from '../../tape/tape-layout'
import { FileCursor } from '../file-cursor'
import { type Role, Roles } from '../roles'
import type { OpenRow } from '../row-ids'
import { chainOf, type Snapshot, snapshotOfParent, snapshotOfRecord } from '../snapshot'
import { RecordWalk, type TapeBlock } from '../walk-records'
import { ColumnFinder } from './column-finder'
import type { FoundPlaces } from './found-places'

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
  /** With a root for each level of each table. The elements that reach past the block are not in here, but in `pieces`. */
  places: FoundPlaces
  pieces: SpanningPiece[]
  records: number[]
  rows: number[]
  /** Those that begin in the block and reach past it. */
  openRows: OpenRow[]
  /** Where a record begins that does not end on the tape, as UTF-8 bytes before the block's end. */
  unfinished: number | null
  /** The indexes of the block's files that give rows. Only a bundle has more than one file. */
  filesWithRows: number[]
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
  const allLevels = shape.tables.flatMap(({ levels }, table) => levels.map((_, level) => ({ table, level })))
  const firstRoots = shape.tables.map((_, table) => allLevels.findIndex((each) => each.table === table))
  const finder = new ColumnFinder(tape, roles.fieldNames, shape, allLevels)
  const { words } = tape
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
  const file = new FileCursor(tape, block.isBundle)
  const filesWithRows: number[] = []
  walk.run({
    records({ table, record, depth }, entry, end) {
      const spans = walk.spans[depth]
      file.moveTo(entry)
      const run = spans
        ? { next: end, records: 1, rows: 1 }
        : finder.addRecords(firstRoots[table], entry, Math.min(end, file.end))
      records[table] += run.records
      rows[table] += run.rows
      if (run.rows > 0 && filesWithRows.at(-1) !== file.index) filesWithRows.push(file.index)
      if (spans) openRows.push({ depth, table, row: rows[table] })
      const levels = parents[table]
      for (let i = 0; i < levels.length; i++) {
        const parentDepth = levels[i].depths[record]
        if (parentDepth > 0) levels[i].rows.add(walk.open[parentDepth], run.rows)
      }
      return run.next
    },
    spanning: (role, entry) => void spanning.set(entry, role),
    unfinished(entry) {
      unfinished = block.limit - words[entry + SOURCE_START]
    },
  })

  const usesOf = new Map([...spanning.keys()].map((entry) => [entry, [] as ParentUse[]]))
  for (const [table, levels] of parents.entries()) {
    for (const { level, rows: counted } of levels) {
      // In the order in which they end, which is what the order of their columns goes by.
      for (const [entry, count] of [...counted.result()].sort(
        ([a], [b]) => words[a + NEXT] - words[b + NEXT] || b - a,
      )) {
        if (!usesOf.get(entry)?.push({ table, level, rows: count }))
          finder.addElement(firstRoots[table] + level, entry, count)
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
  return { places: finder.result(), pieces, records, rows, openRows, unfinished, filesWithRows }
}
