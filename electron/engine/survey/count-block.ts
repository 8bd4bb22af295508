import type { PathList } from '../xml/path-table'
import type { Tape } from '../xml/tape'
import * as layout from '../xml/tape-layout'
import { SAMPLE_SIZE, sampleOf } from './value-sample'

// Copied to constants of this module, which the compiler can fold into the loop.
const { ATTRIBUTE, CONTINUED, ENTRY, HAS_CHILDREN, NEXT, PATH_MASK, TEXT_END, TEXT_START, UNCLOSED } = layout

/** For each path there are `STRIDE` numbers. The first eight count its instances by `kindOf`. */
export const STRIDE = 16
export const COUNT = 8
export const BYTES = 9
// A run is the instances inside one instance of the parent, which is known by its ordinal; 0 is one that began earlier.
export const RUNS = 10
export const LONGEST_RUN = 11
export const FIRST_RUN = 12
export const FIRST_ORDINAL = 13
export const LAST_RUN = 14
export const LAST_ORDINAL = 15

/** The bits HAS_TEXT (1), HAS_CHILDREN (2) and TEXT_AFTER_CHILD (4) of an entry. */
function kindOf(head: number): number {
  return (head >> 21) & 7
}

/** What one block adds to the survey. Everything is indexed like `paths`. */
export interface BlockCounts {
  paths: PathList
  prefixes: string[]
  spellings: string[]
  numbers: Int32Array
  /** Pairs of a value's `sampleOf` and the ordinal of its grandparent. */
  samples: Map<number, number[]>
  /** The elements that reach past the block's start or end. */
  edges: { index: number; kind: number; continued: boolean }[]
}

/** Counts a block's paths. Values are sampled, but not for the paths whose hashes are in `sampled`. */
export function countBlock(tape: Tape, sampled: Set<number>): BlockCounts {
  const { paths, words } = tape
  const numbers = new Int32Array(paths.size * STRIDE)
  const edges: { path: number; kind: number; continued: boolean }[] = []
  /** The head of each path's first entry. */
  const met = new Map<number, number>()
  let start = ENTRY
  for (; start < tape.length && (words[start] & CONTINUED) !== 0; start += ENTRY) {
    edges.push({ path: words[start] & PATH_MASK, kind: kindOf(words[start]), continued: true })
  }
  const samples = new Map<number, number[]>()
  countEntries(tape, start, numbers, met, sampled, samples)
  for (let entry = start; entry < tape.length; ) {
    const head = words[entry]
    if ((head & UNCLOSED) !== 0) edges.push({ path: head & PATH_MASK, kind: kindOf(head), continued: false })
    entry = (head & UNCLOSED) !== 0 ? entry + ENTRY : words[entry + NEXT]
  }

  const { list, indexes } = paths.list([
    ...edges.filter((edge) => edge.continued).map((edge) => edge.path),
    ...met.keys(),
  ])
  const packed = new Int32Array(indexes.size * STRIDE)
  const prefixes: string[] = []
  const spellings: string[] = []
  for (const [path, index] of indexes) {
    packed.set(numbers.subarray(path * STRIDE, (path + 1) * STRIDE), index * STRIDE)
    prefixes[index] = paths.prefixOf(met.get(path) ?? path)
    spellings[index] = paths.spellings[path]
  }
  return {
    paths: list,
    prefixes,
    spellings,
    numbers: packed,
    samples: new Map([...samples].map(([path, values]) => [indexes.get(path) as number, values])),
    edges: edges.map(({ path, kind, continued }) => ({ index: indexes.get(path) as number, kind, continued })),
  }
}

function countEntries(
  tape: Tape,
  start: number,
  numbers: Int32Array,
  met: Map<number, number>,
  sampled: Set<number>,
  samples: Map<number, number[]>,
): void {
  const { words, length } = tape
  const { parents, hashes } = tape.paths
  const { bytes } = tape.heap
  const wanted = new Int32Array(parents.length)
  for (let entry = start; entry < length; entry += ENTRY) {
    const head = words[entry]
    const path = head & PATH_MASK
    const at = path * STRIDE
    if (numbers[at + COUNT]++ === 0) {
      met.set(path, head)
      numbers[at + LAST_ORDINAL] = -1
      if (parents[path] > 0 && !sampled.has(hashes[path])) {
        wanted[path] = SAMPLE_SIZE
        samples.set(path, [])
      }
    }
    numbers[at + kindOf(head)]++
    if ((head & HAS_CHILDREN) === 0) numbers[at + BYTES] += words[entry + TEXT_END] - words[entry + TEXT_START]
    if (wanted[path] !== 0) {
      wanted[path]--
      const end = (head & HAS_CHILDREN) === 0 ? words[entry + TEXT_END] : 0
      const group = numbers[parents[parents[path]] * STRIDE + COUNT]
      samples.get(path)?.push(sampleOf(bytes, end === 0 ? 0 : words[entry + TEXT_START], end), group)
    }
    if ((head & ATTRIBUTE) !== 0) continue

    const ordinal = numbers[parents[path] * STRIDE + COUNT]
    if (numbers[at + LAST_ORDINAL] !== ordinal) {
      if (numbers[at + RUNS]++ === 0) numbers[at + FIRST_ORDINAL] = ordinal
      numbers[at + LAST_ORDINAL] = ordinal
      numbers[at + LAST_RUN] = 0
    }
    const run = ++numbers[at + LAST_RUN]
    if (numbers[at + RUNS] === 1) numbers[at + FIRST_RUN] = run
    if (run > numbers[at + LONGEST_RUN]) numbers[at + LONGEST_RUN] = run
  }
}
