import type { Problem } from './errors'
import type { Input } from './input'
import type { Mapping } from './mapping'
import type { Mend, Notice } from './notices'
import type {
  CellPlace,
  Elsewhere,
  FindRequest,
  Match,
  Profile,
  ScanKind,
  ScanProgress,
  Sum,
  SumRequest,
} from './scans'
import type { Account, Progress, Summary } from './summary'
import type { ElementNode, FileTable, PresetFit, RecordCandidate, Table } from './table'

/** The cells that come with a file's first table. The window fetches its others in as many rows, cut to the same length. */
export const FIRST_CELLS = { output: 0, from: 0, count: 64, fromColumn: 0, columnCount: 16, cellLimit: 256 }

/** All that the window shows of the open file. Each one replaces the last. */
export interface SessionView {
  /** That of the mapping it was made from. */
  revision: number
  /** Grows whenever rows fetched earlier may no longer be right. */
  version: number
  /**
   * `reading`: the survey is going on, and columns may still turn up. `counting`: the columns are final, and
   * rows are being counted, or sorted: until `ready` they come in the file's order. `stopped`: the user stopped the reading. `failed`: see `problem`.
   */
  phase: 'reading' | 'counting' | 'ready' | 'stopped' | 'failed'
  bytes: number
  encoding: string
  /** Null until an input has been opened. */
  format: 'xml' | 'csv' | null
  /** In the file's order, each after the one that it lies in. */
  tables: FileTable[]
  candidates: RecordCandidate[]
  /** Null before the first rows, or when `problem` stands in the way. */
  table: Table | null
  /** For each of `table.outputs`, how many rows can be fetched now. Final once `ready`. */
  rowCounts: number[]
  /** The page `FIRST_CELLS`, in the first view with a table, so that it can be drawn in one go. */
  firstCells?: string[][]
  /** Null until `ready`. */
  account: Account | null
  notices: Notice[]
  mends: Mend[]
  mendCount: number
  /** With kind `usage` or `limit` the mapping is at fault, and another mapping clears it. */
  problem: Problem | null
  /** Of several merged inputs, those that could not be read. */
  failures: { input: number; problem: Problem }[]
}

export interface RowRange {
  /** The index in `Table.outputs`. */
  output: number
  /** From 0. */
  from: number
  count: number
}

export interface PageRequest extends RowRange {
  /** Indexes in `Output.header`. */
  fromColumn: number
  columnCount: number
  /** Longer cells are cut and end in an ellipsis; null keeps them whole. */
  cellLimit: number | null
  /** What Find is looking for. A cell whose first match would be cut off loses its start instead. */
  around?: string
}

export interface Page {
  /** The `SessionView.version` that it belongs to. */
  version: number
  /** Cells as they will be exported, the formula guard's apostrophe included. */
  rows: string[][]
}

/** Without the columns that link tables. */
export interface FirstRows {
  header: string[]
  rows: string[][]
  /** Rows and columns count from 0. `value` is as in `Misfits.examples`. */
  misfits: { row: number; column: number; value: string }[]
}

export interface RowSource {
  xml: string
  file: string
  line: number
  /** The record goes on past the end of `xml`. */
  cut: boolean
}

/** Which existing files an export may replace. `all` takes in those beside the target, such as linked tables. */
export type Replace = 'nothing' | 'target' | 'all'

/**
 * Questions about all the rows of a `ready` view. Each rejects with kind `cancelled` when the view is replaced, or
 * another of its kind is asked. `ticket` is any number, and comes back in the events that tell its progress.
 */
export interface ScanRequests {
  /** Counts the cells that hold the text, in any case. */
  find(request: FindRequest & { ticket: number }): Promise<number>
  /** Among the matches that the last `find` has counted, even if it was cancelled or is still going on. */
  nextMatch(request: { from: CellPlace; backward: boolean }): Promise<Match | null>
  /** The first of those matches in one column. */
  firstMatch(request: { column: number }): Promise<Match | null>
  /** The rest of the file's matches, when `find` has counted `inGrid`. */
  elsewhere(request: FindRequest & { inGrid: number; ticket: number }): Promise<Elsewhere[]>
  profile(request: { output: number; column: number; ticket: number }): Promise<Profile>
  sum(request: SumRequest & { ticket: number }): Promise<Sum>
  cancelScan(request: { kind: ScanKind }): Promise<void>
}

/** What the window asks of the engine. Each rejects with a `RowanError`. */
export interface SessionRequests extends ScanRequests {
  /** Starts reading; several inputs are merged into one table. Views follow as events. */
  open(request: { inputs: Input[]; mapping: Mapping; revision: number }): Promise<void>
  /** A change of `mapping.input`, or of the suggested rewrites that are applied, reads the file again. */
  setMapping(request: { mapping: Mapping; revision: number }): Promise<void>
  stopReading(): Promise<void>
  resumeReading(): Promise<void>
  page(request: PageRequest): Promise<Page>
  /** The header and those rows as the output format writes them; as CSV where that format is not text. */
  text(request: RowRange): Promise<string>
  sourceOfRow(request: { output: number; row: number }): Promise<RowSource>
  elements(): Promise<ElementNode[]>
  fit(request: { mappings: Mapping[] }): Promise<PresetFit[]>
  /**
   * What another mapping makes of the file, as far as it has been read. Without `whole`, columns that are not known yet
   * are looked for in the first records only.
   */
  describe(request: { mapping: Mapping; whole: boolean }): Promise<Table>
  /** The first rows that another mapping gives, before its sort and limit. */
  firstRows(request: { mapping: Mapping; output: number; count: number }): Promise<FirstRows>
  /** Finishes the survey if need be, then writes the tables of `mapping`, or else of the current one. */
  export(request: { target: string; replace: Replace; mapping?: Mapping }): Promise<Summary>
  /** Makes `export` reject with kind `cancelled`. */
  cancelExport(): Promise<void>
  /** Stops all work and removes temporary files. */
  close(): Promise<void>
}

export type SessionEvent =
  | { type: 'view'; view: SessionView }
  | { type: 'progress'; task: 'read' | 'export'; progress: Progress }
  | { type: 'scan'; progress: ScanProgress }
