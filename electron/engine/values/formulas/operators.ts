import type { BinaryOperator } from '../../../../shared/formula/parse'
import { compareMoments } from '../dates/moment'
import { addDuration, daysBetween } from './add-duration'
import type { ExactNumber } from './exact-number'
import { checkedSize, dateOf, fail, isEmpty, momentIn, numberIn, numberOf, quoted, textOf, type Value } from './value'

/** One fixed language, so that a formula gives the same on every computer. */
let collator: Intl.Collator | undefined

/** 00731 is a code, and not equal to 731. */
const isCode = (value: Value) => typeof value === 'string' && /^0\d+$/.test(value)

/** As numbers or as dates where both are such. Null where they are not. */
function orderByKind(left: Value, right: Value): number | null {
  const first = numberIn(left)
  const second = first && numberIn(right)
  if (first && second) return first.compare(second)
  const earlier = momentIn(left)
  const later = earlier && momentIn(right)
  // A day is equal to every time on it, on whichever side it stands.
  if (earlier && later) return earlier.hour === null ? -compareMoments(later, earlier) : compareMoments(earlier, later)
  return null
}

function areEqual(left: Value, right: Value): boolean {
  const areCodes = typeof left === 'string' && typeof right === 'string' && (isCode(left) || isCode(right))
  const order = areCodes ? null : orderByKind(left, right)
  return order === null ? textOf(left).toLowerCase() === textOf(right).toLowerCase() : order === 0
}

/** An empty cell is neither less nor greater than anything. */
function orderOf(left: Value, right: Value): number {
  if (isEmpty(left) || isEmpty(right)) return Number.NaN
  const order = orderByKind(left, right)
  if (order !== null) return order
  if ([left, right].some((value) => numberIn(value) || momentIn(value)))
    fail(`${quoted(left)} cannot be compared with ${quoted(right)}`)
  collator ??= new Intl.Collator('en', { numeric: true, sensitivity: 'accent' })
  return collator.compare(textOf(left), textOf(right))
}

/** As in a spreadsheet, an empty cell adds nothing. */
function sum(left: Value, right: Value, subtracts: boolean): Value {
  const [start, end] = [momentIn(left), momentIn(right)]
  if ((start || end) && (isEmpty(left) || isEmpty(right))) return ''
  if (start && end && subtracts) return daysBetween(end, start)
  if (start) return dateOf(addDuration(start, right, 'days', subtracts))
  if (end && !subtracts) return dateOf(addDuration(end, left, 'days'))
  if (isEmpty(right)) return isEmpty(left) ? '' : numberOf(left)
  const term = subtracts ? numberOf(right).negated() : numberOf(right)
  return isEmpty(left) ? term : checkedSize(numberOf(left).plus(term))
}

function onNumbers(compute: (left: ExactNumber, right: ExactNumber) => ExactNumber) {
  return (left: Value, right: Value): Value =>
    isEmpty(left) || isEmpty(right) ? '' : checkedSize(compute(numberOf(left), numberOf(right)))
}

export const OPERATORS: Record<BinaryOperator, (left: Value, right: Value) => Value> = {
  '+': (left, right) => sum(left, right, false),
  '-': (left, right) => sum(left, right, true),
  '*': onNumbers((left, right) => left.times(right)),
  '/': onNumbers((left, right) => (right.isZero ? fail('Division by zero') : left.dividedBy(right))),
  '&': (left, right) => textOf(left) + textOf(right),
  '=': areEqual,
  '<>': (left, right) => !areEqual(left, right),
  '<': (left, right) => orderOf(left, right) < 0,
  '<=': (left, right) => orderOf(left, right) <= 0,
  '>': (left, right) => orderOf(left, right) > 0,
  '>=': (left, right) => orderOf(left, right) >= 0,
}
