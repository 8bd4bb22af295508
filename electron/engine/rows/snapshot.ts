import type { Heap } from '../kernel/heap'
import type { Rule } from '../plan/shape'
import type { Name } from '../tape/names'
import { DOCUMENT, type PathTable } from '../tape/path-table'
import { Tape } from '../tape/tape'
import { ATTRIBUTE, CONTINUED, ENTRY, HAS_CHILDREN, HAS_TEXT, NEXT, PATH_MASK } from '../tape/tape-layout'

/**
 * An element copied off the tape. A parent that reaches over several blocks is pieced together from these, without
 * its records, so that each block can see all its fields, also those that come after.
 */
export interface Outline {
  name: Name
  /** The flags of its entry. */
  flags: number
  /** Ranks it by first appearance. */
  order: number
  lead: string
  text: string
  children: Outline[]
}

/** A parent's own text is what stands before its first child. */
export function firstElement(tape: Tape, entry: number): number {
  const { words } = tape
  let child = entry + ENTRY
  while ((words[child] & ATTRIBUTE) !== 0 && child < words[entry + NEXT]) child += ENTRY
  return child < words[entry + NEXT] ? child : -1
}

/** Copies what any of the rules lists; with null, everything. */
function copy(tape: Tape, entry: number, rules: Rule[] | null): Outline {
  const { words, paths } = tape
  const whole = rules === null || rules.some((rule) => rule.prose)
  const children: Outline[] = []
  let passedOver = -1
  for (let child = entry + ENTRY; child < words[entry + NEXT]; child = words[child + NEXT]) {
    // Most of a parent's children are records, thousands in a row.
    if ((words[child] & PATH_MASK) === passedOver) continue
    const name = paths.names[words[child] & PATH_MASK]
    if (whole) children.push(copy(tape, child, null))
    else {
      const inner = rules.flatMap((rule) => rule.children.get(name) ?? [])
      if (inner.length > 0) children.push(copy(tape, child, inner))
      else passedOver = words[child] & PATH_MASK
    }
  }
  const head = words[entry]
  const lead = (head & ATTRIBUTE) === 0 ? tape.lead(entry) : ''
  return {
    name: paths.names[head & PATH_MASK],
    flags: head & ~PATH_MASK,
    order: entry / ENTRY,
    lead,
    text: tape.text(entry),
    children,
  }
}

/** The parent's own text, if it has any, becomes the text of a childless element. */
export function outlineOfParent(tape: Tape, entry: number, rules: Rule[]): Outline {
  const outline = copy(tape, entry, rules)
  const first = firstElement(tape, entry)
  const hasText = (outline.flags & (HAS_TEXT | CONTINUED)) === HAS_TEXT && first >= 0
  return { ...outline, flags: hasText ? HAS_TEXT : 0, lead: '', text: hasText ? tape.lead(first) : '' }
}

/** Adds the next block's piece of an element. */
export function extendOutline(outline: Outline, piece: Outline, base: number): void {
  outline.flags |= piece.flags & ~CONTINUED
  outline.text += piece.text
  for (const child of piece.children) {
    let target = outline.children.at(-1)
    if ((child.flags & CONTINUED) === 0 || target?.name !== child.name) {
      target = { ...child, flags: 0, order: child.order + base, text: '', children: [] }
      outline.children.push(target)
    }
    extendOutline(target, child, base)
  }
}

function sizeOf(outline: Outline): number {
  return outline.children.reduce((sum, child) => sum + sizeOf(child), 1)
}

/** Writes an outline, whose element lies at the end of `chain`, as a tape of its own. Entry 0 is that element. */
export function outlineToTape(
  heap: Heap,
  paths: PathTable,
  chain: Name[],
  outline: Outline,
): { tape: Tape; orders: number[] } {
  const length = sizeOf(outline) * ENTRY
  const address = heap.reserve(length * 4)
  const orders: number[] = []
  const write = (node: Outline, parent: number): void => {
    const at = address / 4 + ENTRY * (orders.push(node.order) - 1)
    const path = paths.intern(parent, node.name)
    const text = [heap.addValue(node.text), heap.valueEnd]
    const lead = [heap.addValue(node.lead), heap.valueEnd]
    for (const child of node.children) write(child, path)
    const flags = node.flags & (ATTRIBUTE | HAS_TEXT | HAS_CHILDREN)
    heap.words.set([path | flags, orders.length * ENTRY, ...text, ...lead, 0, 0], at)
  }
  write(
    outline,
    chain.slice(0, -1).reduce((parent, name) => paths.intern(parent, name), DOCUMENT),
  )
  return { tape: new Tape(heap, paths, address, length), orders }
}
