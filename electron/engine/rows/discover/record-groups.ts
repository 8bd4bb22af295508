import type { Rule } from '../../plan/shape'
import type { Name } from '../../tape/names'
import type { Tape } from '../../tape/tape'
import { ENTRY } from '../../tape/tape-layout'

function keyNames(rule: Rule, into: Set<Name>): Set<Name> {
  if (rule.key !== null) into.add(rule.key)
  for (const child of rule.children.values()) keyNames(child, into)
  return into
}

/** Sorts a block's records into groups of one form: see `assembly/group-records.ts`. */
export class RecordGroups {
  private readonly tape: Tape
  private readonly start: number

  constructor(tape: Tape, rule: Rule) {
    const { heap, paths } = tape
    const keys = keyNames(rule, new Set())
    const flags = heap.reserve(paths.size)
    this.tape = tape
    this.start = heap.reserve((8 * tape.length) / ENTRY)
    for (let path = 0; path < paths.size; path++) heap.bytes[flags + path] = Number(keys.has(paths.names[path]))
    heap.kernel.beginGroups(flags, this.start)
  }

  /** Adds the record at `entry` and those like it that follow before `end`. */
  addRun(entry: number, end: number): { next: number; records: number } {
    const { kernel } = this.tape.heap
    const next = kernel.groupRecords(this.tape.address, entry, end)
    return { next, records: kernel.recordsGrouped() }
  }

  /** In order of first appearance. */
  forEach(visit: (first: number, count: number) => void): void {
    const { words, kernel } = this.tape.heap
    const end = kernel.groupsEnd() / 4
    for (let group = this.start / 4; group < end; group += 2) visit(words[group], words[group + 1])
  }
}
