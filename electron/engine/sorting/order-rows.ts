import { KEY, wordAt } from './packed-row'
import { compareLeads, LEAD, type SortKeys } from './sort-key'

/**
 * The order of some packed rows, as indexes in `rows`, which has their offsets. It is a merge sort, and so stable.
 * `Array.sort` is slower, because it has to call out for every comparison.
 */
export function orderRows(bytes: Buffer, rows: number[], keys: SortKeys): Int32Array {
  const count = rows.length
  let order = new Int32Array(count)
  for (let row = 0; row < count; row++) order[row] = row
  if (keys.parts.length === 0) return order

  const starts = new Int32Array(count)
  const leads = new Float64Array(LEAD * count)
  for (let row = 0; row < count; row++) {
    starts[row] = rows[row] + wordAt(bytes, rows[row] + KEY)
    keys.writeLead(bytes, starts[row], leads, row)
  }
  let merged = new Int32Array(count)
  for (let length = 1; length < count; length *= 2) {
    for (let from = 0; from < count; from += 2 * length) {
      const middle = Math.min(from + length, count)
      const end = Math.min(middle + length, count)
      let left = from
      let right = middle
      let to = from
      while (left < middle && right < end) {
        const a = order[left]
        const b = order[right]
        const isLeftFirst = (compareLeads(leads, a, b) || keys.compare(bytes, starts[a], bytes, starts[b])) <= 0
        merged[to++] = order[isLeftFirst ? left++ : right++]
      }
      while (left < middle) merged[to++] = order[left++]
      while (right < end) merged[to++] = order[right++]
    }
    const last = order
    order = merged
    merged = last
  }
  return order
}
