import Big from 'big.js'
import type { Heap } from '../kernel/heap'
import type { TablePlan } from '../plan/plan'
import { parseDecimal } from '../values/decimal'
import { PlainNumber } from './plain-number'

/** Below this, adding another plain number to a double is still exact. */
const EXACT_BELOW = Number.MAX_SAFE_INTEGER - 1e15
/** The id 12e4567 reads as a number, and adding it would take thousands of digits. */
const MOST_DIGITS = 400
/** With more different values than this, a watched column is taken to repeat some. */
export const MOST_WATCHED = 1000

/** Adds up the numbers in some columns, exactly. Of the `watched` columns it also gives the different values. */
export function sumScanner(heap: Heap, _: TablePlan, { columns, watched }: { columns: number[]; watched: number[] }) {
  const plain = new PlainNumber()
  /** By number of decimals, sums without their point. Big takes them only now and then, being far slower. */
  const pending = new Float64Array(16)
  const seen = columns.map((column) => (watched.includes(column) ? { count: 0, values: new Set<string>() } : null))
  let total = new Big(0)
  let filled = 0
  let numbers = 0
  let decimals = 0

  function carry(scale: number): void {
    total = total.plus(`${pending[scale]}e-${scale}`)
    pending[scale] = 0
  }

  /** Returns whether the cell holds a number. */
  function add(start: number, end: number): boolean {
    if (plain.read(heap.bytes, start, end)) {
      pending[plain.decimals] += plain.scaled
      if (Math.abs(pending[plain.decimals]) > EXACT_BELOW) carry(plain.decimals)
      decimals = Math.max(decimals, plain.decimals)
      filled++
      return true
    }
    const text = heap.text(start, end).trim()
    if (text !== '') filled++
    const number = parseDecimal(text)
    if (!number || Math.abs(number.point) + number.digits.length > MOST_DIGITS) return false
    if (number.sign !== 0) total = total.plus(text.replace(/^\+/, ''))
    decimals = Math.max(decimals, number.digits.length - number.point)
    return true
  }

  return {
    take(cells: number): void {
      for (let i = 0; i < columns.length; i++) {
        const start = heap.words[cells + 2 * columns[i]]
        const end = heap.words[cells + 2 * columns[i] + 1]
        if (start === end || !add(start, end)) continue
        numbers++
        const watch = seen[i]
        if (watch && watch.count++ < MOST_WATCHED) watch.values.add(heap.text(start, end))
      }
    },
    finish() {
      for (const scale of pending.keys()) carry(scale)
      return { filled, numbers, decimals, sum: total.toFixed(), seen }
    },
  }
}
