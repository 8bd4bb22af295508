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

export interface ColumnChoice {
  /** Relative to the record (`Details/Price`, `../@id`), or computed: see `computed-columns.ts`. */
  path: string
  /** Null takes the automatic name. */
  name: string | null
  included: boolean
  transforms: Transform[]
}

export type OutputFormat = 'csv' | 'tsv' | 'jsonl' | 'xlsx' | 'sqlite'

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
}

export interface InputOptions {
  /** Null goes by the file's byte-order mark, declaration and bytes. */
  encoding: string | null
  repair: boolean
}

/** Everything that decides how XML becomes a table. Preview, export and command line all run one of these. */
export interface Mapping {
  /** Null takes the guess. */
  record: string | null
  /** What the prefixes in this mapping's paths stand for, so that a file may use others. */
  namespaces: Record<string, string>
  /** Which parent fields are included unless `columns` says otherwise. */
  parents: 'none' | 'repeating' | 'all'
  /** The mode of each repeated element that `repeatChoices` does not name. */
  repeats: 'auto' | 'columns' | 'join' | 'tables'
  /** By the element's path from the record, without predicates: `line`, `line/tax`, `../address`. */
  repeatChoices: Record<string, RepeatChoice>
  naming: 'short' | 'path'
  trim: boolean
  /** Columns with a set place, name or transforms, in order. */
  columns: ColumnChoice[]
  /** What becomes of the file's columns that `columns` does not list. */
  otherColumns: 'add' | 'leave-out'
  /** Further transforms for the columns that end up with these names. */
  transformsByName: { name: string; transforms: Transform[] }[]
  filter: Filter
  input: InputOptions
  output: OutputOptions
}

export function defaultMapping(): Mapping {
  return {
    record: null,
    namespaces: {},
    parents: 'repeating',
    repeats: 'auto',
    repeatChoices: {},
    naming: 'short',
    trim: true,
    columns: [],
    otherColumns: 'add',
    transformsByName: [],
    filter: { match: 'all', conditions: [] },
    input: { encoding: null, repair: false },
    output: {
      format: 'csv',
      delimiter: ',',
      quoting: 'minimal',
      lineEnd: 'crlf',
      header: true,
      encoding: 'utf-8',
      bom: false,
      formulaGuard: true,
    },
  }
}
