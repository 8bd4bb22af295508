import type { Rule } from '../../plan/shape'
import type { Name } from '../../tape/names'
import type { Tape } from '../../tape/tape'
import { ENTRY } from '../../tape/tape-layout'
import { NO_FIELD, type Roles } from '../roles'
import { IS_KEY, IS_NESTED, IS_SKIPPED } from './group-layout'

function keyNames(rule: Rule, into: Set<Name>): Set<Name> {
  if (rule.key !== null) into.add(rule.key)
  for (const child of rule.children.values()) keyNames(child, into)
  return into
}

/** Sorts a block's records into groups of one form: see `assembly/group-records.ts`. */
export class RecordGroups {
  private readonly tape: Tape
  private readonly start: number

  constructor(tape: Tape, { shape, fieldNames }: Roles) {
    const { heap, paths } = tape
    const keys = new Set<Name>()
    for (const { levels } of shape.tables) keyNames(levels[0].rule, keys)
    const skipped = shape.tables.some((table) => table.everyNode) ? IS_SKIPPED | IS_NESTED : IS_SKIPPED
    const flags = heap.reserve(paths.size)
    this.tape = tape
    this.start = heap.reserve((8 * tape.length) / ENTRY)
    for (let path = 0; path < paths.size; path++)
      heap.bytes[flags + path] = fieldNames[path] === NO_FIELD ? skipped : keys.has(paths.names[path]) ? IS_KEY : 0
    heap.kernel.beginGroups(flags, this.start, shape.detectsTypes)
  }

  /** Adds the record at `entry` and those like it that follow before `end`. Returns the entry after them. */
  addRun(entry: number, end: number): number {
    return this.tape.heap.kernel.groupRecords(this.tape.address, entry, end)
  }

  get lastRunLength(): number {
    return this.tape.heap.kernel.recordsGrouped()
  }

  /** In order of first appearance. */
  forEach(visit: (first: number, count: number) => void): void {
    const { words, kernel } = this.tape.heap
    const end = kernel.groupsEnd() / 4
    for (let group = this.start / 4; group < end; group += 2) visit(words[group], words[group + 1])
  }
}
