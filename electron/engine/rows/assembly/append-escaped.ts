/** Copies one value of a joined cell, with a backslash before each backslash and separator. Returns the new end. */
export function appendEscaped(out: usize, at: usize, end: usize, nested: bool): usize {
  const inner = i8x16.splat(nested ? 0x3b : 0x7c)
  while (at < end) {
    const v = v128.load(at)
    v128.store(out, v)
    const special = v128.or(i8x16.eq(v, inner), v128.or(i8x16.eq(v, i8x16.splat(0x7c)), i8x16.eq(v, i8x16.splat(0x5c))))
    const left = <i32>min<usize>(end - at, 16)
    const run = ctz(i8x16.bitmask(special) | (1 << left))
    at += run
    out += run
    if (run < left) {
      store<u8>(out, 0x5c)
      store<u8>(out, load<u8>(at++), 1)
      out += 2
    }
  }
  return out
}
