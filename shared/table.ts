import type { Mapping, RepeatChoice, TableMapping, Transform, ValueType } from './mapping'

/** A column as a mapping resolves against a file. */
export interface Column {
  /** The path; a second column with the same path has `#2` after it. */
  id: string
  path: string
  name: string
  included: boolean
  transforms: Transform[]
  /** How formats that have types store it: as chosen, as its transforms say, or as detected. */
  type: ValueType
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

/** One table that an export writes. */
export interface Output {
  /** Empty for a first table that has no name. */
  name: string
  /** Which of the mapping's tables it comes from, where 0 is the first. One may give several: see `RepeatMode`. */
  table: number
  /** The column names as written, with `_id` and `_parent_id` where tables are linked. */
  header: string[]
  /** For each of `header`, its `Column.id`, or null for a link column and in the outputs of further tables. */
  columnIds: (string | null)[]
  /** Before filters: what `Column.filled` is a share of. */
  unfilteredRows: number
}

/** What a mapping makes of a file. All but `outputs` and `pinned` describe the mapping's first table. */
export interface Table {
  record: string
  records: number
  /** Included or not, in order. */
  columns: Column[]
  repeats: Repeat[]
  /** Applied or not. */
  suggestions: Suggestion[]
  outputs: Output[]
  /**
   * The mapping with every automatic choice written out (record, namespaces, repeat modes, each column with
   * its name) and `otherColumns: 'leave-out'`. This is what a preset holds.
   */
  pinned: Mapping
}

export type SuggestionKind =
  | 'header'
  | 'plumbing'
  | 'join'
  | 'like-fields'
  | 'every-node'
  | 'kinds'
  | 'look-up'
  | 'pair'
  | 'open-xml'
  | 'log-lines'
  | 'types'
  | 'markers'
  | 'order'

/** A change that would bring a table nearer to the one that a person wants. `Mapping.tidy` applies them. */
export interface Suggestion {
  /** What to put in `TableMapping.declined`. It stays the same while the file is read. */
  id: string
  kind: SuggestionKind
  /** A few words for a summary: "3 header fields added". */
  summary: string
  /** A sentence that names the fields. */
  detail: string
  applied: boolean
  /** The paths, without predicates, of the columns or elements that it adds, hides or changes. */
  paths: string[]
}

/** In `TableMapping.declined`: every suggestion for that table. */
export const ALL_OF_TABLE = 'table'
/** In `TableMapping.declined`: every suggestion that changes how the file is read. */
export const ALL_OF_READING = 'reading'

/** One of the tables that a file consists of. Every value of the file belongs to exactly one. */
export interface FileTable {
  rows: number
  /** The index of the table that it lies in. One that also lies in itself has `everyNode`. */
  parent: number | null
  /** It is the table that a mapping without a record gives. */
  guessed: boolean
  /** What to put in a `TableMapping` to get it. */
  mapping: Pick<TableMapping, 'everyNode' | 'without'> & { name: string; record: string }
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
  /** Some parent has more than one. */
  isList: boolean
  /** Its own text, as `.`, and its attributes, each with its first value. */
  values: { step: string; sample: string }[]
  children: ElementNode[]
}

/** How well a preset suits the open file. */
export interface PresetFit {
  recordFound: boolean
  columnsFound: number
  columnsMissing: number
}
