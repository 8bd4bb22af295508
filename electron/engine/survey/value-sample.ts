/** A path's first values are kept as hashes: enough to tell a key from an identifier, in little memory. */
export const SAMPLE_SIZE = 512

/** A few of those values are also kept as text, to show what form they have. */
export const MOST_EXAMPLES = 5
const LONGEST_EXAMPLE = 200

const LONGEST_KEY = 80
const UNFIT = 0
const HAS_LETTER = 1

/** A hash of the trimmed value whose lowest bit says that it has a letter; 0 for one too empty or long for a key. */
export function sampleOf(bytes: Uint8Array, from: number, to: number): number {
  let start = from
  let end = to
  while (start < end && bytes[start] <= 0x20) start++
  while (end > start && bytes[end - 1] <= 0x20) end--
  if (start === end || end - start > LONGEST_KEY) return UNFIT
  let hash = 0x811c9dc5 | 0
  let letter = 0
  for (let at = start; at < end; at++) {
    hash = Math.imul(hash ^ bytes[at], 0x01000193)
    if (bytes[at] > 0x40) letter = HAS_LETTER
  }
  // Thirty bits stay a small integer on every build of V8.
  return ((hash >>> 2) & ~3) | 2 | letter
}

/** The trimmed value, cut after a whole character if it is long. */
export function exampleOf(bytes: Buffer, from: number, to: number): string {
  let start = from
  while (start < to && bytes[start] <= 0x20) start++
  let end = Math.min(to, start + LONGEST_EXAMPLE)
  while (end < to && (bytes[end] & 0xc0) === 0x80) end--
  while (end > start && bytes[end - 1] <= 0x20) end--
  return bytes.toString('utf8', start, end)
}

export interface ValueSpread {
  size: number
  distinct: number
  /** How many sets of siblings the values came from. */
  groups: number
  /** Shares of `size`. */
  fit: number
  letterShare: number
  /** Of the values that follow a sibling's, the share that differ from all before them; 0 when there are none. */
  siblingUniqueness: number
}

/** `samples` holds pairs of a `sampleOf` and a number that siblings share. */
export function spreadOf(samples: number[]): ValueSpread {
  const all = new Set<number>()
  let siblings = new Set<number>()
  const counts = { groups: 0, fit: 0, letterShare: 0, later: 0, different: 0 }
  for (let i = 0; i < samples.length; i += 2) {
    const value = samples[i]
    if (i === 0 || samples[i + 1] !== samples[i - 1]) {
      counts.groups++
      siblings = new Set()
    } else {
      counts.later++
      if (!siblings.has(value)) counts.different++
    }
    siblings.add(value)
    all.add(value)
    if (value !== UNFIT) counts.fit++
    counts.letterShare += value & HAS_LETTER
  }
  const size = samples.length / 2
  return {
    size,
    distinct: all.size,
    groups: counts.groups,
    fit: counts.fit / Math.max(size, 1),
    letterShare: counts.letterShare / Math.max(size, 1),
    siblingUniqueness: counts.different / Math.max(counts.later, 1),
  }
}

/** The values alone, in the order of the file. */
export function valuesOf(samples: number[]): number[] {
  return samples.filter((_, index) => index % 2 === 0)
}

/** The values of each set of siblings. The last set may be cut short. */
export function siblingValuesOf(samples: number[]): number[][] {
  const sets: number[][] = []
  for (let i = 0; i < samples.length; i += 2) {
    if (i === 0 || samples[i + 1] !== samples[i - 1]) sets.push([])
    sets[sets.length - 1].push(samples[i])
  }
  return sets
}

export function sampleOfText(text: string): number {
  const bytes = new TextEncoder().encode(text)
  return sampleOf(bytes, 0, bytes.length)
}
