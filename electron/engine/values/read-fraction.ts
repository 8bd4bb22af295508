import { ExactNumber } from './formulas/exact-number'

const FRACTION = /^([+-]?)(?:(\d{1,30}) +)?(\d{1,30}) *\/ *(\d{1,30})$/

/** The reader behind `fraction()`: `3/8`, `1 1/2` or a plain number. `250000/100` keeps its places, as 2500.00. */
export function readFraction(text: string): string | null {
  const match = FRACTION.exec(text)
  if (!match) {
    const number = ExactNumber.read(text)
    return number && !number.isTooLong ? number.toString() : null
  }
  const [, sign, whole = '0', above, below] = match
  const [integer, numerator, denominator] = [whole, above, below].map(
    (digits) => ExactNumber.read(digits) as ExactNumber,
  )
  if (denominator.isZero) return null
  const sum = integer.plus(numerator.dividedBy(denominator))
  const number = /^10+$/.test(below) ? sum.rounded(below.length - 1) : sum
  return (sign === '-' ? number.negated() : number).toString()
}
