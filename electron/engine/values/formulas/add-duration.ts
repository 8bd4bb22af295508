import { DATE_UNITS, dateUnitOf } from '../../../../shared/formula/functions'
import { clockTime, DAY_MS, ifReal, type Moment, momentAt } from '../dates/moment'
import { ExactNumber } from './exact-number'
import { fail, numberIn, numberOf, quoted, textOf, type Value } from './value'

/** Months have no fixed length, so they are kept apart. */
interface Duration {
  months: ExactNumber
  seconds: ExactNumber
}

const ZERO = ExactNumber.of(0)
const UNITS: Record<(typeof DATE_UNITS)[number], [keyof Duration, number]> = {
  years: ['months', 12],
  months: ['months', 1],
  weeks: ['seconds', 604_800],
  days: ['seconds', 86_400],
  hours: ['seconds', 3600],
  minutes: ['seconds', 60],
  seconds: ['seconds', 1],
}

const part = (letter: string) => String.raw`(?:(\d+(?:\.\d+)?)${letter})?`
/** Both have a sign, and then a group for each of `DATE_UNITS`. */
const ISO_DURATION = new RegExp(
  `^(-?)P(?=.)${[...'YMWD'].map(part).join('')}(?:T(?=.)${[...'HMS'].map(part).join('')})?$`,
)
const CLOCK_DURATION = /^(-?)()()()()(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/

function withAmount(duration: Duration, amount: ExactNumber, unit: keyof typeof UNITS): Duration {
  const [field, size] = UNITS[unit]
  return { ...duration, [field]: duration[field].plus(amount.times(ExactNumber.of(size))) }
}

function reversed({ months, seconds }: Duration): Duration {
  return { months: months.negated(), seconds: seconds.negated() }
}

function durationOf(amount: Value, unit: string): Duration {
  let duration: Duration = { months: ZERO, seconds: ZERO }
  if (numberIn(amount)) return withAmount(duration, numberOf(amount), dateUnitOf(unit) ?? fail(`"${unit}" is no unit`))
  const text = textOf(amount).trim()
  const match = ISO_DURATION.exec(text) ?? CLOCK_DURATION.exec(text) ?? fail(`${quoted(amount)} is not a duration`)
  for (const [index, each] of DATE_UNITS.entries())
    if (match[index + 2]) duration = withAmount(duration, numberOf(match[index + 2]), each)
  return match[1] ? reversed(duration) : duration
}

/** A month after 31 January is the last of February. */
function withMonths({ year, month, day, weekday: _, ...time }: Moment, months: ExactNumber): Moment {
  if (year === null || month === null || day === null) return fail('The date lacks its year, month or day')
  if (months.compare(months.rounded(0)) !== 0) fail('Only whole months can be added')
  const count = year * 12 + month - 1 + months.shown.toNumber()
  if (!(count >= 0 && count < 120_000)) fail(OUT_OF_RANGE)
  const moved = { ...time, year: Math.floor(count / 12), month: (count % 12) + 1, day }
  while (moved.day > 28 && !ifReal(moved)) moved.day--
  return moved
}

const OUT_OF_RANGE = 'The date would lie outside the years 0 to 9999'

/** On the moment's own clock. */
function secondsOf(moment: Moment): ExactNumber {
  return ExactNumber.of(clockTime(moment) / 1000).plus(numberOf(`0.${moment.fraction}`))
}

/** `amount` is a number of `unit`, or a duration such as `PT1H30M` or `1:30:00`. The date keeps its offset. */
export function addDuration(moment: Moment, amount: Value, unit: string, subtracts = false): Moment {
  const given = durationOf(amount, unit)
  const { months, seconds } = subtracts ? reversed(given) : given
  const total = secondsOf(withMonths(moment, months)).plus(seconds.rounded(9)).value
  const whole = total.round(0, total.s < 0 ? 3 : 0)
  const fraction = total.minus(whole).toFixed().slice(2).padEnd(moment.fraction.length, '0')
  const time = whole.toNumber() * 1000
  const later = momentAt(time, fraction, moment.offset) ?? fail(OUT_OF_RANGE)
  const staysDay = moment.hour === null && time % DAY_MS === 0 && fraction === ''
  return staysDay ? { ...later, hour: null, minute: null, second: null } : later
}

/** Offsets count only when both have one. */
export function daysBetween(earlier: Moment, later: Moment): ExactNumber {
  const shift = earlier.offset !== null && later.offset !== null ? (earlier.offset - later.offset) * 60 : 0
  const seconds = secondsOf(later).plus(secondsOf(earlier).negated()).plus(ExactNumber.of(shift))
  return numberOf(seconds.value.toFixed()).dividedBy(ExactNumber.of(86_400))
}
