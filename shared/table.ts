import type { Mapping, RepeatChoice, Transform } from './mapping'

/** A column as a mapping resolves against a file. */
export interface Column {
  /** The path; a second column with the same path has `#2` after it. */
  id: string
  path: string
  name: string
  included: boolean
  transforms: Transform[]
  origin: 'record' | 'parent' | 'computed'
  /** The index in `Table.outputs` of the table that it goes to. */
  output: number
  /** The path of the outermost repeated element that it lies in. */
  repeat: string | null
  /** How many of its table's rows have a value, before filters; null when that was not counted. */
  filled: number | null
  sample: string
  /** The mapping lists it. One that is not listed while others are has turned up since they were. */
  listed: boolean
  /** The mapping lists it, and the file has no such path. */
  missing: boolean
}

export interface Repeat {
  /** The key in `Mapping.repeatChoices`. */
  path: string
  /** The most that one parent holds. */
  most: number
  choice: RepeatChoice
  automatic: boolean
  /** Attributes and children that could serve as the key, best first. */
  keys: string[]
  /** It lies in a parent of the record, where `rows` and `tables` are not possible. */
  inParent: boolean
}

/** One table that an export writes: the main one, whose name is empty, or a linked one. */
export interface Output {
  name: string
  /** The column names as written, with `_id` and `_parent_id` where tables are linked. */
  header: string[]
  /** For each of `header`, its `Column.id`, or null for `_id` and `_parent_id`. */
  columnIds: (string | null)[]
  /** Before filters: what `Column.filled` is a share of. */
  unfilteredRows: number
}

/** What a mapping makes of a file. */
export interface Table {
  record: string
  records: number
  /** Included or not, in order. */
  columns: Column[]
  repeats: Repeat[]
  outputs: Output[]
  /**
   * The mapping with every automatic choice written out (record, namespaces, repeat modes, each column with
   * its name) and `otherColumns: 'leave-out'`. This is what a preset holds.
   */
  pinned: Mapping
}

export interface RecordCandidate {
  /** What to put in `Mapping.record`. */
  path: string
  /** The element's name, or the names of several kinds. */
  label: string
  count: number
}

/** A node in the tree of all the elements of a file. */
export interface ElementNode {
  path: string
  label: string
  count: number
  children: ElementNode[]
}

/** How well a preset suits the open file. */
export interface PresetFit {
  recordFound: boolean
  columnsFound: number
  columnsMissing: number
}
