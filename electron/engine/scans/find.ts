import { withoutAccents } from '../../../shared/accents'
import { findPattern } from '../../../shared/scans'
import type { Heap } from '../kernel/heap'
import type { TablePlan } from '../plan/plan'

const LOWER_CASE = Uint8Array.from({ length: 256 }, (_, byte) => (byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte))

/** Tells whether a cell holds the text, whatever its case and accents. Only a cell with letters outside ASCII is made into a string. */
export function cellTest(heap: Heap, typed: string): (start: number, end: number) => boolean {
  const text = withoutAccents(typed)
  const pattern = findPattern(text)
  const wanted = Buffer.from(text).map((byte) => LOWER_CASE[byte])
  const first = wanted[0]
  return (start, end) => {
    if (end - start < text.length) return false
    const { bytes } = heap
    let seen = 0
    for (let at = start; at < end; at++) {
      seen |= bytes[at]
      if (LOWER_CASE[bytes[at]] !== first || at + wanted.length > end) continue
      let same = 1
      while (same < wanted.length && LOWER_CASE[bytes[at + same]] === wanted[same]) same++
      if (same === wanted.length) return true
    }
    return seen > 0x7f && pattern.test(heap.text(start, end))
  }
}

/** Counts the cells that hold a text. With `places` it lists them too, each as `row * width + column`. */
export function findScanner(heap: Heap, { spec }: TablePlan, { text, places }: { text: string; places: boolean }) {
  const holds = cellTest(heap, text)
  const width = spec.columns.length
  const found = { count: 0, byColumn: Array<number>(width).fill(0), places: [] as number[] }
  return {
    take(cells: number, row: number): void {
      const { words } = heap
      for (let column = 0; column < width; column++) {
        if (!holds(words[cells + 2 * column], words[cells + 2 * column + 1])) continue
        found.count++
        found.byColumn[column]++
        if (places) found.places.push(row * width + column)
      }
    },
    finish: () => found,
  }
}
