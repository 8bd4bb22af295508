import type { Problem } from '../../../shared/errors'
import type { Chunk } from '../formats/encoding-sink'
import type { RowPlan } from '../plan/plan'
import type { Shape } from '../plan/shape'
import { LONG_STRETCH } from '../readers/load-stretch'
import type { BlockEnd, BlockReading, Stretch } from '../readers/xml/read-block'
import type { BlockRows, RowsRequest } from '../rows/block-rows'
import type { BlockDiscovery } from '../rows/discover/discover-block'
import type { LookUpIndex } from '../rows/look-up-index'
import type { PageRange } from '../rows/page-sink'
import type { PathMatches } from '../scans/find-in-tape'
import type { Scan } from '../scans/scan'
import type { BlockCounts } from '../survey/count-block'

/** What is to be done with every block of a pass. A thread is sent it once, and keeps what it compiles from it. */
export interface Work {
  /** Tells one set of inputs from another, so that a thread forgets the names it has learned. */
  dataset: number
  fastLane: boolean
  /** Look for columns. */
  shape: Shape | null
  /** Tells the shapes of one pass apart. Each result has that of its work. */
  revision?: number
  /** Make rows. */
  plan: RowPlan | null
  /** As `RowPlan.lookUps`. */
  lookUps: LookUpIndex[]
  /** Count the values that hold this text. */
  find?: string
}

export type Delivery =
  | { kind: 'count' }
  /** `spare` is a buffer of an earlier result, to be used again. */
  | { kind: 'encode'; spare: ArrayBuffer | null }
  /** As a sorted run of packed rows for each table. */
  | { kind: 'sort'; spare: ArrayBuffer | null }
  | { kind: 'scan'; scan: Scan }
  | { kind: 'page'; range: PageRange; withSource: boolean }

export interface Task {
  stretch: Stretch
  /** When the stretch goes on to the end of the block's last record: the length of the block itself, as UTF-8. */
  ownLength: number | null
  /** Count paths, sampling the values of all but these. */
  survey: { sampled: Set<number> } | null
  rows: { request: RowsRequest; delivery: Delivery } | null
  /** No element ended in a shorter stretch, so this one may hold a long value: see `LONG_STRETCH`. */
  isRetry?: boolean
}

/** Work on rows that have been made already, and sorted. */
export interface PackedTask {
  /** With `isSpent`, the buffer of `bytes` is the task's to free. */
  packed: { table: number; bytes: Uint8Array; isSpent?: boolean }
  rows: { delivery: Extract<Delivery, { kind: 'encode' | 'scan' }> }
}

/** Which of these are filled in depends on the delivery. */
export interface Delivered {
  /** The `PartAnswer` to a scan's question. */
  answer: unknown
  chunks: Chunk[]
  /** Those that a sort has set aside: see `sorting/long-rows.ts`. */
  longRows: Chunk[]
  buffer: ArrayBuffer | null
  page: string[][]
  source: { xml: string; line: number; cut: boolean } | null
}

export interface RowsResult extends BlockRows, Delivered {}

export interface RowsOutcome<Rows = Delivered> {
  rows: Rows | null
  /** A cell that the output cannot hold; its row counts from the block's start. */
  badCell: { message: string; table: number; row: number; column: number } | null
}

export interface BlockResult extends RowsOutcome<RowsResult> {
  end: BlockEnd
  counts: BlockCounts | null
  discovery: BlockDiscovery | null
  revision?: number
  matches?: PathMatches
}

export type TaskResult = BlockResult | Exclude<BlockReading, { end: BlockEnd }> | { problem: Problem }

export type PackedResult = RowsOutcome | { problem: Problem }

/** Sorted rows come in chunks of a megabyte, unless one is long. */
const LONG_CHUNK = 4 << 20

/** Whether a task may hold a long value or record. Such tasks are done one at a time, by the calling thread. */
export function isLong(
  task: Pick<PackedTask, 'packed'> | { isRetry?: boolean; stretch: { from: number; to: number } },
): boolean {
  if ('packed' in task) return task.packed.bytes.length > LONG_CHUNK
  return task.isRetry === true || task.stretch.to - task.stretch.from > LONG_STRETCH
}
