/** Counts LF, CRLF and lone CR. */
export function countLineEnds(start: usize, end: usize): i32 {
  let count = 0
  let at = start
  for (; at + 32 <= end; at += 32) {
    const a = v128.load(at)
    const b = v128.load(at, 16)
    const feeds = i8x16.bitmask(i8x16.eq(a, i8x16.splat(10))) | (i8x16.bitmask(i8x16.eq(b, i8x16.splat(10))) << 16)
    count += popcnt(feeds)
    const returnsA = i8x16.eq(a, i8x16.splat(13))
    const returnsB = i8x16.eq(b, i8x16.splat(13))
    if (!v128.any_true(v128.or(returnsA, returnsB))) continue
    const returns = i8x16.bitmask(returnsA) | (i8x16.bitmask(returnsB) << 16)
    count += popcnt(returns & ~((feeds >>> 1) | (<i32>(load<u8>(at, 32) == 10) << 31)))
  }
  for (; at < end; at++) count += <i32>(load<u8>(at) == 10 || (load<u8>(at) == 13 && load<u8>(at, 1) != 10))
  return count
}

export function countCharacters(start: usize, end: usize): i32 {
  let count = 0
  let at = start
  for (; at + 16 <= end; at += 16) count += popcnt(i8x16.bitmask(i8x16.gt_s(v128.load(at), i8x16.splat(-65))))
  for (; at < end; at++) count += <i32>(load<i8>(at) > -65)
  return count
}
