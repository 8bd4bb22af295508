// Joins the values of a list into one cell. Each keeps its place, so that the values of sibling columns line up.
import { copyBytes, setValuesTop } from '../../readers/xml/assembly/tape-writer'
import { roomForValue, setValue } from './entries'

/** One value of a cell, in a chain. */
@unmanaged
export class Item {
  entry: usize
  /** Its place in the outermost list, and in the innermost if that is another. */
  outer: i32
  inner: i32
  next: usize
  start: usize
  end: usize
}

const BAR: i8 = 0x7c
const SEMICOLON: i8 = 0x3b
const BACKSLASH: i8 = 0x5c

let separator: usize = 0
let separatorLength: usize = 0
let dropsEmpty = false
/** Only the default separator is escaped, and so can be read back. */
let escapes = true

export function useJoining(start: usize, end: usize, dropsEmptyPlaces: bool): void {
  separator = start
  separatorLength = end - start
  dropsEmpty = dropsEmptyPlaces
  escapes = separatorLength == 1 && load<i8>(start) == BAR
}

@inline
function toEscape(v: v128, inner: v128): i32 {
  return i8x16.bitmask(v128.or(i8x16.eq(v, inner), v128.or(i8x16.eq(v, i8x16.splat(BAR)), i8x16.eq(v, i8x16.splat(BACKSLASH)))))
}

/** Copies a value with a backslash before each backslash and separator. Returns the new end. */
@inline
function appendEscaped(out: usize, at: usize, end: usize, inner: v128): usize {
  while (at < end) {
    const v = v128.load(at)
    const next = v128.load(at, 16)
    v128.store(out, v)
    v128.store(out, next, 16)
    const left = <i32>min<usize>(end - at, 32)
    // Most values have nothing to escape, and the next load then need not wait for this comparison.
    const found = (toEscape(v, inner) | (toEscape(next, inner) << 16)) & (-1 >>> (32 - left))
    if (found == 0) {
      at += left
      out += left
      continue
    }
    at += ctz(found)
    out += ctz(found)
    store<u8>(out, BACKSLASH)
    store<u8>(out, load<u8>(at++), 1)
    out += 2
  }
  return out
}

@inline
function appendSeparators(out: usize, count: i32): usize {
  for (; count > 0; count--, out += separatorLength) copyBytes(out, separator, separatorLength)
  return out
}

/** Makes the value of a cell. `size` is that of all the items, with their inner separators; `places` is the outermost list's length. */
@inline
export function joinItems(first: usize, size: usize, places: i32, isNested: bool): void {
  const start = roomForValue(2 * size + <usize>places * separatorLength)
  const special = i8x16.splat(isNested ? SEMICOLON : BAR)
  let out = start
  let outer = 0
  let inner = 0
  for (let at = first; at != 0; at = changetype<Item>(at).next) {
    const item = changetype<Item>(at)
    let outerSteps = item.outer - outer
    let innerSteps = outerSteps > 0 ? item.inner : item.inner - inner
    if (dropsEmpty) {
      if (item.start == item.end) continue
      outerSteps = <i32>(out > start && outerSteps > 0)
      innerSteps = <i32>(out > start && outerSteps == 0)
    }
    out = appendSeparators(out, outerSteps)
    for (; innerSteps > 0; innerSteps--) store<u8>(out++, SEMICOLON)
    outer = item.outer
    inner = item.inner
    if (escapes) out = appendEscaped(out, item.start, item.end, special)
    else {
      copyBytes(out, item.start, item.end - item.start)
      out += item.end - item.start
    }
  }
  if (!dropsEmpty) out = appendSeparators(out, places - 1 - outer)
  setValuesTop(out)
  setValue(start, out, false)
}
