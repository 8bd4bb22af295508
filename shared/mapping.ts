import type { Rewrite } from './rewrites'

export type RepeatMode = 'keyed' | 'columns' | 'join' | 'rows' | 'tables' | 'first'

export interface RepeatChoice {
  mode: RepeatMode
  /** For `keyed`: the attribute (`@type`) or child (`name`) that tells siblings apart. Guessed when absent. */
  key?: string
  /** For `keyed`: a key that occurs twice in one parent gets a second column (the default) or shares a cell. */
  duplicates?: 'columns' | 'join'
}

export type Transform =
  | { kind: 'date'; from: string; to: string }
  | { kind: 'number'; decimalMark: '.' | ',' }
  | { kind: 'fraction' }
  | { kind: 'upper' }
  | { kind: 'lower' }
  | { kind: 'trim' }
  | { kind: 'replace'; find: string; replacement: string }
  | { kind: 'default'; text: string }
  | { kind: 'stripHtml' }
  | { kind: 'present' }

export type Operator =
  | 'equal'
  | 'not-equal'
  | 'equal-any-case'
  | 'not-equal-any-case'
  | 'less'
  | 'at-most'
  | 'greater'
  | 'at-least'
  | 'contains'
  | 'starts-with'
  | 'matches'
  | 'empty'
  | 'not-empty'

/** A test of one column's value, after that column's transforms. The column need not be exported. */
export interface Condition {
  /** The window and presets go by path, which survives a rename. The command line goes by name, then by path. */
  column: { path: string } | { name: string }
  operator: Operator
  value: string
}

export interface Filter {
  match: 'all' | 'any'
  conditions: Condition[]
}

/** A column to sort by, after its transforms. It need not be exported. */
export interface SortKey {
  column: Condition['column']
  descending: boolean
}

export interface ColumnChoice {
  /** Relative to the record (`Details/Price`, `../@id`), or computed: see `computed-columns.ts`. */
  path: string
  /** Null takes the automatic name. */
  name: string | null
  included: boolean
  transforms: Transform[]
  /** How formats that have types store its cells. It changes no text. Without it, `detectTypes` decides. */
  type?: ValueType
}

export type ValueType = 'text' | 'number' | 'date'

export type OutputFormat = 'csv' | 'tsv' | 'jsonl' | 'xlsx' | 'sqlite' | 'xml' | 'parquet' | 'database'

export const IF_EXISTS = ['fail', 'replace', 'append', 'upsert'] as const
export type IfExists = (typeof IF_EXISTS)[number]

export interface OutputOptions {
  format: OutputFormat
  /** For `csv`; `tsv` always has a tab. */
  delimiter: string
  quoting: 'minimal' | 'all'
  lineEnd: 'crlf' | 'lf'
  header: boolean
  encoding: string
  bom: boolean
  formulaGuard: boolean
  /** For `xml`: the elements around the rows, as in `shop/orders`. Empty for none; null for the usual. */
  xmlRoot: string | null
  /** For `xml`: the element of each row. */
  xmlRecord: string | null
  /** For `xml`: by prefix, and by its path from the root for an element whose prefix stands for another there. */
  xmlNamespaces: Record<string, string>
  /** For `xml`: takes off the apostrophes that the formula guard put in a CSV file. */
  xmlUnguard: boolean
  /** For `database`: what becomes of a table that is there already. */
  ifExists: IfExists
  /** For `upsert`: the names of the first table's columns that tell which row is which. */
  upsertKey: string[]
}

export interface InputOptions {
  /** Null goes by the file's byte-order mark, declaration and bytes. */
  encoding: string | null
  repair: boolean
  rewrites: Rewrite[]
  /** Null goes by the file's name and first bytes, and takes only the XML from a folder. */
  format: 'xml' | 'csv' | null
  /** Between the cells of CSV. Null goes by the file. */
  delimiter: string | null
  /** The line of a CSV file that has its header, or 0 for none. Null goes by the file. */
  headerLine: number | null
  /** The path of an XML Schema. A file that is not valid against it gives no rows. */
  schema: string | null
}

/**
 * What decides one table. `show`, `hide`, `unwrap` and `markers` hold paths from the record without predicates, as
 * `repeatChoices` does, and apply to each column of that path that `columns` does not list.
 */
