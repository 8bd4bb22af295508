// Encoders write to a small buffer, which the host empties as it fills. A long value thus needs no room of its size.

/** The host appends these bytes to what it is gathering, and makes room for `more`. */
@external('host', 'takeOutput')
export declare function takeOutput(start: usize, end: usize, more: usize): void

/** A longer value is dealt with in slices of this size. */
export const SLICE: usize = 1 << 14
const SIZE: usize = 1 << 17
/** After `SIZE` bytes there is room for one more slice, should all its bytes be doubled. */
export const OUTPUT = memory.data(<i32>(SIZE + 2 * SLICE + 128), 16)

/** Returns where the next byte goes. */
export function drain(out: usize, more: usize = 0): usize {
  takeOutput(OUTPUT, out, more)
  return OUTPUT
}

@inline
export function drainIfFull(out: usize): usize {
  return out < OUTPUT + SIZE ? out : drain(out)
}
