// What the writers of JSON Lines and of sheets share: fixed texts, and values with some characters escaped.
import { copyBytes } from '../../readers/xml/assembly/tape-writer'
import { ESCAPE_BYTES } from '../writer-layout'

let escapes: usize = 0
let first = i8x16.splat(0)
let second = i8x16.splat(0)
let third = i8x16.splat(0)
let fourth = i8x16.splat(0)

/** `characters` has, a byte each, the four besides the control characters that are looked up in the table. */
export function useEscapes(table: usize, characters: u32): void {
  escapes = table
  first = i8x16.splat(<i8>characters)
  second = i8x16.splat(<i8>(characters >> 8))
  third = i8x16.splat(<i8>(characters >> 16))
  fourth = i8x16.splat(<i8>(characters >> 24))
}

@inline
export function putBytes(out: usize, start: usize, end: usize): usize {
  copyBytes(out, start, end - start)
  return out + end - start
}

/** `texts` has a start and an end for each. */
@inline
export function putText(out: usize, texts: usize, index: i32): usize {
  return putBytes(out, load<usize>(texts + 8 * index), load<usize>(texts + 8 * index, 4))
}

/** Steps through the value 16 bytes at a time whatever it holds, so that no load waits for a comparison. */
@inline
export function putEscaped(out: usize, start: usize, end: usize): usize {
  const length = <i32>(end - start)
  for (let done = 0; done < length; done += 16) {
    const v = v128.load(start + done)
    v128.store(out + done, v)
    const others = v128.or(v128.or(i8x16.eq(v, first), i8x16.eq(v, second)), v128.or(i8x16.eq(v, third), i8x16.eq(v, fourth)))
    const controls = i8x16.eq(i8x16.min_u(v, i8x16.splat(0x1f)), v)
    let found = i8x16.bitmask(v128.or(others, controls)) & ((1 << min(length - done, 16)) - 1)
    for (; found != 0; found &= found - 1) {
      const at = done + ctz(found)
      const escape = load<u64>(escapes + ESCAPE_BYTES * <usize>load<u8>(start + at))
      store<u64>(out + at, escape)
      out += <usize>(escape >> 56) - 1
      // What follows the character is copied again, after its escape.
      v128.store(out + at, v128.load(start + at, 1), 1)
    }
  }
  return out + length
}
