import { usageError } from '../../../shared/errors'
import { cellAsExported } from '../../../shared/formula-guard'
import { findPattern } from '../../../shared/scans'
import type { FirstRows, PageRequest, RowRange, RowSource } from '../../../shared/session'
import type { Account } from '../../../shared/summary'
import { CellError } from '../formats/format'
import { textOfRows } from '../formats/formats'
import type { PageRange } from '../rows/page-sink'
import { noRowsBefore, type RowsBefore } from '../rows/row-ids'
import type { Dataset } from '../run/dataset'
import type { Document } from '../run/document'
import type { Layout } from '../run/layout'
import { makeRows } from '../run/make-rows'
import { inOrder, reread, windowFor } from '../run/reread'
import { knownRowsBefore, rowsRequester } from '../run/rows-request'
import type { Tally } from '../run/tally'
import type { PartAnswer, Question } from '../scans/scan'
import type { RowsResult, Work } from '../threads/task'
import { cutCell } from './cut-cell'
import type { SortedRows } from './sorted-rows'

/** A character takes up to four bytes. */
const BYTES_PER_CHARACTER = 4
const FIRST_ROWS_CELL_LIMIT = 200

/** Rows of a table that one task can look at: those of a span, or of a chunk of sorted rows. */
export interface Part {
  table: number
  index: number
  /** Where its rows lie in the table, and which of them are wanted, counted from its own start. */
  from: number
  count: number
  wanted: { from: number; to: number }
}

export interface ScanControl {
  signal: AbortSignal
  onProgress(fraction: number): void
  /** Resolves when nothing more important needs the threads. */
  turn(): Promise<void>
}

/** Fetches any rows of a layout: from `sorted`, or else by reading again only the blocks that they come from. */
export class Preview {
  readonly layout: Layout
  /** For each span counted so far what comes before it, and last what they all give. */
  readonly before: RowsBefore[]
  /** Null until every row has been counted, and is in its final place. */
  account: Account | null = null
  /** Aborted when another preview takes its place, which ends its scans. */
  readonly closing = new AbortController()
  private readonly sorted: SortedRows | null
  private readonly requestFor: ReturnType<typeof rowsRequester>
  private readonly dataset: Dataset
  private readonly work: Work
  private readonly twins: Map<Document, Promise<Document>>

  /** `twins` and `sorted` outlast the preview; whoever gives them closes them. */
  constructor(
    dataset: Dataset,
    layout: Layout,
    twins: Map<Document, Promise<Document>>,
    sorted: SortedRows | null = null,
  ) {
    this.sorted = sorted
    this.dataset = dataset
    this.layout = layout
    this.twins = twins
    this.work = dataset.work({ plan: layout.plan, lookUps: layout.lookUps })
    this.requestFor = rowsRequester(layout)
    this.before = knownRowsBefore(layout) ?? [noRowsBefore(layout.plan.tables.length)]
  }

  get rowCounts(): number[] {
    return this.sorted?.rowCounts ?? this.before[this.before.length - 1].rows
  }

  /** The parts that hold some of a table's rows. */
  parts(table: number, first = 0, end = Number.POSITIVE_INFINITY): Part[] {
    const starts = this.before.map(({ rows }) => rows[table])
    const all =
      this.sorted?.chunks[table] ?? starts.slice(1).map((to, at) => ({ from: starts[at], count: to - starts[at] }))
    return all.flatMap(({ from, count }, index) => {
      const wanted = { from: Math.max(0, first - from), to: Math.min(count, end - from) }
      return wanted.from < wanted.to ? [{ table, index, from, count, wanted }] : []
    })
  }

  /** Has the threads put a question to each part, and takes their answers in order. */
  async scan<Kind extends Question['kind']>(
    parts: Part[],
    question: () => Question & { kind: Kind },
    take: (answer: PartAnswer<Kind>, part: Part) => void,
    { signal, onProgress, turn }: ScanControl,
  ): Promise<void> {
    let done = 0
    await inOrder(
      parts,
      ({ index }) => (this.sorted ? this.dataset.pool.window : windowFor(this.dataset, this.layout.spans[index])),
      (part) => this.scanPart<Kind>(part, question(), parts.length <= 2),
      async (part, answer) => {
        signal.throwIfAborted()
        take(answer, part)
        onProgress(++done / parts.length)
        await turn()
      },
    )
  }

  /** A part that is read `aside` does not rewind a compressed file under a scan of all of it. */
  async scanPart<Kind extends Question['kind']>(
    { table, index, wanted }: Part,
    question: Question & { kind: Kind },
    aside: boolean,
  ): Promise<PartAnswer<Kind>> {
    const { dataset, work, sorted } = this
    const delivery = { kind: 'scan', scan: { table, ...wanted, question } } as const
    if (sorted) {
      const packed = { table, bytes: sorted.bytesOf(sorted.chunks[table][index]) }
      return (await dataset.pool.runPacked(work, { packed, rows: { delivery } })).rows?.answer as PartAnswer<Kind>
    }
    const span = this.layout.spans[index]
    const document = aside ? await this.twinOf(span.block.document) : span.block.document
    const request = this.requestFor(span, this.before[index])
    return (await reread(dataset, work, span, { request, delivery }, document)).rows?.answer as PartAnswer<Kind>
  }

