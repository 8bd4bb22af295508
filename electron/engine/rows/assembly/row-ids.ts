// A row's id is its number in its table. A thread that does not know how many rows came before its block writes a
// placeholder, which `fillInIds` replaces: the byte FF, which UTF-8 never has, then the index of the base to add and
// the number in the block, six bits to a byte. CSV has no byte to quote or guard in that.
export const PLACEHOLDER: u8 = 0xff
const PLACEHOLDER_BYTES = 9
const ROOM = 16

@inline
export function writeDecimal(out: usize, number: u64): usize {
  let end = out + 1
  for (let bound: u64 = 10; bound <= number; bound *= 10) end++
  for (let at = end; at > out; number /= 10) store<u8>(--at, 0x30 + <u8>(number % 10))
  return end
}

/**
 * Writes `count` rising ids from `first` on at `out`, 16 bytes apart, and points at each a cell that is `stride` bytes
 * after the last. With a `base` of -1 they are final.
 */
export function writeIds(cell: usize, stride: i32, count: i32, out: usize, base: i32, first: f64): void {
  for (let number = <u64>first; count > 0; count--, number++, cell += stride, out += ROOM) {
    store<usize>(cell, out)
    if (base < 0) {
      store<usize>(cell, writeDecimal(out, number), 4)
      continue
    }
    const bits = (<u64>base << 30) | number
    let spread: u64 = 0x8080808080808080
    for (let place: u64 = 0; place < 8; place++) spread |= ((bits >> (6 * place)) & 0x3f) << (8 * place)
    store<u8>(out, PLACEHOLDER)
    store<u64>(out, spread, 1)
    store<usize>(cell, out + PLACEHOLDER_BYTES, 4)
  }
}

/** The id that the placeholder at an address stands for. `bases` are 64-bit floats. */
@inline
export function idAt(at: usize, bases: usize): u64 {
  const spread = load<u64>(at, 1)
  let bits: u64 = 0
  for (let place: u64 = 0; place < 8; place++) bits |= ((spread >> (8 * place)) & 0x3f) << (6 * place)
  return <u64>load<f64>(bases + <usize>(bits >> 30) * 8) + (bits & 0x3fffffff)
}

/** Copies CSV to `out` with each placeholder replaced. Returns the new end. */
export function fillInIds(at: usize, end: usize, bases: usize, out: usize): usize {
  while (at < end) {
    const v = v128.load(at)
    v128.store(out, v)
    const left = <i32>min<usize>(end - at, 16)
    const run = ctz(i8x16.bitmask(i8x16.eq(v, i8x16.splat(<i8>PLACEHOLDER))) | (1 << left))
    at += run
    out += run
    if (run == left) continue
    out = writeDecimal(out, idAt(at, bases))
    at += PLACEHOLDER_BYTES
  }
  return out
}