export interface TableMapping {
  /** Of its sheet, database table or file. Null leaves it to Rowan. */
  name: string | null
  /** Null takes the guess. */
  record: string | null
  /**
   * Elements of the record's own kind inside a record get rows too, and the elements around a record go by name
   * (`ancestor::suite/@name`) and not by distance, so that records at several depths share columns.
   */
  everyNode: boolean
  /** Record paths of lists that are no part of this table, because they are tables of their own. */
  without: string[]
  /** The names of the tables that its rows point to, even in a file where none lies in one. Others are found. */
  links: string[]
  /** Which parent fields are included unless `columns` says otherwise. */
  parents: 'none' | 'repeating' | 'all'
  /** The mode of each repeated element that `repeatChoices` does not name. */
  repeats: 'auto' | 'columns' | 'join' | 'tables'
  /** By the element's path from the record, without predicates: `line`, `line/tax`, `../address`. */
  repeatChoices: Record<string, RepeatChoice>
  /** Columns to include that would not be: fields of a parent, or look-ups (see `computed-columns.ts`). */
  show: string[]
  /** Fields to leave out, with all that is in them. `//@font` is that name anywhere in the record. */
  hide: string[]
  /** Wrappers to see through: `deal/total` is then named as `total` is, and shares its column. */
  unwrap: string[]
  /** Elements whose column says whether they are there: true or false. */
  markers: string[]
  /** Whether parents' columns stand before the record's own, as in the file, or after them. */
  order: 'file' | 'record-first'
  /** Gives a type to each column whose every value is a plain number or an ISO date. */
  detectTypes: boolean
  /** Columns with a set place, name or transforms, in order. */
  columns: ColumnChoice[]
  /** What becomes of the file's columns that `columns` does not list. */
  otherColumns: 'add' | 'leave-out'
  /** Whether to say that the file lacks listed columns, or has others. Off for a standard with many optional fields. */
  reportDifferences: boolean
  /** Further transforms for the columns that end up with these names. */
  transformsByName: { name: string; transforms: Transform[] }[]
  filter: Filter
  /** A later key decides between rows that the earlier ones find equal. Rows that all find equal keep the file's order. */
  sort: SortKey[]
  /** Only this many rows are kept, after the filter and the sort. Linked rows go with the row that they lie in. */
  limit: number | null
  /** The ids of the suggestions that `tidy` does not apply. */
  declined: string[]
}

/**
 * Everything that decides how XML becomes tables. Preview, export and command line all run one of these. Its own
 * fields are those of the first table, which is usually the only one.
 */
export interface Mapping extends TableMapping {
  /** Further tables, written in the same pass. Where one lies in another, their rows are linked. */
  tables: TableMapping[]
  /** Adds every other table of the file. */
  allTables: boolean
  /** Applies the suggestions, wherever the mapping does not choose otherwise. */
  tidy: boolean
  /** What the prefixes in this mapping's paths stand for, so that a file may use others. */
  namespaces: Record<string, string>
  naming: 'short' | 'path'
  trim: boolean
  /** Between the values of a joined cell. Only with `|` do the values get backslashes that keep them apart. */
  joinWith: string
  /** A joined cell keeps no place for an element that has no value: `A|B` and not `A|B||`. */
  dropEmptyPlaces: boolean
  input: InputOptions
  output: OutputOptions
}

/** What `Mapping.joinWith` may be. */
export const SEPARATOR = /^[\s\S]{1,20}$/

export function defaultTableMapping(): TableMapping {
  return {
    name: null,
    record: null,
    everyNode: false,
    without: [],
    links: [],
    parents: 'repeating',
    repeats: 'auto',
    repeatChoices: {},
    show: [],
    hide: [],
    unwrap: [],
    markers: [],
    order: 'file',
    detectTypes: false,
    columns: [],
    otherColumns: 'add',
    reportDifferences: true,
    transformsByName: [],
    filter: { match: 'all', conditions: [] },
    sort: [],
    limit: null,
    declined: [],
  }
}

/** These belong to one file's shape, and are not carried over to the next as the other output options are. */
export function usualXmlOptions(): Pick<OutputOptions, 'xmlRoot' | 'xmlRecord' | 'xmlNamespaces' | 'xmlUnguard'> {
  return { xmlRoot: null, xmlRecord: null, xmlNamespaces: {}, xmlUnguard: false }
}

export function defaultMapping(): Mapping {
  return {
    ...defaultTableMapping(),
    tables: [],
    allTables: false,
    tidy: false,
    namespaces: {},
    naming: 'short',
    trim: true,
    joinWith: '|',
    dropEmptyPlaces: false,
    input: {
      encoding: null,
      repair: false,
      rewrites: [],
      format: null,
      delimiter: null,
      headerLine: null,
      schema: null,
    },
    output: {
      format: 'csv',
      delimiter: ',',
      quoting: 'minimal',
      lineEnd: 'crlf',
      header: true,
      encoding: 'utf-8',
      bom: false,
      formulaGuard: true,
      ...usualXmlOptions(),
      ifExists: 'fail',
      upsertKey: [],
    },
  }
}

/** The tables of a mapping, the first included. */
export function tablesOf(mapping: Mapping): TableMapping[] {
  const first = defaultTableMapping()
  const copy = <Key extends keyof TableMapping>(key: Key) => {
    first[key] = (mapping as TableMapping)[key]
  }
  for (const key of Object.keys(first)) copy(key as keyof TableMapping)
  return [first, ...mapping.tables]
}

export function withTables(mapping: Mapping, [first, ...tables]: TableMapping[]): Mapping {
  return { ...mapping, ...first, tables }
}
