import type { RepeatMode } from '../../../shared/mapping'
import type { Name } from '../tape/names'

/** How one element of a record, or of a parent, is laid out. */
export interface Rule {
  /** An element that does not repeat has `columns`, of which only the first is ever filled. */
  mode: RepeatMode
  key: Name | null
  joinDuplicates: boolean
  /** Caps that keep the search for columns bounded; passing one is reported, and the shape is chosen again. */
  mostPositions: number
  mostKeys: number
  /** Running text: one cell, whatever markup it holds. */
  prose: boolean
  /** Of a parent: the text before its first child is a field. */
  ownText: boolean
  children: Map<Name, Rule>
}

/** The part of a mapping that decides which columns a file has. It is plain data, and names no thread's numbers. */
export interface Shape {
  records: Name[][]
  /** As in `RecordView.levels`. A parent has only the fields that its rule lists. */
  levels: Rule[]
}

export function plainRule(): Rule {
  return {
    mode: 'columns',
    key: null,
    joinDuplicates: false,
    mostPositions: 64,
    mostKeys: 0,
    prose: false,
    ownText: false,
    children: new Map(),
  }
}

/** For an element of a record that the shape does not know. */
export const PLAIN: Readonly<Rule> = plainRule()

function ruleCovers(used: Rule, wanted: Rule, inParent: boolean): boolean {
  const same = (['mode', 'key', 'joinDuplicates', 'mostKeys', 'prose', 'ownText'] as const).every(
    (field) => used[field] === wanted[field],
  )
  if (!same || used.mostPositions !== wanted.mostPositions) return false
  if (inParent && used.children.size !== wanted.children.size) return false
  for (const [name, child] of wanted.children) {
    const usedChild = used.children.get(name) ?? (inParent ? null : PLAIN)
    if (!usedChild || !ruleCovers(usedChild, child, inParent)) return false
  }
  return true
}

/** Whether columns found with one shape are those that another gives. In a record, unknown elements are plain. */
export function shapeCovers(used: Shape, wanted: Shape): boolean {
  return (
    JSON.stringify(used.records) === JSON.stringify(wanted.records) &&
    wanted.levels.every((rule, level) => ruleCovers(used.levels[level], rule, level > 0))
  )
}
