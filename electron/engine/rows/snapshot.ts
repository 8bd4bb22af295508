import type { Heap } from '../kernel/heap'
import type { Rule } from '../plan/shape'
import type { Name } from '../tape/names'
import { DOCUMENT, type PathTable } from '../tape/path-table'
import { Tape, trimXml } from '../tape/tape'
import { ATTRIBUTE, CONTINUED, ENTRY, HAS_CHILDREN, HAS_TEXT, NEXT, PATH_MASK, SOURCE_END } from '../tape/tape-layout'
import { NO_FIELD } from './roles'
import type { TapeBlock } from './walk-records'

/**
 * An element's fields, copied off the tape without the records inside it. One that reaches over several blocks is
 * pieced together from these, so that each block can see all its fields, also those that come after.
 */
export interface Snapshot {
  name: Name
  /** The flags of its entry. */
  flags: number
  /** Ranks it by first appearance. */
  order: number
  lead: string
  text: string
  children: Snapshot[]
}

const KEPT_FLAGS = ATTRIBUTE | HAS_TEXT | HAS_CHILDREN

/** A parent's own text is what stands before its first child. */
export function firstElement(tape: Tape, entry: number): number {
  const { words } = tape
  let child = entry + ENTRY
  while ((words[child] & ATTRIBUTE) !== 0 && child < words[entry + NEXT]) child += ENTRY
  return child < words[entry + NEXT] ? child : -1
}

/** Copies what any of the rules lists; with null, every field. */
function copy(block: TapeBlock, fieldNames: number[], entry: number, rules: Rule[] | null): Snapshot {
  const { tape } = block
  const { words, paths } = tape
  const head = words[entry]
  const name = paths.names[head & PATH_MASK]
  const takesAll = rules === null || rules.some((rule) => rule.prose)
  const children: Snapshot[] = []
  const end = Math.min(words[entry + NEXT], block.ownLength)
  let passedOver = -1
  for (let child = entry + ENTRY; child < end; child = words[child + NEXT]) {
    const path = words[child] & PATH_MASK
    // Most of a parent's children are records, thousands in a row.
    if (path === passedOver) continue
    if (fieldNames[path] === NO_FIELD) {
      // The text before a record is not the record's, so an empty element stays to hold it.
      const lead = takesAll && (head & HAS_TEXT) !== 0 ? tape.lead(child) : ''
      if (trimXml(lead) !== '')
        children.push({ name: paths.names[path], flags: 0, order: child / ENTRY, lead, text: '', children: [] })
      continue
    }
    const inner = takesAll ? null : rules.flatMap((rule) => rule.children.get(paths.names[path]) ?? [])
    if (inner?.length === 0) passedOver = path
    else children.push(copy(block, fieldNames, child, inner))
  }
  const isElement = (head & ATTRIBUTE) === 0
  const endsLater = isElement && words[entry + SOURCE_END] > block.limit
  const flags = head & (KEPT_FLAGS | CONTINUED)
  return {
    name,
    flags,
    order: entry / ENTRY,
    lead: isElement ? tape.lead(entry) : '',
    text: endsLater ? '' : tape.text(entry),
    children,
  }
}

/** For an element that lies wholly on the tape, even if it goes on past the block. */
export function wholeOf(tape: Tape): TapeBlock {
  return { tape, ownLength: tape.length, limit: Number.POSITIVE_INFINITY }
}

export function snapshotOfRecord(block: TapeBlock, fieldNames: number[], entry: number): Snapshot {
  return { ...copy(block, fieldNames, entry, null), lead: '' }
}

/** The parent's own text, if it has any, becomes the text of a childless element. */
export function snapshotOfParent(block: TapeBlock, fieldNames: number[], entry: number, rules: Rule[]): Snapshot {
  const snapshot = copy(block, fieldNames, entry, rules)
  const first = firstElement(block.tape, entry)
  const hasText = (snapshot.flags & (HAS_TEXT | CONTINUED)) === HAS_TEXT && first >= 0
  return { ...snapshot, flags: hasText ? HAS_TEXT : 0, lead: '', text: hasText ? block.tape.lead(first) : '' }
}

/** What a copy costs beside its text. */
const BYTES_PER_ELEMENT = 32

/** A snapshot with nothing in it yet, for `extendSnapshot`. `base` is the rank of its block's start. */
export function startSnapshot(piece: Snapshot, base: number): Snapshot {
  return { ...piece, flags: 0, order: piece.order + base, text: '', children: [] }
}

/** Adds the next block's piece of an element, and returns about how many bytes that was. */
export function extendSnapshot(snapshot: Snapshot, piece: Snapshot, base: number): number {
  let size = BYTES_PER_ELEMENT + piece.lead.length + piece.text.length
  snapshot.flags |= piece.flags & KEPT_FLAGS
  snapshot.text += piece.text
  for (const child of piece.children) {
    let target = snapshot.children.at(-1)
    if ((child.flags & CONTINUED) === 0 || target?.name !== child.name) {
      target = startSnapshot(child, base)
      snapshot.children.push(target)
    }
    size += extendSnapshot(target, child, base)
  }
  return size
}

function sizeOf(snapshot: Snapshot): number {
  return snapshot.children.reduce((sum, child) => sum + sizeOf(child), 1)
}

/** Writes a snapshot, whose element lies at the end of `chain`, as a tape of its own. Entry 0 is that element. */
export function snapshotToTape(
  heap: Heap,
  paths: PathTable,
  chain: Name[],
  snapshot: Snapshot,
): { tape: Tape; orders: number[] } {
  const length = sizeOf(snapshot) * ENTRY
  const address = heap.reserve(length * 4)
  const orders: number[] = []
  const write = (node: Snapshot, parent: number): void => {
    const at = address / 4 + ENTRY * (orders.push(node.order) - 1)
    const path = paths.intern(parent, node.name)
    const text = [heap.addValue(node.text), heap.valueEnd]
    const lead = [heap.addValue(node.lead), heap.valueEnd]
    for (const child of node.children) write(child, path)
    heap.words.set([path | (node.flags & KEPT_FLAGS), orders.length * ENTRY, ...text, ...lead, 0, 0], at)
  }
  write(
    snapshot,
    chain.slice(0, -1).reduce((parent, name) => paths.intern(parent, name), DOCUMENT),
  )
  return { tape: new Tape(heap, paths, address, length), orders }
}

/** The names from the root down to an entry's element. */
export function chainOf({ words, paths }: Tape, entry: number): Name[] {
  const chain: Name[] = []
  for (let path = words[entry] & PATH_MASK; path !== DOCUMENT; path = paths.parents[path]) chain.push(paths.names[path])
  return chain.reverse()
}
