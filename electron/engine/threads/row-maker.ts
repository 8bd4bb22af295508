import type { Place } from '../../../shared/errors'
import { EncodingSink } from '../formats/encoding-sink'
import { createFastCsv, fastDelimiter } from '../formats/fast-csv'
import type { Encoder } from '../formats/format'
import { createEncoder } from '../formats/formats'
import { freeBuffer } from '../kernel/free-buffer'
import type { Heap } from '../kernel/heap'
import type { RowPlan } from '../plan/plan'
import { measure } from '../readers/xml/position'
import { buildBlockRows } from '../rows/block-rows'
import { type CompiledPlan, compilePlan } from '../rows/compile-plan'
import { PageSink } from '../rows/page-sink'
import { RowBuilder, type RowSink } from '../rows/row-builder'
import type { TapeBlock } from '../rows/walk-records'
import { visitingSink } from '../scans/visit-rows'
import type { RunMaker } from '../sorting/run-maker'
import { unpackRows } from '../sorting/unpack-rows'
import type { PathTable } from '../tape/path-table'
import type { Delivered, Delivery, PackedTask, RowsResult, Task, Work } from './task'
import { withTimeLimit } from './time-limit'

const LONGEST_SOURCE = 256 * 1024
const NOTHING: Delivered = { chunks: [], longRows: [], buffer: null, page: [], source: null, answer: null }

/** What the user wrote that could take for ever, as the subject of a sentence. */
function whatMayBeSlow({ tables }: CompiledPlan): string | null {
  const hasPattern = tables.some(({ conditions }) => conditions.some(({ operator }) => operator === 'matches'))
  const hasFormula = tables.some(({ formulas }) => formulas.length > 0)
  if (hasPattern) return hasFormula ? "A formula or the filter's pattern" : "The filter's pattern"
  return hasFormula ? 'A formula' : null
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
  private readonly suspect: string | null
  private encoders: Encoder[] | null = null
  private runs: RunMaker | null = null
  private scans: typeof import('../scans/scan') | null = null
  private builder: { paths: PathTable; builder: RowBuilder } | null = null

  static async create(heap: Heap, plan: RowPlan, { lookUps, fastLane }: Work): Promise<RowMaker> {
    return new RowMaker(heap, await compilePlan(plan, lookUps), fastLane ? fastDelimiter(plan.output) : null)
  }

  private constructor(heap: Heap, compiled: CompiledPlan, delimiter: number | null) {
    this.heap = heap
    this.compiled = compiled
    this.delimiter = delimiter
    this.suspect = whatMayBeSlow(compiled)
  }

  /** Loads what a delivery needs, so that a plain conversion does not pay for the others. */
  async prepare({ kind }: Delivery): Promise<void> {
    const { plan } = this.compiled
    const { tables, output } = plan
    if (kind === 'sort') this.runs ??= new (await import('../sorting/run-maker')).RunMaker(this.heap, plan)
    if (kind === 'scan') this.scans ??= await import('../scans/scan')
    if (kind !== 'encode' || this.encoders) return
    const fastCsv = this.delimiter === null ? null : createFastCsv(plan.output, this.delimiter)
    this.encoders = await Promise.all(tables.map(({ spec }) => fastCsv ?? createEncoder(spec, output)))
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
      const rows = this.suspect ? withTimeLimit(run, this.suspect) : run()
      this.builder = kept
      return { ...rows, ...NOTHING }
    }

    if (delivery.kind !== 'page') {
      const { sink, finish } = this.sinkFor(delivery)
      return { ...build(sink), ...finish() }
    }
    const sink = new PageSink(tape, delivery.range)
    const rows = build(sink)
    const source = delivery.withSource && sink.rows.length > 0 ? this.sourceOf(block, sink.rows[0].source) : null
    return { ...rows, page: sink.rows.map((row) => row.cells), source }
  }

  unpack({ packed: { table, bytes, isSpent }, rows }: PackedTask): Delivered {
    const { heap } = this
    heap.clear()
    const start = heap.reserve(bytes.length)
    const end = start + bytes.length
    heap.bytes.set(bytes, start)
    if (isSpent) freeBuffer(bytes.buffer)
    const { sink, finish } = this.sinkFor(rows.delivery)
    unpackRows(heap, table, this.compiled.plan.tables[table].spec.columns.length, start, end, sink)
    return { ...NOTHING, ...finish() }
  }

  private sinkFor(delivery: Exclude<Delivery, { kind: 'page' }>): { sink: RowSink; finish(): Partial<Delivered> } {
    const { heap, compiled } = this
    const { plan } = compiled
    switch (delivery.kind) {
      case 'count':
        return { sink: visitingSink(heap, plan, null), finish: () => ({}) }
      case 'encode': {
        const sink = new EncodingSink(heap, compiled, this.encoders as Encoder[], delivery.spare)
        return { sink, finish: () => sink.finish() }
      }
      case 'sort': {
        const runs = this.runs as RunMaker
        runs.begin(delivery.spare)
        return { sink: runs, finish: () => runs.finish() }
      }
      case 'scan': {
        const { scan } = delivery
        const visitor = (this.scans as NonNullable<RowMaker['scans']>).scanVisitor(heap, plan.tables[scan.table], scan)
        return { sink: visitingSink(heap, plan, visitor), finish: () => ({ answer: visitor.finish() }) }
      }
    }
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
