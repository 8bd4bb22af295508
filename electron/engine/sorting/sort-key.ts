// A row's key has a part for each column that is sorted by:
//
//   kind, length     a byte each: see `value-order.ts`
//   prefix           bytes that decide nearly every comparison
//   cell             for when they do not: two words, for how far back the cell starts and ends

import type { TablePlan } from '../plan/plan'
import { PlainNumber } from '../scans/plain-number'
import { orderOf } from '../scans/profile'
import { EMPTY, NUMBER, TEXT, type ValueOrder } from '../values/value-order'
import { setWord, wordAt } from './packed-row'
import { END, LONGEST_PREFIX, writeTextPrefix } from './text-prefix'

/** The most that a part takes. */
export const PART_BYTES = 2 + LONGEST_PREFIX + 8
/** So many bytes fit in a double. */
const LEAD_BYTES = 6
/** The most doubles that a row's lead has. */
export const LEAD = 8

const double = new DataView(new ArrayBuffer(8))
const doubleBytes = new Uint8Array(double.buffer)

/** With its sign bit flipped, and the rest too if it is negative, a double's bytes are in the order of its value. */
function writePosition(position: number, into: Uint8Array, at: number): number {
  double.setFloat64(0, position === 0 ? 0 : position)
  const flip = position < 0 ? 0xff : 0
  for (let i = 0; i < 8; i++) into[at + i] = doubleBytes[i] ^ flip
  if (flip === 0) into[at] |= 0x80
  return at + 8
}

/** Starts with a letter and has no digit where a date would, so it need not be made into a string to be told. */
function isPlainlyText(bytes: Uint8Array, start: number, end: number): boolean {
  if ((bytes[start] | 0x20) < 0x61 || (bytes[start] | 0x20) > 0x7a) return false
  for (let at = start + 1; at < end; at++) {
    if (bytes[at] >= 0x30 && bytes[at] <= 0x39) return false
    if (at > start + 10 && bytes[at] !== 0x20) return true
  }
  return true
}

/** Zero or NaN where the leads of two rows do not decide, and their keys must. */
export function compareLeads(leads: Float64Array, a: number, b: number): number {
  let order = 0
  for (let i = 0; i < LEAD && order === 0; i++) order = leads[LEAD * a + i] - leads[LEAD * b + i]
  return order
}

/** Writes and compares the keys of one table's rows. */
export class SortKeys {
  readonly parts: { cell: number; sign: number; order: ValueOrder }[]
  private readonly plain = new PlainNumber()

  constructor(plan: TablePlan) {
    this.parts = plan.sort.map(({ cell, descending }) => ({
      cell,
      sign: descending ? -1 : 1,
      order: orderOf(plan, cell),
    }))
  }

  /** Writes the part for a cell that lies earlier in the same bytes, and returns where it ended. */
  write(order: ValueOrder, bytes: Buffer, start: number, end: number, at: number): number {
    let kind = NUMBER
    let to = at + 2
    if (start === end) kind = EMPTY
    else if (order.readsNumbers && this.plain.read(bytes, start, end)) to = writePosition(this.plain.value, bytes, to)
    else {
      const isText = order.readsNumbers && isPlainlyText(bytes, start, end)
      kind = isText ? TEXT : order.kindOf(bytes.toString('utf8', start, end))
      if (kind === TEXT) to = writeTextPrefix(bytes, start, end, bytes, to)
      else if (kind !== EMPTY) to = writePosition(order.position, bytes, to)
    }
    bytes[at] = kind
    bytes[at + 1] = to - at - 2
    setWord(bytes, to, to + 8 - start)
    setWord(bytes, to + 4, to + 8 - end)
    return to + 8
  }

  /**
   * Writes the start of a key as doubles, which are compared far faster than its bytes: see `compareLeads`. One that
   * lies past the prefix, or reaches past an incomplete one, is NaN and decides nothing.
   */
  writeLead(bytes: Uint8Array, key: number, leads: Float64Array, row: number): void {
    const sign = this.parts[0]?.sign ?? 0
    const end = sign === 0 ? key : key + 2 + bytes[key + 1]
    const padding = bytes[key] !== TEXT || (end > key + 2 && bytes[end - 1] === END) ? 0 : Number.NaN
    let lead = sign === 0 ? 0 : bytes[key]
    for (let i = 0, at = key + 2; i < LEAD; i++, lead = 0) {
      if (at >= end && i > 0) {
        leads[LEAD * row + i] = Number.NaN
        return
      }
      for (let left = i === 0 ? LEAD_BYTES - 1 : LEAD_BYTES; left > 0; left--, at++)
        lead = 256 * lead + (at < end ? sign * bytes[at] : padding) + (sign < 0 ? 255 : 0)
      leads[LEAD * row + i] = lead
    }
  }

  /** Below, at or above zero as the key in `a` comes before, with or after that in `b`. */
  compare(a: Buffer, aKey: number, b: Buffer, bKey: number): number {
    let i = aKey
    let j = bKey
    for (let part = 0; part < this.parts.length; part++) {
      const kind = a[i]
      if (kind !== b[j]) return kind - b[j]
      const { sign, order } = this.parts[part]
      const shared = 2 + Math.min(a[i + 1], b[j + 1])
      for (let at = 2; at < shared; at++) if (a[i + at] !== b[j + at]) return sign * (a[i + at] - b[j + at])

      i += 10 + a[i + 1]
      j += 10 + b[j + 1]
      const aText = i - wordAt(a, i - 8)
      const bText = j - wordAt(b, j - 8)
      const aEnd = i - wordAt(a, i - 4)
      const bEnd = j - wordAt(b, j - 4)
      let isSame = aEnd - aText === bEnd - bText
      for (let at = 0; isSame && aText + at < aEnd; at++) isSame = a[aText + at] === b[bText + at]
      if (isSame) continue
      const exact = order.compare(kind, a.toString('utf8', aText, aEnd), b.toString('utf8', bText, bEnd))
      if (exact !== 0) return sign * exact
    }
    return 0
  }
}
