import Big from 'big.js'
import { FORMULA_LIMITS } from '../../../../shared/formula/parse'

/** The digits that a quotient is worked out to, and those that are written of one that does not end. */
const WORKING_DIGITS = 40
const WRITTEN_DIGITS = 15
/** A product or quotient is filled up with zeros to no more places than money has. */
const PADDED_PLACES = 2
const NUMBER = /^([+-]?)(\d+\.?\d*|\.\d+)(?:[eE]([+-]?\d{1,4}))?$/

/** A constructor of its own, since the places of a division are set on it. */
const Decimal = Big()

/** A decimal number that remembers its places, so that the negative of 12.50 is -12.50. */
export class ExactNumber {
  readonly value: Big
  readonly places: number
  /** It comes from a division that does not end. */
  readonly isRounded: boolean

  private constructor(value: Big, places: number, isRounded = false) {
    this.value = isRounded ? value.prec(WORKING_DIGITS) : value
    this.places = Math.min(places, FORMULA_LIMITS.digits)
    this.isRounded = isRounded
  }

  /** Reads a number as XML writes it. Null for other text. */
  static read(text: string): ExactNumber | null {
    const match = text.length > 2 * FORMULA_LIMITS.digits ? null : NUMBER.exec(text)
    if (!match) return null
    const [, sign, digits, exponent = '0'] = match
    const point = digits.indexOf('.')
    const places = (point < 0 ? 0 : digits.length - point - 1) - Number(exponent)
    return new ExactNumber(new Decimal(sign === '+' ? text.slice(1) : text), Math.max(0, places))
  }

  static of(whole: number): ExactNumber {
    return new ExactNumber(new Decimal(whole), 0)
  }

  get isZero(): boolean {
    return this.value.c[0] === 0
  }

  /** Written out, it would have more digits than formulas work with. */
  get isTooLong(): boolean {
    const { c: digits, e: exponent } = this.value
    return Math.max(digits.length, Math.abs(exponent)) > FORMULA_LIMITS.digits
  }

  /** As it is written. A rounded number has as many digits as Excel keeps, so that 1/3*3 is 1. */
  get shown(): Big {
    return this.isRounded ? this.value.prec(Math.max(WRITTEN_DIGITS, this.value.e + 1)) : this.value
  }

  negated(): ExactNumber {
    return new ExactNumber(this.value.neg(), this.places, this.isRounded)
  }

  plus(other: ExactNumber): ExactNumber {
    const isRounded = this.isRounded || other.isRounded
    const sum = this.value.plus(other.value)
    // What is left of 1/3*3-1 lies in the last working digits, and is no part of the result.
    const isNoise = isRounded && Math.max(this.value.e, other.value.e) - sum.e > WORKING_DIGITS - 5
    return new ExactNumber(isNoise ? new Decimal(0) : sum, Math.max(this.places, other.places), isRounded)
  }

  times(other: ExactNumber): ExactNumber {
    const places = Math.min(this.places + other.places, PADDED_PLACES)
    return new ExactNumber(this.value.times(other.value), places, this.isRounded || other.isRounded)
  }

  /** The other must not be zero. */
  dividedBy(other: ExactNumber): ExactNumber {
    const digits = Math.max(WORKING_DIGITS, this.value.c.length)
    Decimal.DP = Math.max(0, digits - this.value.e + other.value.e)
    const quotient = this.value.div(other.value)
    const isRounded = this.isRounded || other.isRounded || !quotient.times(other.value).eq(this.value)
    return new ExactNumber(quotient, Math.min(Math.max(0, this.places - other.places), PADDED_PLACES), isRounded)
  }

  /** Halves go away from zero. */
  rounded(places: number): ExactNumber {
    const value = this.isRounded ? this.value.prec(WORKING_DIGITS - 5) : this.value
    return new ExactNumber(value.round(places, Decimal.roundHalfUp), Math.max(0, places))
  }

  compare(other: ExactNumber): number {
    return this.shown.cmp(other.shown)
  }

  toString(): string {
    const value = this.isZero ? this.value.abs() : this.shown
    return value.toFixed(Math.max(this.isRounded ? 0 : this.places, value.c.length - value.e - 1, 0))
  }
}
