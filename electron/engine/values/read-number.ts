/** No double has an exponent beyond this, and writing out a far larger one could fill the memory. */
const LARGEST_EXPONENT = 400

/**
 * Makes the reader behind `number(decimalMark)`. It gives plain decimal text (`-1234.50`), or null for anything
 * with no single reading. It only moves digits, so none is rounded away.
 */
export function createNumberReader(decimalMark: '.' | ','): (text: string) => string | null {
  const mark = decimalMark === '.' ? '\\.' : ','
  const groupMark = `[${decimalMark === '.' ? ',' : '.'}'’ \\u00a0\\u2009\\u202f]`
  // Groups of three, or of two and then three as in India, all with one mark. That is what tells 1,5 from 1,500.
  const grouped = `[1-9]\\d{0,2}(${groupMark})(?:\\d{3}\\2)*\\d{3}|[1-9]\\d?(${groupMark})(?:\\d{2}\\3)+\\d{3}`
  const unsigned = new RegExp(`^(?=${mark}?\\d)(\\d*|${grouped})(?:${mark}(\\d*))?(?:[eE]([+-]?\\d+))?$`)

  return (text) => {
    const { negative, rest } = takeSign(text)
    const match = unsigned.exec(rest)
    if (!match) return null
    const [, written, westernMark, indianMark, fraction = '', exponent = '0'] = match
    const shift = Number(exponent)
    if (Math.abs(shift) > LARGEST_EXPONENT) return null
    const whole = westernMark || indianMark ? written.replace(/\D/g, '') : written
    const plain = placePoint(whole + fraction, whole.length + shift)
    return negative && /[1-9]/.test(plain) ? `-${plain}` : plain
  }
}

/** One sign at most: before the number, after it as SAP writes, or as an accountant's brackets. */
function takeSign(text: string): { negative: boolean; rest: string } {
  const first = text[0]
  const last = text[text.length - 1]
  if (first === '-' || first === '−' || first === '+')
    return { negative: first !== '+', rest: text.slice(1).trimStart() }
  if (last === '-' || last === '−' || last === '+') return { negative: last !== '+', rest: text.slice(0, -1).trimEnd() }
  if (first === '(' && last === ')') return { negative: true, rest: text.slice(1, -1).trim() }
  return { negative: false, rest: text }
}

/** Zeros at the end of the fraction stay, since they tell the precision. */
function placePoint(digits: string, point: number): string {
  if (point <= 0) return `0.${'0'.repeat(-point)}${digits}`
  const padded = digits.slice(0, point).padEnd(point, '0')
  const whole = padded[0] === '0' ? padded.replace(/^0+(?=\d)/, '') : padded
  return point < digits.length ? `${whole}.${digits.slice(point)}` : whole
}
