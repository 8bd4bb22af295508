import type { Heap } from '../kernel/heap'
import type { Joining } from '../plan/plan'
import type { Tape } from '../tape/tape'
import { ValueComposer } from './compose-value'
import type { RowCells } from './row-cells'
import type { SlotImage } from './slot-image'
import { COLLECT_EVENT, JOIN_EVENT, SCOPE_EVENT } from './slot-layout'
import type { JoinedList, Scope } from './slots'

const FIRST_EVENT_ROOM = 4096

/**
 * Fills the cells of a scope from an element. The kernel walks the element and fills the plain cells; the values that
 * must be put together come back as events.
 */
export class CellFiller {
  /** The address of a count for each path: how many values have been put in a cell or a column's name. */
  taken = 0
  /** The same, for values that another block counts. */
  private uncounted = 0
  private events = 0
  private eventRoom = 0

  private readonly heap: Heap
  private readonly image: SlotImage
  private readonly trim: boolean
  private readonly composer: ValueComposer

  constructor(heap: Heap, image: SlotImage, trim: boolean, joining: Joining) {
    this.heap = heap
    this.image = image
    this.trim = trim
    this.composer = new ValueComposer(heap, trim, joining)
  }

  /** Starts on a block. `fieldNames` are those of its `Roles`. */
  begin(fieldNames: number[]): void {
    const { heap } = this
    this.taken = heap.reserveWords(fieldNames.length)
    this.uncounted = heap.reserveWords(fieldNames.length)
    heap.kernel.useSlots(heap.addWords(this.image.words), heap.addWords(fieldNames), this.trim)
    this.makeRoomForEvents(FIRST_EVENT_ROOM)
  }

  fill(scope: Scope, cells: RowCells, tape: Tape, entry: number, counts = true): void {
    const { composer, heap } = this
    const taken = counts ? this.taken : this.uncounted
    cells.clear(scope)
    const events = heap.kernel.fillCells(scope.offset, tape.address, entry, cells.address, taken)
    if (events === 0) return
    if (events > this.eventRoom) {
      this.makeRoomForEvents(2 * events)
      heap.kernel.fillCells(scope.offset, tape.address, entry, cells.address, taken)
    }
    composer.use(tape, taken)
    for (let event = 0; event < events; event++) this.handle(scope, cells, (this.events >> 2) + 2 * event)
    for (const collector of scope.collectors) {
      if (collector.items.length === 0) continue
      if (collector.isShared && cells.isFilled(collector.cell)) collector.items.length = 0
      else {
        cells.misfits[collector.cell] = composer.compose(collector)
        cells.point(collector.cell, composer.start, composer.end)
      }
    }
    for (const list of scope.joinedLists) list.count = 0
  }

  /**
   * Writes up to `most` rows at the address `rows`, for a run of records whose cells are all plain: see `fillRows` in
   * the kernel. Each starts as a copy of `cells`. Returns how many; `runEnd` is then the entry after them.
   */
  fillRun(scope: Scope, cells: RowCells, tape: Tape, entry: number, end: number, rows: number, most: number): number {
    const width = cells.misfits.length
    return this.heap.kernel.fillRows(
      scope.offset,
      tape.address,
      entry,
      end,
      cells.address,
      width,
      rows,
      most,
      this.taken,
    )
  }

  get runEnd(): number {
    return this.heap.kernel.runEnd()
  }

  private handle(scope: Scope, cells: RowCells, at: number): void {
    const { words } = this.heap
    const kind = words[at] & 3
    const slot = this.image.slots[words[at] >> 2]
    const entry = words[at + 1]
    if (kind === COLLECT_EVENT) {
      for (const { items, lists } of slot.collectors) {
        items.push(
          entry,
          lists.length > 0 ? lists[0].count - 1 : 0,
          lists.length > 1 ? lists[lists.length - 1].count - 1 : 0,
        )
      }
    } else if (kind === JOIN_EVENT) {
      const list = slot.list as JoinedList
      list.count++
      for (const inner of list.inner) inner.count = 0
    } else if (kind === SCOPE_EVENT) {
      scope.laterScopes.push(slot.scope as Scope)
      scope.laterEntries.push(entry)
    } else if (!cells.isFilled(slot.cell)) {
      this.composer.locate(entry, slot.wholeText, true)
      cells.point(slot.cell, this.composer.start, this.composer.end)
    }
  }

  private makeRoomForEvents(room: number): void {
    this.eventRoom = room
    this.events = this.heap.reserve(8 * room)
    this.heap.kernel.useEvents(this.events, room)
  }
}
