import type { Heap } from '../kernel/heap'
import * as layout from './slot-layout'
import type { Branch, Collector, JoinedList, Scope, Slot } from './slots'

function flagsOf({ wholeText, exported, isShared }: Slot | Collector): number {
  return (wholeText ? layout.WHOLE_TEXT : 0) | (exported ? layout.EXPORTED : 0) | (isShared ? layout.SHARES_CELL : 0)
}

/** The slots of some scopes, written out for the kernel as `slot-layout.ts` says. */
export class SlotImage {
  readonly words: Int32Array
  /** By id. */
  readonly scopes: Scope[] = []
  readonly collectors: Collector[] = []
  private readonly offsets = new Map<Collector | JoinedList, number>()
  private readonly written: number[] = [0]

  constructor(
    private readonly heap: Heap,
    scopes: Scope[],
  ) {
    for (const scope of scopes) this.addScope(scope)
    this.words = Int32Array.from(this.written)
  }

  /** Returns its id. */
  private addScope(scope: Scope): number {
    const lists = scope.collectors.map(({ lists }) => [
      this.addList(lists[0]),
      lists.length > 1 ? this.addList(lists.at(-1)) : 0,
    ])
    const record: number[] = []
    const inUse = this.add(Array<number>(Math.ceil(scope.collectors.length / 32)).fill(0))
    record[layout.SCOPE_IN_USE] = inUse
    record[layout.SCOPE_COLLECTORS] = 4 * this.written.length
    for (const [index, collector] of scope.collectors.entries())
      this.addCollector(collector, lists[index], inUse, index)
    record[layout.SCOPE_ROOT] = this.addSlot(scope.root)
    scope.offset = this.add(record)
    return this.scopes.push(scope) - 1
  }

  private addCollector(collector: Collector, [outer, inner]: number[], inUse: number, index: number): void {
    const record = Array<number>(layout.COLLECTOR_WORDS).fill(0)
    record[layout.COLLECTOR_LAST] = 4 * (this.written.length + layout.COLLECTOR_FIRST)
    record[layout.COLLECTOR_IN_USE] = inUse + 4 * (index >> 5)
    record[layout.COLLECTOR_BIT] = 1 << (index & 31)
    record[layout.COLLECTOR_CELL] = collector.cell
    record[layout.COLLECTOR_FLAGS] = flagsOf(collector) | (collector.transform ? layout.TRANSFORMS : 0)
    record[layout.COLLECTOR_OUTER] = outer
    record[layout.COLLECTOR_INNER] = inner
    record[layout.COLLECTOR_ID] = this.collectors.push(collector) - 1
    this.offsets.set(collector, this.add(record))
  }

  private addList(list?: JoinedList | null): number {
    if (!list) return 0
    if (!this.offsets.has(list)) {
      const record = Array<number>(layout.LIST_WORDS).fill(0)
      record[layout.LIST_OUTERMOST] = this.addList(list.outermost)
      this.offsets.set(list, this.add(record))
    }
    return this.offsets.get(list) as number
  }

  private add(words: Iterable<number>): number {
    const offset = 4 * this.written.length
    for (const word of words) this.written.push(word)
    return offset
  }

  private addSlot(slot: Slot): number {
    const record = Array<number>(layout.SLOT_WORDS).fill(0)
    record[layout.SLOT_CELL] = slot.cell
    record[layout.SLOT_FLAGS] = flagsOf(slot)
    record[layout.SLOT_LIST] = this.addList(slot.list)
    record[layout.SLOT_SCOPE] = slot.scope ? this.addScope(slot.scope) : -1
    for (const collector of slot.collectors) {
      const offset = this.offsets.get(collector) as number
      this.written[offset / 4 + layout.COLLECTOR_NEXT] = record[layout.SLOT_COLLECTOR]
      record[layout.SLOT_COLLECTOR] = offset
    }
    if (slot.branches.size > 0) {
      // Plain loops, here and below: with callbacks a path of 1,000 steps would overflow the stack.
      const branches: [number, number][] = []
      for (const [name, branch] of slot.branches) branches.push([name, this.addBranch(branch, name)])
      const { offset, mask } = this.addTable(branches)
      record[layout.SLOT_TABLE] = offset
      record[layout.SLOT_MASK] = mask
    }
    return this.add(record)
  }

  private addBranch(branch: Branch, hash: number, key = new Uint8Array(0)): number {
    const record = Array<number>(layout.BRANCH_WORDS).fill(0)
    record[layout.BRANCH_HASH] = hash
    const positions: number[] = []
    for (const slot of branch.positions) positions.push(slot ? this.addSlot(slot) : 0)
    record[layout.BRANCH_POSITIONS] = this.add(positions)
    record[layout.BRANCH_LENGTH] = branch.positions.length
    record[layout.BRANCH_ALL] = branch.all ? this.addSlot(branch.all) : 0
    const padded = new Int32Array(Math.ceil(key.length / 4))
    new Uint8Array(padded.buffer).set(key)
    record[layout.BRANCH_KEY] = this.add(padded)
    record[layout.BRANCH_KEY_LENGTH] = key.length
    for (const [name, byValue] of branch.keyed)
      record[layout.BRANCH_KEYED] = this.addKeyed(name, byValue, record[layout.BRANCH_KEYED])
    return this.add(record)
  }

  private addKeyed(name: number, byValue: Map<string, Branch>, next: number): number {
    const { offset, mask } = this.addTable(
      [...byValue].map(([value, branch]) => {
        const hash = this.heap.kernel.hashOf(this.heap.addValue(value), this.heap.valueEnd)
        return [hash, this.addBranch(branch, hash, new TextEncoder().encode(value))]
      }),
    )
    const record = Array<number>(layout.KEYED_WORDS).fill(0)
    record[layout.KEYED_NAME] = name
    record[layout.KEYED_TABLE] = offset
    record[layout.KEYED_MASK] = mask
    record[layout.KEYED_NEXT] = next
    return this.add(record)
  }

  /** Open addressing, at most a quarter full. */
  private addTable(branches: [hash: number, offset: number][]): { offset: number; mask: number } {
    const table = new Int32Array(2 ** Math.ceil(Math.log2(4 * branches.length)))
    const mask = table.length - 1
    for (const [hash, offset] of branches) {
      let place = hash & mask
      while (table[place] !== 0) place = (place + 1) & mask
      table[place] = offset
    }
    return { offset: this.add(table), mask }
  }
}
