import { usageError } from '../../../shared/errors'
import { cellAsExported } from '../../../shared/formula-guard'
import type { PageRequest, RowRange, RowSource } from '../../../shared/session'
import { CellError } from '../formats/format'
import { textOfRows } from '../formats/formats'
import type { PageRange } from '../rows/page-sink'
import { noRowsBefore, type RowsBefore } from '../rows/row-ids'
import type { Dataset } from '../run/dataset'
import type { Document } from '../run/document'
import type { Layout } from '../run/layout'
import { reread } from '../run/reread'
import { knownRowsBefore, rowsRequester } from '../run/rows-request'
import type { RowsResult, Work } from '../threads/task'

/** A character takes up to four bytes. */
const BYTES_PER_CHARACTER = 4

/** Fetches any rows of a layout, by reading again only the blocks that they come from. */
export class Preview {
  readonly layout: Layout
  /** For each span counted so far what comes before it, and last what they all give. */
  readonly before: RowsBefore[]
  private readonly requestFor: ReturnType<typeof rowsRequester>
  private readonly dataset: Dataset
  private readonly work: Work
  private readonly twins: Map<Document, Promise<Document>>

  /** `twins` outlasts the preview; whoever gives it closes them. */
  constructor(dataset: Dataset, layout: Layout, twins: Map<Document, Promise<Document>>) {
    this.dataset = dataset
    this.layout = layout
    this.twins = twins
    this.work = dataset.work({ plan: layout.plan, lookUps: layout.lookUps })
    this.requestFor = rowsRequester(layout)
    this.before = knownRowsBefore(layout) ?? [noRowsBefore(layout.plan.tables.length)]
  }

  get rowCounts(): number[] {
    return this.before[this.before.length - 1].rows
  }

  /** Notes the rows that the first `spans` spans give. */
  counted(spans: number, after: RowsBefore): void {
    if (spans === this.before.length) this.before.push(after)
  }

  async page(request: PageRequest): Promise<string[][]> {
    const { cellLimit } = request
    const rows = await this.cells(
      request,
      request.fromColumn,
      request.columnCount,
      cellLimit === null ? null : (cellLimit + 2) * BYTES_PER_CHARACTER,
    )
    return rows.map((row) =>
      row.map((text) => {
        const cell = cellAsExported(text, this.layout.plan.output)
        return cellLimit !== null && cell.length > cellLimit
          ? `${cell.slice(0, cellLimit).replace(/[\ud800-\udbff]$/, '')}…`
          : cell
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

  async sourceOf(output: number, row: number): Promise<RowSource | null> {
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

  private async fetch(index: number, range: PageRange, withSource: boolean): Promise<RowsResult> {
    const span = this.layout.spans[index]
    const { document } = span.block
    if (!this.twins.has(document)) this.twins.set(document, document.twin())
    const request = this.requestFor(span, this.before[index])
    const twin = await this.twins.get(document)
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
