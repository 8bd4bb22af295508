import { padded } from './date-words'
import { blankMoment, ifReal, type Moment } from './moment'

const OFX =
  /^(\d{4})(\d\d)(\d\d)(?:(\d\d)(\d\d)(?:(\d\d)(?:[.:](\d+))?)?)? *(?:\[([+-]?)(\d\d?)(?:\.(\d\d?))?(?::[^\]]*)?\])?$/

/** The offset is in hours. Banks write half an hour as both .5 and .30, and no zone is 0.3 or 0.45 hours off. */
function offsetOf(sign: string, hours: string, decimals = '0'): number {
  const minutes = decimals === '30' || decimals === '45' ? Number(decimals) : Number(`0.${decimals}`) * 60
  if (Number(hours) > 14 || minutes % 15 !== 0) return Number.NaN
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + minutes) || 0
}

/** The dates of Open Financial Exchange: `20170315160000.000[-5:EST]`, of which all after the day may be left out. */
export function readOfx(text: string): Moment | null {
  const match = OFX.exec(text)
  if (!match) return null
  const [year, month, day, hour, minute, second] = match.slice(1, 7).map((part) => (part ? Number(part) : null))
  const [fraction = '', sign, hours, decimals] = match.slice(7)
  const offset = hours ? offsetOf(sign, hours, decimals) : null
  return ifReal({ ...blankMoment(), year, month, day, hour, minute, second, fraction, offset })
}

export function printOfx({ year, month, day, hour, minute, second, fraction, offset }: Moment): string | null {
  if (year === null || month === null || day === null) return null
  const parts = hour === null ? [month, day] : [month, day, hour, minute ?? 0, second ?? 0]
  const milliseconds = fraction && `.${fraction.slice(0, 3).padEnd(3, '0')}`
  const zone = offset === null ? '' : `[${offset > 0 ? '+' : ''}${offset / 60}]`
  return padded(year, 4) + parts.map((part) => padded(part, 2)).join('') + milliseconds + zone
}
