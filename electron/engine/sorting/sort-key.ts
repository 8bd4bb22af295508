// A row's key has a part for each column that is sorted by:
//
//   kind, length     a byte each: see `value-order.ts`
//   prefix           bytes that decide nearly every comparison
//   text             a word for its length, and the cell itself, for when they do not

import type { TablePlan } from '../plan/plan'
import { PlainNumber } from '../scans/plain-number'
import { orderOf } from '../scans/profile'
import { EMPTY, NUMBER, TEXT, type ValueOrder } from '../values/value-order'
import { setWord, wordAt, writeBytes } from './packed-row'
import { LONGEST_PREFIX, writeTextPrefix } from './text-prefix'

/** The most that a part takes beside the cell's own bytes. */
export const PART_BYTES = 2 + LONGEST_PREFIX + 4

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

  /** Writes the part for one cell, and returns where it ended. */
  write(order: ValueOrder, bytes: Buffer, start: number, end: number, into: Uint8Array, at: number): number {
    let kind = NUMBER
    let to = at + 2
    if (start === end) kind = EMPTY
    else if (order.readsNumbers && this.plain.read(bytes, start, end)) to = writePosition(this.plain.value, into, to)
    else {
      const isText = order.readsNumbers && isPlainlyText(bytes, start, end)
      kind = isText ? TEXT : order.kindOf(bytes.toString('utf8', start, end))
      if (kind === TEXT) to = writeTextPrefix(bytes, start, end, into, to)
      else if (kind !== EMPTY) to = writePosition(order.position, into, to)
    }
    into[at] = kind
    into[at + 1] = to - at - 2
    setWord(into, to, end - start)
    return writeBytes(into, to + 4, bytes, start, end)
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

      const aText = i + 6 + a[i + 1]
      const bText = j + 6 + b[j + 1]
      i = aText + wordAt(a, aText - 4)
      j = bText + wordAt(b, bText - 4)
      let isSame = i - aText === j - bText
      for (let at = 0; isSame && aText + at < i; at++) isSame = a[aText + at] === b[bText + at]
      if (isSame) continue
      const exact = order.compare(kind, a.toString('utf8', aText, i), b.toString('utf8', bText, j))
      if (exact !== 0) return sign * exact
    }
    return 0
  }
}
