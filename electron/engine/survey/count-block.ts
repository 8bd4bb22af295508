import type { PathList } from '../tape/path-table'
import type { Tape } from '../tape/tape'
import { CONTINUED, ENTRY, HAS_CHILDREN, HAS_TEXT, PATH_MASK, TEXT_END, TEXT_START } from '../tape/tape-layout'
import { KIND_SHIFT, PARENT, SAMPLES_WANTED, STRIDE } from './count-layout'
import { exampleOf, MOST_EXAMPLES, SAMPLE_SIZE, sampleOf } from './value-sample'

/** A value, and how many instances of its path come before it in the block. */
export type Example = [text: string, position: number]

/** What one block adds to the survey. Everything is indexed like `paths`. */
export interface BlockCounts {
  paths: PathList
  prefixes: string[]
  spellings: string[]
  /** See `count-layout.ts`. */
  numbers: Int32Array
  /** Pairs of a value's `sampleOf` and the ordinal of its grandparent. */
  samples: Map<number, number[]>
  examples: Map<number, Example[]>
  /** The elements that reach past the block's start or end, with the bits that their counts go by. */
  edges: { index: number; kind: number; continued: boolean }[]
}

interface Met {
  /** The path's first. */
  entry: number
  samples: number[] | null
  examples: Example[]
}

/** Counts the entries from `start` on, in a table whose place in the heap's words it returns. */
function countEntries(tape: Tape, start: number, sampled: Set<number>): { table: number; met: Map<number, Met> } {
  const { heap, paths } = tape
  const table = heap.reserveWords(STRIDE * paths.size) / 4
  const notes = heap.reserve((8 * tape.length) / ENTRY)
  const { words, bytes } = heap
  const wantsSamples = (path: number) => paths.parents[path] > 0 && !sampled.has(paths.hashes[path])
  for (let path = 1; path < paths.size; path++) {
    words[table + path * STRIDE + PARENT] = paths.parents[path]
    if (wantsSamples(path)) words[table + path * STRIDE + SAMPLES_WANTED] = SAMPLE_SIZE
  }
  const notesEnd = heap.kernel.countEntries(tape.address + 4 * start, tape.address + 4 * tape.length, 4 * table, notes)

  const met = new Map<number, Met>()
  for (let note = notes / 4; note < notesEnd / 4; note += 2) {
    const entry = words[note] / 4
    const head = words[entry]
    const path = head & PATH_MASK
    if (!met.has(path))
      met.set(path, { entry: entry - tape.address / 4, samples: wantsSamples(path) ? [] : null, examples: [] })
    const from = words[entry + TEXT_START]
    const to = (head & HAS_CHILDREN) === 0 ? words[entry + TEXT_END] : from
    const { samples, examples } = met.get(path) as Met
    const wantsExample = (samples !== null || paths.parents[path] === 0) && examples.length < MOST_EXAMPLES
    if (wantsExample && to > from && (head & HAS_TEXT) !== 0)
      examples.push([exampleOf(bytes, from, to), (samples?.length ?? 0) / 2])
    samples?.push(sampleOf(bytes, from, to), words[note + 1])
  }
  return { table, met }
}

/** Counts a block's paths. Values are sampled, but not for the paths whose hashes are in `sampled`. */
export function countBlock(tape: Tape, sampled: Set<number>): BlockCounts {
  const { heap, paths } = tape
  const continued: number[] = []
  let start = ENTRY
  for (; start < tape.length && (tape.words[start] & CONTINUED) !== 0; start += ENTRY) continued.push(tape.words[start])
  const begun = tape.unclosed.filter((entry) => entry >= start).map((entry) => tape.words[entry])
  const { table, met } = countEntries(tape, start, sampled)

  const { list, indexes } = paths.list([...continued.map((head) => head & PATH_MASK), ...met.keys()])
  const counts: BlockCounts = {
    paths: list,
    prefixes: [],
    spellings: [],
    numbers: new Int32Array(indexes.size * STRIDE),
    samples: new Map(),
    examples: new Map(),
    edges: [...continued, ...begun].map((head) => ({
      index: indexes.get(head & PATH_MASK) as number,
      kind: (head >> KIND_SHIFT) & 7,
      continued: (head & CONTINUED) !== 0,
    })),
  }
  for (const [path, index] of indexes) {
    const { entry, samples = null, examples = [] } = met.get(path) ?? {}
    counts.numbers.set(heap.words.subarray(table + path * STRIDE, table + (path + 1) * STRIDE), index * STRIDE)
    counts.prefixes.push(entry === undefined ? paths.prefixOf(path) : tape.prefix(entry))
    counts.spellings.push(paths.spellings[path])
    if (samples) counts.samples.set(index, samples)
    if (examples.length > 0) counts.examples.set(index, examples)
  }
  return counts
}
