import type { Place } from '../../../shared/errors'
import { EncodingSink } from '../formats/encoding-sink'
import { csvOptionsOf, FastCsv, fastDelimiter } from '../formats/fast-csv'
import type { Encoder } from '../formats/format'
import { createEncoder } from '../formats/formats'
import type { Heap } from '../kernel/heap'
import type { RowPlan } from '../plan/plan'
import { measure } from '../readers/xml/position'
import { buildBlockRows } from '../rows/block-rows'
import { type CompiledPlan, compilePlan } from '../rows/compile-plan'
import { PageSink } from '../rows/page-sink'
import { RowBuilder, type RowSink } from '../rows/row-builder'
import type { TapeBlock } from '../rows/walk-records'
import type { PathTable } from '../tape/path-table'
import type { RowsResult, Task, Work } from './task'
import { withTimeLimit } from './time-limit'

const LONGEST_SOURCE = 256 * 1024
const COUNTED_CELLS = 1 << 13

function countingSink(heap: Heap, { tables }: RowPlan): RowSink {
  const width = Math.max(1, ...tables.map(({ cells }) => cells.length))
  const rows = Math.ceil(COUNTED_CELLS / width)
  const address = heap.reserve(8 * width * rows)
  return { add() {}, direct: { next: () => address, room: () => rows, added() {} }, full: false }
}

export interface LoadedBlock extends TapeBlock {
  /** The heap addresses of the tape's text, and where that starts in the file. */
  start: number
  end: number
  place: Place
}

/** One thread's compiled form of a plan: it makes a block's rows, and delivers them as a task asks. */
export class RowMaker {
  private readonly heap: Heap
  private readonly compiled: CompiledPlan
  private readonly delimiter: number | null
  private encoders: Encoder[] | null = null
  private builder: { paths: PathTable; builder: RowBuilder } | null = null

  static async create(heap: Heap, plan: RowPlan, { lookUps, fastLane }: Work): Promise<RowMaker> {
    return new RowMaker(heap, await compilePlan(plan, lookUps), fastLane ? fastDelimiter(csvOptionsOf(plan)) : null)
  }

  private constructor(heap: Heap, compiled: CompiledPlan, delimiter: number | null) {
    this.heap = heap
    this.compiled = compiled
    this.delimiter = delimiter
  }

  async prepareToEncode(): Promise<void> {
    const { tables, output } = this.compiled.plan
    if (this.delimiter === null)
      this.encoders ??= await Promise.all(tables.map(({ spec }) => createEncoder(spec, output)))
  }

  make(block: LoadedBlock, { request, delivery }: NonNullable<Task['rows']>): RowsResult {
    const { heap, compiled } = this
    const { plan } = compiled
    const { tape } = block
    // A builder that an error stopped half-way holds parts of a record, so it is kept only after a good run.
    const kept =
      this.builder?.paths === tape.paths
        ? this.builder
        : { paths: tape.paths, builder: new RowBuilder(heap, compiled, tape.paths) }
    this.builder = null
    const build = (sink: RowSink) => {
      const run = () => buildBlockRows(block, plan, kept.builder, request, sink)
      const hasPattern = plan.tables.some((table) => table.conditions.some(({ operator }) => operator === 'matches'))
      const rows = hasPattern ? withTimeLimit(run) : run()
      this.builder = kept
      return { ...rows, chunks: [], buffer: null, page: [], source: null }
    }

    if (delivery.kind === 'count') return build(countingSink(heap, plan))
    if (delivery.kind === 'encode') {
      const encoders =
        this.delimiter === null ? (this.encoders as Encoder[]) : new FastCsv(heap, csvOptionsOf(plan), this.delimiter)
      const sink = new EncodingSink(heap, compiled, encoders, delivery.spare)
      return { ...build(sink), ...sink.finish() }
    }
    const sink = new PageSink(tape, delivery.range)
    const rows = build(sink)
    const source = delivery.withSource && sink.rows.length > 0 ? this.sourceOf(block, sink.rows[0].source) : null
    return { ...rows, page: sink.rows.map((row) => row.cells), source }
  }

  private sourceOf(block: LoadedBlock, [start, end]: [number, number]): RowsResult['source'] {
    const { heap } = this
    // The start tag's own indentation is kept, so that it lines up with the lines below it.
    let from = start
    while (from > block.start && (heap.bytes[from - 1] === 0x20 || heap.bytes[from - 1] === 9)) from--
    let to = Math.min(end, block.end, start + LONGEST_SOURCE)
    while (to < end && (heap.bytes[to] & 0xc0) === 0x80) to--
    return { xml: heap.text(from, to), line: block.place.line + measure(heap, block.start, start).lines, cut: to < end }
  }
}
