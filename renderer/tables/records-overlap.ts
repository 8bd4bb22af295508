import { parseRecordPath, type RecordPattern } from '../../shared/paths'

function patternsOf(record: string): RecordPattern[] {
  try {
    return parseRecordPath(record)
  } catch {
    // The user may type anything, and the engine says what is wrong with it.
    return []
  }
}

function patternsMeet(a: RecordPattern, b: RecordPattern): boolean {
  const [short, long] = a.labels.length <= b.labels.length ? [a, b] : [b, a]
  const skipped = long.labels.length - short.labels.length
  if (short.fromRoot && skipped > 0) return false
  return short.labels.every((label, at) => label === '*' || ['*', label].includes(long.labels[skipped + at]))
}

/** Whether an element could be a row of both. Such tables cannot be exported together. */
export function recordsOverlap(a: string, b: string): boolean {
  const others = patternsOf(b)
  return patternsOf(a).some((pattern) => others.some((other) => patternsMeet(pattern, other)))
}

/** Whether `record` takes in each kind of element that `other` names. One name does not stand for all of a `*`. */
export function recordCovers(record: string, other: string): boolean {
  const [patterns, others] = [patternsOf(record), patternsOf(other)]
  const isAnyName = ({ labels }: RecordPattern) => labels.at(-1) === '*'
  function isCovered(wanted: RecordPattern): boolean {
    const meeting = patterns.filter((pattern) => patternsMeet(pattern, wanted))
    return isAnyName(wanted) ? meeting.length > 1 || meeting.some(isAnyName) : meeting.length > 0
  }
  return others.length > 0 && others.every(isCovered)
}
