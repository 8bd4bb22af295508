import type { PathList } from '../tape/path-table'
import type { Tape } from '../tape/tape'
import {
  ATTRIBUTE,
  CONTINUED,
  ENTRY,
  HAS_CHILDREN,
  HAS_TEXT,
  LEAD_END,
  LEAD_START,
  PATH_MASK,
  TEXT_END,
  TEXT_START,
  UNCLOSED,
} from '../tape/tape-layout'
import { cellTest } from './find'

export interface PathMatches {
  paths: PathList
  /** As `paths`. */
  counts: number[]
}

/** Counts the values of each path in a block that hold a text, whether a table takes them or not. */
export function findInTape(tape: Tape, text: string): PathMatches {
  const { heap, words, length, paths } = tape
  const holds = cellTest(heap, text)
  const found = new Map<number, number>()
  const isInLead = (child: number) =>
    (words[child] & (ATTRIBUTE | CONTINUED)) === 0 && holds(words[child + LEAD_START], words[child + LEAD_END])
  for (let entry = ENTRY; entry < length; entry += ENTRY) {
    const head = words[entry]
    if ((head & (ATTRIBUTE | HAS_TEXT)) === 0) continue
    const isMatch =
      ((head & UNCLOSED) === 0 && holds(words[entry + TEXT_START], words[entry + TEXT_END])) ||
      ((head & HAS_CHILDREN) !== 0 && tape.children(entry).some(isInLead))
    if (isMatch) found.set(head & PATH_MASK, 1 + (found.get(head & PATH_MASK) ?? 0))
  }
  const { list, indexes } = paths.list([...found.keys()])
  return { paths: list, counts: [...indexes.keys()].map((path) => found.get(path) ?? 0) }
}
