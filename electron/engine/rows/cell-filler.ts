import type { Heap } from '../kernel/heap'
import type { PathTable } from '../tape/path-table'
import type { Tape } from '../tape/tape'
import { ValueComposer } from './compose-value'
import type { SlotImage } from './slot-image'
import { COLLECT_EVENT, JOIN_EVENT, SCOPE_EVENT } from './slot-layout'
import type { JoinedList, Scope } from './slots'

const FIRST_EVENT_ROOM = 4096
const RUN_BYTES = 1 << 20

/**
 * Fills the cells of a scope from an element. A cell is a start and an end address, in a row in the heap. The kernel
 * walks the element and fills the plain cells; the values that must be put together come back as events.
 */
export class CellFiller {
  /** For each cell, the value that its transform could not read. */
  readonly misfits: (string | null)[]
  /** The address of the row. It and those below are set for each block. */
  row = 0
  /** A row of what each cell holds when its element is absent. */
  absent = 0
  /** By path: how many values have been put in a cell or a column's name. */
  taken = 0
  /** The same, for values that another block counts. */
  private uncounted = 0
  private events = 0
  private eventRoom = 0

  private readonly heap: Heap
  private readonly image: SlotImage
  private readonly trim: boolean
  private readonly composer: ValueComposer

  constructor(heap: Heap, image: SlotImage, cellCount: number, trim: boolean) {
    this.heap = heap
    this.image = image
    this.trim = trim
    this.composer = new ValueComposer(heap, trim)
    this.misfits = Array<string | null>(cellCount).fill(null)
  }

  begin(paths: PathTable): void {
    const { heap } = this
    this.row = heap.reserveWords(2 * this.misfits.length)
    this.absent = heap.reserveWords(2 * this.misfits.length)
    this.taken = heap.reserveWords(paths.size)
    this.uncounted = heap.reserveWords(paths.size)
    heap.kernel.useSlots(heap.addWords(this.image.words), heap.addWords(paths.nameNumbers), this.trim)
    this.makeRoomForEvents(FIRST_EVENT_ROOM)
    this.misfits.fill(null)
  }

  set(cell: number, text: string, row = this.row): void {
    const start = this.heap.addValue(text)
    this.point(cell, start, this.heap.valueEnd, row)
  }

  text(cell: number): string {
    const at = this.row / 4 + 2 * cell
    return this.heap.text(this.heap.words[at], this.heap.words[at + 1])
  }

  /** The bytes in some cells. */
  size(first: number, count: number): number {
    const { words } = this.heap
    let size = 0
    for (let at = (this.row >> 2) + 2 * first, left = count; left > 0; left--, at += 2)
      size += words[at + 1] - words[at]
    return size
  }

  clear(scope: Scope): void {
    const { words } = this.heap
    const row = this.row >> 2
    const absent = this.absent >> 2
    for (let i = 0; i < scope.cells.length; i++) {
      const at = 2 * scope.cells[i]
      words[row + at] = words[absent + at]
      words[row + at + 1] = words[absent + at + 1]
    }
    for (let i = 0; i < scope.collectors.length; i++) this.misfits[scope.collectors[i].cell] = null
  }

  fill(scope: Scope, tape: Tape, entry: number, counts = true): void {
    const { composer } = this
    const taken = counts ? this.taken : this.uncounted
    this.clear(scope)
    const walk = () =>
      this.heap.kernel.fillCells(this.image.roots.get(scope) as number, tape.address, entry, this.row, taken)
    const events = walk()
    if (events === 0) return
    if (events > this.eventRoom) {
      this.makeRoomForEvents(2 * events)
      walk()
    }
    composer.use(tape, taken)
    for (let event = 0; event < events; event++) this.handle(scope, (this.events >> 2) + 2 * event)
    for (const collector of scope.collectors) {
      if (collector.items.length === 0) continue
      this.misfits[collector.cell] = composer.compose(collector)
      this.point(collector.cell, composer.start, composer.end)
    }
    for (const list of scope.joinedLists) list.count = 0
  }

  /** Writes rows for a run of records whose cells are all plain, straight into `room`: see `fillRows` in the kernel. */
  fillRun(
    scope: Scope,
    tape: Tape,
    entry: number,
    end: number,
    room: { address: number; rows: number },
  ): { count: number; next: number; size: number } {
    const { kernel } = this.heap
    this.clear(scope)
    // Long parent fields are copied into every row, so a run of them is kept short.
    const copied = 1 + this.size(0, this.misfits.length)
    const rows = Math.min(room.rows, Math.ceil(RUN_BYTES / copied))
    const root = this.image.roots.get(scope) as number
    const count = kernel.fillRows(
      root,
      tape.address,
      entry,
      end,
      this.row,
      this.misfits.length,
      room.address,
      rows,
      this.taken,
    )
    return { count, next: kernel.runEnd(), size: count * copied }
  }

  private handle(scope: Scope, at: number): void {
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
    } else {
      this.composer.locate(entry, slot.wholeText, true)
      this.point(slot.cell, this.composer.start, this.composer.end)
    }
  }

  private point(cell: number, start: number, end: number, row = this.row): void {
    const { words } = this.heap
    words[(row >> 2) + 2 * cell] = start
    words[(row >> 2) + 2 * cell + 1] = end
  }

  private makeRoomForEvents(room: number): void {
    this.eventRoom = room
    this.events = this.heap.reserve(8 * room)
    this.heap.kernel.useEvents(this.events, room)
  }
}