  /** Notes the rows that the first `spans` spans give. */
  counted(spans: number, after: RowsBefore): void {
    if (spans === this.before.length) this.before.push(after)
  }

  /** Counts as far as the first span that gives the first table a row. */
  countFirstRows(signal?: AbortSignal): Promise<Tally> {
    const { layout } = this
    const first = layout.spans.findIndex(({ block }) => layout.discovery.blocks.get(block.index)?.rows[0])
    const head = { ...layout, spans: layout.spans.slice(0, first + 1) }
    let spans = 0
    return makeRows(this.dataset, head, null, { signal }, ({ before }) => this.counted(++spans, before))
  }

  async firstRows(output: number, count: number): Promise<FirstRows> {
    const described = this.layout.table.outputs[output]
    if (!described) throw usageError('There is no such table.')
    const { header, columnIds } = described
    const { tables } = await this.countFirstRows()
    const all = { fromColumn: 0, columnCount: header.length, cellLimit: FIRST_ROWS_CELL_LIMIT }
    const rows = await this.page({ output, from: 0, count, ...all })
    const own = [...columnIds.keys()].filter((cell) => columnIds[cell] !== null)
    return {
      header: own.map((cell) => header[cell]),
      rows: rows.map((row) => own.map((cell) => row[cell])),
      misfits: own.flatMap((cell, column) =>
        (tables[output].misfits.get(cell)?.examples ?? []).map(({ row, value }) => ({ row: row - 1, column, value })),
      ),
    }
  }

  async page(request: PageRequest): Promise<string[][]> {
    const { cellLimit, around } = request
    const sought = around ? findPattern(around) : null
    const rows = await this.cells(
      request,
      request.fromColumn,
      request.columnCount,
      cellLimit === null || sought ? null : (cellLimit + 2) * BYTES_PER_CHARACTER,
    )
    return rows.map((row) =>
      row.map((text) => {
        const cell = cellAsExported(text, this.layout.plan.output)
        return cellLimit === null ? cell : cutCell(cell, cellLimit, sought)
      }),
    )
  }

  async text(range: RowRange): Promise<string> {
    const { tables, output } = this.layout.plan
    const spec = tables[range.output]?.spec
    if (!spec || spec.columns.length === 0) return ''
    const rows = await this.cells(range, 0, spec.columns.length, null)
    const text = (row: number, column: number) => rows[row][column]
    try {
      return await textOfRows(
        spec,
        { count: rows.length, width: spec.columns.length, text, isMisfit: () => false },
        output,
      )
    } catch (error) {
      if (!(error instanceof CellError)) throw error
      throw usageError(`Row ${range.from + error.row + 1}, column ${spec.columns[error.column].name}: ${error.message}`)
    }
  }

  async sourceOf(output: number, shownRow: number): Promise<RowSource | null> {
    const row = this.sorted ? this.sorted.unsortedRow(output, shownRow) : shownRow
    if (row === undefined) return null
    const index = this.spanAt(output, row)
    if (index < 0) return null
    const range = {
      table: output,
      from: row - this.before[index].rows[output],
      count: 1,
      fromColumn: 0,
      columnCount: 0,
      cellLimit: 0,
    }
    const { source } = await this.fetch(index, range, true)
    return source && { ...source, file: this.layout.spans[index].block.document.input.name }
  }

  private spanAt(table: number, row: number): number {
    return Math.max(-1, this.before.findIndex(({ rows }) => rows[table] > row) - 1)
  }

  private async cells(
    { output, from, count }: RowRange,
    fromColumn: number,
    columns: number,
    cellLimit: number | null,
  ): Promise<string[][]> {
    const width = this.layout.plan.tables[output]?.spec.columns.length ?? 0
    const columnCount = Math.max(0, Math.min(columns, width - fromColumn))
    if (this.sorted) return this.sorted.cells({ table: output, from, count, fromColumn, columnCount, cellLimit })
    let rows: string[][] = []
    while (rows.length < count) {
      const row = from + rows.length
      const index = this.spanAt(output, row)
      if (index < 0) break
      const range = {
        table: output,
        from: row - this.before[index].rows[output],
        count: count - rows.length,
        fromColumn,
        columnCount,
        cellLimit,
      }
      const { page } = await this.fetch(index, range, false)
      if (page.length === 0) break
      rows = rows.concat(page)
    }
    return rows
  }

  private twinOf(document: Document): Promise<Document> {
    if (!this.twins.has(document)) this.twins.set(document, document.twin())
    return this.twins.get(document) as Promise<Document>
  }

  private async fetch(index: number, range: PageRange, withSource: boolean): Promise<RowsResult> {
    const span = this.layout.spans[index]
    const request = this.requestFor(span, this.before[index])
    const twin = await this.twinOf(span.block.document)
    const { rows } = await reread(
      this.dataset,
      this.work,
      span,
      { request, delivery: { kind: 'page', range, withSource } },
      twin,
    )
    return rows as RowsResult
  }
}
