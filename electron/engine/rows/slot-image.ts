import * as layout from './slot-layout'
import type { Branch, Scope, Slot } from './slots'

function hashOf(bytes: Uint8Array): number {
  return bytes.reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, 0)
}

/** The slots of some scopes, written out for the kernel as `slot-layout.ts` says. */
export class SlotImage {
  readonly words: Int32Array
  /** By id. */
  readonly slots: Slot[] = []
  private readonly written: number[] = [0]

  constructor(scopes: Scope[]) {
    for (const scope of scopes) this.addScope(scope)
    this.words = Int32Array.from(this.written)
  }

  private addScope(scope: Scope): void {
    scope.offset = this.addSlot(scope.root)
  }

  private add(words: Iterable<number>): number {
    const offset = 4 * this.written.length
    for (const word of words) this.written.push(word)
    return offset
  }

  private addSlot(slot: Slot): number {
    if (slot.scope) this.addScope(slot.scope)
    const record = Array<number>(layout.SLOT_WORDS).fill(0)
    record[layout.SLOT_CELL] = slot.cell
    record[layout.SLOT_ID] = this.slots.push(slot) - 1
    record[layout.SLOT_FLAGS] =
      (slot.wholeText ? layout.WHOLE_TEXT : 0) |
      (slot.exported ? layout.EXPORTED : 0) |
      (slot.collectors.length > 0 ? layout.COLLECTS : 0) |
      (slot.isShared ? layout.SHARES_CELL : 0) |
      (slot.list ? layout.JOINS : 0) |
      (slot.scope ? layout.STARTS_SCOPE : 0)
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
        const key = new TextEncoder().encode(value)
        return [hashOf(key), this.addBranch(branch, hashOf(key), key)]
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
