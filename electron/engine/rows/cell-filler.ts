import type { Heap } from '../heap'
import { findChild, KeyReader } from '../survey/key-reader'
import { type Tape, trimXml } from '../xml/tape'
import * as layout from '../xml/tape-layout'
import type { Branch, Collector, Scope, Slot } from './slots'

const { ATTRIBUTE, ENTRY, HAS_CHILDREN, HAS_TEXT, NEXT, PATH_MASK, TAKEN, TEXT_END, TEXT_START } = layout

const SEPARATOR = 0x7c
const INNER_SEPARATOR = 0x3b

/** Fills the cells of a scope from an element. A cell is a start and an end address in the heap. */
export class CellFiller {
  readonly cells: Int32Array
  /** What a cell holds when its element is absent. */
  readonly absent: Int32Array
  /** For each cell, the value that its transform could not read. */
  readonly misfits: (string | null)[]
  /** By path: how many values have been put in a cell or a column's name. */
  taken = new Float64Array(0)

  private readonly heap: Heap
  private readonly trim: boolean
  private readonly keys = new KeyReader()
  private tape!: Tape
  private words!: Int32Array
  private bytes!: Uint8Array
  private nameNumbers!: number[]
  private scope!: Scope
  private visits = 0
  /** Pairs of a cell and an element whose text must be put together. */
  private readonly mixed: number[] = []
  private start = 0
  private end = 0

  constructor(heap: Heap, cellCount: number, trim: boolean) {
    this.heap = heap
    this.trim = trim
    this.cells = new Int32Array(2 * cellCount)
    this.absent = new Int32Array(2 * cellCount)
    this.misfits = Array<string | null>(cellCount).fill(null)
  }

  set(cell: number, text: string, cells = this.cells): void {
    cells[2 * cell] = this.heap.addValue(text)
    cells[2 * cell + 1] = this.heap.valueEnd
  }

  clear(scope: Scope): void {
    const { cells, absent } = this
    for (let i = 0; i < scope.cells.length; i++) {
      const at = 2 * scope.cells[i]
      cells[at] = absent[at]
      cells[at + 1] = absent[at + 1]
    }
    for (let i = 0; i < scope.collectors.length; i++) this.misfits[scope.collectors[i].cell] = null
  }

  fill(scope: Scope, tape: Tape, entry: number): void {
    this.clear(scope)
    this.tape = tape
    this.words = tape.words
    this.bytes = this.heap.bytes
    this.nameNumbers = tape.paths.nameNumbers
    this.scope = scope
    this.walk(scope.root, entry)
    // From here on the heap may grow, so the views above are no longer used.
    if (this.mixed.length > 0) this.fillMixed()
    for (let i = 0; i < scope.collectors.length; i++) this.compose(scope.collectors[i])
    for (let i = 0; i < scope.joinedLists.length; i++) scope.joinedLists[i].count = 0
  }

  private walk(slot: Slot, entry: number): void {
    const { words, nameNumbers } = this
    if (slot.cell >= 0) this.point(slot, entry)
    if (slot.collectors !== null) this.collect(slot.collectors, entry)
    const { branches } = slot
    if (branches.length === 0) return
    const visit = ++this.visits
    const end = words[entry + NEXT]
    for (let child = entry + ENTRY; child < end; child = words[child + NEXT]) {
      const nameNumber = nameNumbers[words[child] & PATH_MASK]
      const branch = nameNumber < branches.length ? branches[nameNumber] : undefined
      if (branch !== undefined) this.choose(branch, child, visit)
    }
  }

  /** Returns whether the child went on towards an exported column. */
  private choose(branch: Branch, child: number, visit: number): boolean {
    if (branch.visit !== visit) {
      branch.visit = visit
      branch.count = 0
    }
    const position = branch.count++
    const placed = position < branch.positions.length ? branch.positions[position] : undefined
    if (placed !== undefined) {
      if (placed.branches.length === 0 && placed.collectors === null && placed.cell >= 0) this.point(placed, child)
      else this.walk(placed, child)
    }
    if (branch.all !== null) this.enterList(branch.all, child)
    if (branch.keyed !== null) this.chooseByKey(branch.keyed, child, visit)
    return placed?.exported === true || branch.all?.exported === true
  }

  private chooseByKey(keyed: NonNullable<Branch['keyed']>, child: number, visit: number): void {
    for (const { keyNumber, byValue } of keyed) {
      const key = findChild(this.words, this.nameNumbers, child, keyNumber)
      const branch = byValue.get(this.keys.read(this.tape, key))
      if (branch !== undefined && this.choose(branch, child, visit) && key >= 0) this.take(this.words, key)
    }
  }

