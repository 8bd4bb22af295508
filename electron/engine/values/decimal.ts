/** An exact number: `sign` × 0.`digits` × 10^`point`. */
export interface Decimal {
  sign: -1 | 0 | 1
  /** Without zeros at either end, so that equal numbers have equal parts. */
  digits: string
  point: number
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/
const ZERO = 0x30

/** Reads a number as XML writes it: a point for the decimal mark, no grouping, perhaps an exponent. */
export function parseDecimal(text: string): Decimal | null {
  const match = DECIMAL.exec(text)
  if (!match) return null
  const [, sign, whole, fraction = '', exponent = '0'] = match
  const all = whole + fraction
  let first = 0
  let end = all.length
  while (first < end && all.charCodeAt(first) === ZERO) first++
  while (end > first && all.charCodeAt(end - 1) === ZERO) end--
  if (first === end) return { sign: 0, digits: '', point: 0 }
  return { sign: sign === '-' ? -1 : 1, digits: all.slice(first, end), point: whole.length - first + Number(exponent) }
}

/** Below, at or above zero as `a` is less than, equal to or greater than `b`. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign) return a.sign - b.sign
  if (a.point !== b.point) return (a.point - b.point) * a.sign
  if (a.digits === b.digits) return 0
  return a.digits < b.digits ? -a.sign : a.sign
}

/** Whether a double gives these digits back, which is so for up to 15 of them, counted from the first that is not 0. */
export function fitsDouble({ digits, point }: Decimal): boolean {
  return digits.length <= 15 && point <= 15 && point > -300
}
