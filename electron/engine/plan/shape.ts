import type { RepeatMode } from '../../../shared/mapping'
import type { Name } from '../tape/names'

/** How one element of a record, or of a parent, is laid out. */
export interface Rule {
  /** An element that does not repeat has `columns`, of which only the first is ever filled. */
  mode: RepeatMode
  key: Name | null
  joinDuplicates: boolean
  /** Caps that keep the search for columns bounded; passing one is reported, and the rules are chosen again. */
  mostPositions: number
  mostKeys: number
  /** Running text: one cell, whatever markup it holds. */
  prose: boolean
  /** Of a parent: the text before its first child is a field. */
  ownText: boolean
  children: Map<Name, Rule>
}

/** Where one table's rows are, and how their fields are laid out. */
export interface TableShape {
  /** The path of each kind of record, from the root. */
  records: Name[][]
  /**
   * As in `RecordView.levels`. A parent has only the fields that its rule lists. `depths` says, for each of `records`,
   * how deep the level's element lies, where the root is 1 and 0 is none.
   */
  levels: { rule: Rule; depths: number[] }[]
  /** See `TableMapping.everyNode`. */
  everyNode: boolean
  /**
   * A record that reaches past its block is not read whole. Its own fields are pieced together from snapshots, and the
   * rows inside it are made in the blocks that they lie in.
   */
  streams: boolean
  /** Its records have text of their own between the rows of other tables, so their fields are read from a copy. */
  copiesFields: boolean
}

/** The part of a mapping that decides which columns a file has. It is plain data, and names no thread's numbers. */
export interface Shape {
  tables: TableShape[]
  /** Paths that are fields of no table. Nor is any table's record a field of what it lies in. */
  skipped: Name[][]
  /** The search for columns also notes what types their values have. */
  detectsTypes: boolean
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

/** Whether the second instance of an element has other columns than the first. */
export function countsPositions({ mode, joinDuplicates }: Rule): boolean {
  return mode === 'columns' || mode === 'first' || (mode === 'keyed' && !joinDuplicates)
}

/** Whether each instance of an element is a row, or several. */
export function givesRows({ mode }: Rule): boolean {
  return mode === 'rows' || mode === 'tables'
}

export function someRuleIn(rule: Rule, test: (inner: Rule) => boolean): boolean {
  for (const child of rule.children.values()) if (test(child) || someRuleIn(child, test)) return true
  return false
}

function ruleCovers(used: Rule, wanted: Rule, inParent: boolean): boolean {
  const same = (['mode', 'key', 'joinDuplicates', 'mostKeys', 'mostPositions', 'prose', 'ownText'] as const).every(
    (field) => used[field] === wanted[field],
  )
  if (!same || (inParent && used.children.size !== wanted.children.size)) return false
  for (const [name, child] of wanted.children) {
    const usedChild = used.children.get(name) ?? (inParent ? null : PLAIN)
    if (!usedChild || !ruleCovers(usedChild, child, inParent)) return false
  }
  return true
}

/** Whether columns found with one shape are those that another gives. In a record, unknown elements are plain. */
export function shapeCovers(used: Shape, wanted: Shape): boolean {
  const withoutRules = (shape: Shape) => JSON.stringify(shape, (key, value) => (key === 'rule' ? null : value))
  return (
    withoutRules(used) === withoutRules(wanted) &&
    wanted.tables.every(({ levels }, table) =>
      levels.every(({ rule }, level) => ruleCovers(used.tables[table].levels[level].rule, rule, level > 0)),
    )
  )
}