  private enterList(slot: Slot, entry: number): void {
    if (slot.scope !== null) {
      this.scope.laterScopes.push(slot.scope)
      this.scope.laterEntries.push(entry)
    } else if (slot.list !== null) {
      slot.list.count++
      for (const inner of slot.list.inner) inner.count = 0
      this.walk(slot, entry)
    }
  }

  private take(words: Int32Array, entry: number): void {
    const head = words[entry]
    if ((head & (HAS_TEXT | TAKEN)) !== HAS_TEXT) return
    words[entry] = head | TAKEN
    this.taken[head & PATH_MASK]++
  }

  private point(slot: Slot, entry: number): void {
    const { words, bytes } = this
    const head = words[entry]
    if ((head & HAS_CHILDREN) !== 0) {
      if (slot.wholeText || (head & HAS_TEXT) !== 0) this.mixed.push(slot.cell, entry)
      return
    }
    let start = words[entry + TEXT_START]
    let end = words[entry + TEXT_END]
    if ((head & ATTRIBUTE) === 0 && this.trim) {
      while (start < end && bytes[start] <= 0x20) start++
      while (end > start && bytes[end - 1] <= 0x20) end--
    }
    this.cells[2 * slot.cell] = start
    this.cells[2 * slot.cell + 1] = end
    this.take(words, entry)
  }

  private collect(collectors: Collector[], entry: number): void {
    for (const { items, lists } of collectors) {
      const outer = lists.length > 0 ? lists[0].count - 1 : 0
      items.push(entry, outer, lists.length > 1 ? lists[lists.length - 1].count - 1 : 0)
    }
  }

  private fillMixed(): void {
    for (let i = 0; i < this.mixed.length; i += 2) {
      this.locate(this.mixed[i + 1], true, true)
      this.cells[2 * this.mixed[i]] = this.start
      this.cells[2 * this.mixed[i] + 1] = this.end
    }
    this.mixed.length = 0
  }

  /** Sets `start` and `end` to the value of an entry. */
  private locate(entry: number, wholeText: boolean, exported: boolean): void {
    const { tape, heap } = this
    const { words } = tape
    const head = words[entry]
    if ((head & HAS_CHILDREN) === 0) {
      if (exported) this.take(words, entry)
      this.start = words[entry + TEXT_START]
      this.end = words[entry + TEXT_END]
      if ((head & ATTRIBUTE) !== 0 || !this.trim) return
      while (this.start < this.end && heap.bytes[this.start] <= 0x20) this.start++
      while (this.end > this.start && heap.bytes[this.end - 1] <= 0x20) this.end--
    } else if (wholeText || (head & HAS_TEXT) !== 0) {
      for (let inner = entry; exported && inner < words[entry + NEXT]; inner += ENTRY) {
        if ((words[inner] & ATTRIBUTE) === 0) this.take(words, inner)
      }
      this.store(this.trim ? trimXml(tape.wholeText(entry)) : tape.wholeText(entry))
    } else this.start = this.end
  }

  private store(text: string): void {
    this.start = this.heap.addValue(text)
    this.end = this.heap.valueEnd
  }

  private compose(collector: Collector): void {
    const { items, cell, transform } = collector
    if (items.length === 0) return
    const ranges: number[] = []
    let size = 0
    for (let i = 0; i < items.length; i += 3) {
      this.locate(items[i], collector.wholeText, collector.exported)
      if (transform) {
        const written = this.heap.text(this.start, this.end)
        const { text, misfit } = transform(written)
        if (misfit) this.misfits[cell] ??= written
        if (text !== written) this.store(text)
      }
      ranges.push(this.start, this.end)
      size += this.end - this.start
    }
    if (collector.lists.length > 0 && size > 0) this.join(collector, ranges, size)
    this.cells[2 * cell] = this.start
    this.cells[2 * cell + 1] = this.end
    items.length = 0
  }

  private join({ items, lists }: Collector, ranges: number[], size: number): void {
    const { heap } = this
    const places = lists[0].count
    let separators = places
    for (let i = 2; i < items.length; i += 3)
      separators += items[i] - (items[i - 1] === items[i - 4] ? items[i - 3] : 0)
    const start = heap.roomForValues(2 * size + separators)
    const { bytes, kernel } = heap
    let out = start
    let outer = 0
    let inner = 0
    for (let i = 0, range = 0; i < items.length; i += 3, range += 2) {
      for (; outer < items[i + 1]; outer++, inner = 0) bytes[out++] = SEPARATOR
      for (; inner < items[i + 2]; inner++) bytes[out++] = INNER_SEPARATOR
      out = kernel.appendEscaped(out, ranges[range], ranges[range + 1], lists.length > 1)
    }
    for (; outer < places - 1; outer++) bytes[out++] = SEPARATOR
    kernel.setValuesTop(out)
    this.start = start
    this.end = out
  }
}
