import type { Heap } from '../kernel/heap'
import type { Joining } from '../plan/plan'
import { readingText } from '../tape/reading-text'
import { type Tape, trimXml } from '../tape/tape'
import {
  ATTRIBUTE,
  ENTRY,
  HAS_CHILDREN,
  HAS_TEXT,
  NEXT,
  PATH_MASK,
  TAKEN,
  TEXT_END,
  TEXT_START,
} from '../tape/tape-layout'
import type { Collector } from './slots'

const SEPARATOR = 0x7c
const INNER_SEPARATOR = 0x3b

/** The values of a joined cell. `nested` says that it was joined from a list of lists. */
export function splitJoined(cell: string, nested: boolean, joinWith = '|'): string[] {
  if (joinWith !== '|') return cell.split(joinWith).flatMap((place) => (nested ? place.split(';') : place))
  const values = ['']
  for (const [piece, escaped] of cell.matchAll(/[^\\|;]+|\\(.)|./gs)) {
    if (piece === '|' || (nested && piece === ';')) values.push('')
    else values[values.length - 1] += escaped ?? piece
  }
  return values
}

/** Makes the values that do not stand in the input as they are: mixed content, and joined or transformed ones. */
export class ValueComposer {
  /** Heap addresses of the last value made. */
  start = 0
  end = 0
  private readonly heap: Heap
  private readonly trim: boolean
  /** Null for the default, which is done without making strings. */
  private readonly joining: Joining | null
  private readonly ranges: number[] = []
  private tape!: Tape
  private taken = 0

  constructor(heap: Heap, trim: boolean, joining: Joining) {
    this.heap = heap
    this.joining = joining.joinWith !== '|' || joining.dropEmptyPlaces ? joining : null
    this.trim = trim
  }

  /** `taken` is the address of the counts by path. */
  use(tape: Tape, taken: number): void {
    this.tape = tape
    this.taken = taken
  }

  locate(entry: number, wholeText: boolean, exported: boolean): void {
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
      const text = readingText(tape, entry, !wholeText)
      this.store(this.trim ? trimXml(text) : text)
    } else this.start = this.end
  }

  /** Uses up a collector's items. Returns the first value that its transform could not read. */
  compose(collector: Collector): string | null {
    const { items, transform } = collector
    const { ranges } = this
    let misfit: string | null = null
    let size = 0
    for (let i = 0, range = 0; i < items.length; i += 3) {
      this.locate(items[i], collector.wholeText, collector.exported)
      if (transform) {
        const written = this.heap.text(this.start, this.end)
        const result = transform(written)
        if (result.misfit) misfit ??= written
        if (result.text !== written) this.store(result.text)
      }
      ranges[range++] = this.start
      ranges[range++] = this.end
      size += this.end - this.start
    }
    if (collector.lists.length > 0 && size > 0) {
      if (this.joining) this.joinAsChosen(collector, this.joining)
      else this.join(collector, size)
    }
    items.length = 0
    return misfit
  }

  private join({ items, lists }: Collector, size: number): void {
    const { heap, ranges } = this
    const places = lists[0].count
    let separators = places
    for (let i = 0; i < items.length; i += 3)
      separators += items[i + 2] - (i > 0 && items[i + 1] === items[i - 2] ? items[i - 1] : 0)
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

  private joinAsChosen({ items, lists }: Collector, { joinWith, dropEmptyPlaces }: Joining): void {
    const { heap, ranges } = this
    const special = joinWith === '|' ? (lists.length > 1 ? /[\\|;]/g : /[\\|]/g) : null
    const places = Array.from({ length: lists[0].count }, (): string[] => [])
    for (let i = 0, range = 0; i < items.length; i += 3, range += 2) {
      const text = heap.text(ranges[range], ranges[range + 1])
      const place = places[items[i + 1]]
      // With three lists in one another, the places of the innermost start again within one of the outermost.
      place[Math.max(items[i + 2], place.length)] = special ? text.replace(special, '\\$&') : text
    }
    const kept = (values: string[]) => (dropEmptyPlaces ? values.filter((value) => value !== '') : values)
    this.store(kept(places.map((place) => kept(place).join(';'))).join(joinWith))
  }

  private take(words: Int32Array, entry: number): void {
    const head = words[entry]
    if ((head & (HAS_TEXT | TAKEN)) !== HAS_TEXT) return
    words[entry] = head | TAKEN
    this.heap.words[(this.taken >> 2) + (head & PATH_MASK)]++
  }

  private store(text: string): void {
    this.start = this.heap.addValue(text)
    this.end = this.heap.valueEnd
  }
}
