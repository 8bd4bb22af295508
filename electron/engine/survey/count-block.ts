import type { PathList } from '../tape/path-table'
import type { Tape } from '../tape/tape'
import { CONTINUED, ENTRY, HAS_CHILDREN, HAS_TEXT, PATH_MASK, TEXT_END, TEXT_START } from '../tape/tape-layout'
import { KIND_SHIFT, PARENT, SAMPLES_WANTED, STRIDE } from './count-layout'
import { exampleOf, MOST_EXAMPLES, SAMPLE_SIZE, sampleOf } from './value-sample'

/** What one block adds to the survey. Everything is indexed like `paths`. */
export interface BlockCounts {
  paths: PathList
  prefixes: string[]
  spellings: string[]
  /** See `count-layout.ts`. */
  numbers: Int32Array
  /** Three numbers for each sampled value: its path, its `sampleOf`, and the ordinal of its grandparent. */
  samples: Int32Array
  /** For each of `examples`, two numbers: its path, and how many instances of that come before it in the block. */
  examplePlaces: number[]
  examples: string[]
  /** The elements that reach past the block's start or end, with the bits that their counts go by. */
  edges: { index: number; kind: number; continued: boolean }[]
}

type Samples = Pick<BlockCounts, 'samples' | 'examplePlaces' | 'examples'>

/** `notes` are those of the kernel's `countEntries`, and `indexes` says where each path stands in the block's list. */
function sampleNotes(
  tape: Tape,
  notes: Int32Array,
  indexes: Map<number, number>,
  isSampled: (path: number) => boolean,
): Samples {
  const { words, bytes } = tape.heap
  const found: Samples = { samples: new Int32Array((3 * notes.length) / 2), examplePlaces: [], examples: [] }
  const instances = new Int32Array(indexes.size)
  const examples = new Uint8Array(indexes.size)
  let length = 0
  for (let note = 0; note < notes.length; note += 2) {
    const entry = notes[note] / 4
    const head = words[entry]
    const path = head & PATH_MASK
    const isRoot = tape.paths.parents[path] === 0
    if (!isRoot && !isSampled(path)) continue
    const index = indexes.get(path) as number
    const from = words[entry + TEXT_START]
    const to = (head & HAS_CHILDREN) === 0 ? words[entry + TEXT_END] : from
    if (examples[index] < MOST_EXAMPLES && to > from && (head & HAS_TEXT) !== 0) {
      examples[index]++
      found.examples.push(exampleOf(bytes, from, to))
      found.examplePlaces.push(index, instances[index])
    }
    instances[index]++
    if (isRoot) continue
    found.samples[length++] = index
    found.samples[length++] = sampleOf(bytes, from, to)
    found.samples[length++] = notes[note + 1]
  }
  return { ...found, samples: found.samples.slice(0, length) }
}

/** Counts a block's paths. Values are sampled, but not for the paths whose hashes are in `sampled`. */
export function countBlock(tape: Tape, sampled: Set<number>): BlockCounts {
  const { heap, paths } = tape
  const continued: number[] = []
  let start = ENTRY
  for (; start < tape.length && (tape.words[start] & CONTINUED) !== 0; start += ENTRY) continued.push(tape.words[start])
  const begun = tape.unclosed.filter((entry) => entry >= start).map((entry) => tape.words[entry])

  const table = heap.reserveWords(STRIDE * paths.size) / 4
  const notesStart = heap.reserve((8 * tape.length) / ENTRY)
  const { words } = heap
  const isSampled = (path: number) => paths.parents[path] > 0 && !sampled.has(paths.hashes[path])
  for (let path = 1; path < paths.size; path++) {
    words[table + path * STRIDE + PARENT] = paths.parents[path]
    if (isSampled(path)) words[table + path * STRIDE + SAMPLES_WANTED] = SAMPLE_SIZE
  }
  const end = tape.address + 4 * tape.length
  const notesEnd = heap.kernel.countEntries(tape.address + 4 * start, end, 4 * table, notesStart)
  const notes = words.subarray(notesStart / 4, notesEnd / 4)
  const firstEntries = new Map<number, number>()
  for (let note = 0; note < notes.length; note += 2) {
    const path = words[notes[note] / 4] & PATH_MASK
    if (!firstEntries.has(path)) firstEntries.set(path, (notes[note] - tape.address) / 4)
  }

  const { list, indexes } = paths.list([...continued.map((head) => head & PATH_MASK), ...firstEntries.keys()])
  const counts: BlockCounts = {
    paths: list,
    prefixes: [],
    spellings: [],
    numbers: new Int32Array(indexes.size * STRIDE),
    ...sampleNotes(tape, notes, indexes, isSampled),
    edges: [...continued, ...begun].map((head) => ({
      index: indexes.get(head & PATH_MASK) as number,
      kind: (head >> KIND_SHIFT) & 7,
      continued: (head & CONTINUED) !== 0,
    })),
  }
  for (const [path, index] of indexes) {
    const entry = firstEntries.get(path)
    counts.numbers.set(words.subarray(table + path * STRIDE, table + (path + 1) * STRIDE), index * STRIDE)
    counts.prefixes.push(entry === undefined ? paths.prefixOf(path) : tape.prefix(entry))
    counts.spellings.push(paths.spellings[path])
  }
  return counts
}
