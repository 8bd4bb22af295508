import { count } from '../../shared/wording'

// The window's words are English, so its numbers are grouped the English way whatever the system's locale.
const grouped = new Intl.NumberFormat('en')

export function number(value: number): string {
  return grouped.format(value)
}

export function fileSize(bytes: number): string {
  if (bytes < 1000) return count(bytes, 'byte')
  let value = bytes / 1000
  let unit = 0
  for (; value >= 999.5 && unit < 3; unit++) value /= 1000
  return `${value < 9.95 ? value.toFixed(1) : Math.round(value)} ${['KB', 'MB', 'GB', 'TB'][unit]}`
}

export function duration(seconds: number): string {
  if (seconds < 0.1) return '0.1 s'
  if (seconds < 9.95) return `${Number(seconds.toFixed(1))} s`
  if (seconds < 89.5) return `${Math.round(seconds)} s`
  const minutes = Math.round(seconds / 60)
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`
}

export function timeLeft(seconds: number): string {
  return `${duration(Math.max(1, Math.ceil(seconds)))} left`
}

/** Says 0% and 100% only when they are exact: a single gap or a single value must show. */
export function share(part: number, whole: number): string {
  if (part <= 0 || whole <= 0) return '0%'
  if (part >= whole) return '100%'
  const percent = (100 * part) / whole
  return percent < 1 ? '<1%' : `${Math.min(99, Math.round(percent))}%`
}

/** Groups the digits of a number that is given as text, which may have more of them than a double. */
export function exactNumber(text: string): string {
  return text.replace(/\d+/, (whole) => grouped.format(BigInt(whole)))
}
