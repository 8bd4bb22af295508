const MINUS = 0x2d
const POINT = 0x2e
const ZERO = 0x30
/** A double holds any whole number of this many digits. */
const MOST_DIGITS = 15
const POWERS = Array.from({ length: MOST_DIGITS + 1 }, (_, power) => Number(`1e${power}`))

/** Reads the usual numbers, such as -12.50, straight from their bytes. Making a string of each is far slower. */
export class PlainNumber {
  /** The number without its point: -1250. */
  scaled = 0
  decimals = 0

  /** False for anything else, which may still be a number. */
  read(bytes: Uint8Array, start: number, end: number): boolean {
    const first = bytes[start] === MINUS ? start + 1 : start
    if (end - first > MOST_DIGITS || end <= first) return false
    let scaled = 0
    let point = -1
    for (let at = first; at < end; at++) {
      const digit = bytes[at] - ZERO
      if (digit >= 0 && digit <= 9) scaled = 10 * scaled + digit
      else if (bytes[at] === POINT && point < 0 && at > first) point = at
      else return false
    }
    this.scaled = first > start ? -scaled : scaled
    this.decimals = point < 0 ? 0 : end - point - 1
    return true
  }

  /** The same double that `Number` gives, since both operands are exact. */
  get value(): number {
    return this.scaled / POWERS[this.decimals]
  }
}
