import { startOf } from '../../../shared/unique-names'
import type { Heap } from '../kernel/heap'
import type { TablePlan } from '../plan/plan'
import { columnType } from '../values/transforms'
import { EMPTY, NUMBER, TEXT, ValueOrder } from '../values/value-order'
import { DistinctCounter, hashOf } from './distinct-counter'
import { PlainNumber } from './plain-number'

/** A longer value is counted under its start, `CUT_MARK` and a hash of the whole. */
export const LONGEST_VALUE = 120
export const CUT_MARK = '\0'
const HISTOGRAM_BARS = 20

interface Placed {
  text: string
  position: number
}

/** The values of one kind: how many there are, and their two ends. */
export interface Range {
  count: number
  least: Placed
  greatest: Placed
}

export function orderOf({ cells }: TablePlan, column: number): ValueOrder {
  return new ValueOrder(columnType(cells[column].transforms))
}

/** Takes one range into another. `ranges` goes by kind of value. */
export function widen(ranges: Range[], kind: number, added: Range, order: ValueOrder): void {
  const compare = (a: Placed, b: Placed) => a.position - b.position || order.compare(kind, a.text, b.text)
  ranges[kind] ??= { ...added, count: 0 }
  const range = ranges[kind]
  range.count += added.count
  if (compare(added.least, range.least) < 0) range.least = added.least
  if (compare(added.greatest, range.greatest) > 0) range.greatest = added.greatest
}

/** Among equally common values the earlier stays first. */
export function commonest(counts: Iterable<[string, number]>, most: number): [string, number][] {
  return [...counts].sort((a, b) => b[1] - a[1]).slice(0, most)
}

/** Counts each value of a column, and gives the `most` commonest. */
export function profileScanner(heap: Heap, plan: TablePlan, { column, most }: { column: number; most: number }) {
  const counts = new Map<string, number>()
  return {
    take(cells: number): void {
      const text = heap.text(heap.words[cells + 2 * column], heap.words[cells + 2 * column + 1])
      counts.set(text, (counts.get(text) ?? 0) + 1)
    },
    finish() {
      const order = orderOf(plan, column)
      const distinct = new DistinctCounter()
      const ranges: Range[] = []
      const values: [string, number][] = []
      for (const [text, count] of counts) {
        const kind = order.kindOf(text)
        if (kind === EMPTY) continue
        const placed = { text, position: kind === TEXT ? 0 : order.position }
        widen(ranges, kind, { count, least: placed, greatest: placed }, order)
        distinct.add(text)
        // Joined, because a slice would keep the whole of its text in memory.
        const isLong = text.length > LONGEST_VALUE
        values.push([isLong ? [startOf(text, LONGEST_VALUE), hashOf(text)].join(CUT_MARK) : text, count])
      }
      const isWhole = values.length <= most
      return { ranges, registers: distinct.registers, values: isWhole ? values : commonest(values, most), isWhole }
    },
  }
}

interface Steps {
  column: number
  /** The kind of value that is counted, and the positions of the least and the greatest. */
  of: number
  least: number
  greatest: number
}

/** Counts the numbers or dates in each of some equal steps. */
export function histogramScanner(heap: Heap, plan: TablePlan, { column, of, least, greatest }: Steps) {
  const order = orderOf(plan, column)
  const plain = new PlainNumber()
  const bars = Array<number>(HISTOGRAM_BARS).fill(0)
  const count = (position: number) =>
    bars[Math.min(HISTOGRAM_BARS - 1, Math.floor((HISTOGRAM_BARS * (position - least)) / (greatest - least)))]++
  return {
    take(cells: number): void {
      const start = heap.words[cells + 2 * column]
      const end = heap.words[cells + 2 * column + 1]
      if (of === NUMBER && plain.read(heap.bytes, start, end)) count(plain.value)
      else if (order.kindOf(heap.text(start, end)) === of) count(order.position)
    },
    finish: () => bars,
  }
}
