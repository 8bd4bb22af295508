import type { ColumnStatistics } from '../../plan/column-statistics'
import type { Shape } from '../../plan/shape'
import type { Name } from '../../tape/names'
import type { Tape } from '../../tape/tape'
import { CONTINUED, ENTRY, NEXT, PATH_MASK, SOURCE_END, SOURCE_START, UNCLOSED } from '../../tape/tape-layout'
import { type Outline, outlineOfParent } from '../snapshot'
import { rolesOf } from '../walk-records'
import { ColumnFinder } from './column-finder'
import { RecordGroups } from './record-groups'

/** This block's piece of a parent that reaches past it. */
export interface ParentPiece {
  /** Its path; the length is its depth. */
  chain: Name[]
  continued: boolean
  outline: Outline
  /** By level: the rows of the records that lie that far below it. */
  rows: number[]
}

/** What one block tells of the columns. */
export interface BlockDiscovery {
  /** As in `Shape.levels`. The parents that reach past the block are not in here, but in `pieces`. */
  levels: ColumnStatistics[]
  pieces: ParentPiece[]
  records: number
  /** Of the main table. */
  rows: number
  /** Where a record begins that does not end on the tape, as UTF-8 bytes before the block's end. */
  unfinished: number | null
  gaveUp: boolean
}

/**
 * Looks at what starts before the address `limit`, which is the block's end. The tape may go on past that, to the
 * end of the block's last record; `ownLength` is then where the block's own entries end.
 */
export function discoverBlock(tape: Tape, shape: Shape, ownLength: number, limit: number): BlockDiscovery {
  const groups = new RecordGroups(tape, shape.levels[0])
  const { words, paths } = tape
  const roles = rolesOf(shape.records, paths)
  const finders = shape.levels.map((rule, level) => new ColumnFinder(rule, level > 0, paths))
  for (const finder of finders) finder.use(tape)
  const pieces: ParentPiece[] = []
  let records = 0
  let unfinished: number | null = null

  function descend(entry: number, chain: Name[]): number[] {
    const rows = [0, 0]
    const end = Math.min(words[entry + NEXT], ownLength)
    for (let child = entry + ENTRY, next = 0; child < end; child = next) {
      next = words[child + NEXT]
      const head = words[child]
      const role = roles[head & PATH_MASK]
      if (role === null) continue
      if (role.record < 0) {
        const below = visitParent(child, role.levels, [...chain, paths.names[head & PATH_MASK]])
        for (let level = 1; level < below.length; level++) rows[level + 1] = (rows[level + 1] ?? 0) + below[level]
      } else if ((head & (CONTINUED | UNCLOSED)) === 0) {
        const run = groups.addRun(child, finders[0].expands ? next : end)
        next = run.next
        records += run.records
        rows[1] += run.records * finders[0].rowsOf(child)
      } else if ((head & CONTINUED) === 0) unfinished = limit - words[child + SOURCE_START]
    }
    return rows
  }

  function visitParent(entry: number, levels: number[], chain: Name[]): number[] {
    const rows = descend(entry, chain)
    const continued = (words[entry] & CONTINUED) !== 0
    if (continued || (words[entry] & UNCLOSED) !== 0 || words[entry + SOURCE_END] > limit) {
      const outline = outlineOfParent(
        tape,
        entry,
        levels.map((level) => shape.levels[level]),
      )
      outline.children = outline.children.filter((child) => child.order * ENTRY < ownLength)
      pieces.push({ chain, continued, outline, rows })
    } else for (const level of levels) if (rows[level] > 0) finders[level].addParent(entry, rows[level])
    return rows
  }

  const rows = descend(0, []).reduce((sum, count) => sum + count, 0)
  groups.forEach((first, count) => {
    finders[0].addRecords(first, count)
  })
  const gaveUp = finders.some((finder) => finder.gaveUp)
  return { levels: finders.map((finder) => finder.result()), pieces, records, rows, unfinished, gaveUp }
}
