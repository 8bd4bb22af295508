import { needsGuard } from '../../../shared/formula-guard'
import type { OutputOptions } from '../../../shared/mapping'
import type { Heap } from '../kernel/heap'
import type { RowPlan } from '../plan/plan'

const PIECE = 1 << 20

/** The options that a plan's rows are CSV in. A database takes them so if no cell needs a look: see `database-rows.ts`. */
export function csvOptionsOf({ tables, output }: RowPlan): OutputOptions {
  const isPlain = ({ spec: { columns } }: RowPlan['tables'][number]) =>
    columns.length > 1 && columns.every(({ type }) => type !== 'number' && type !== 'date')
  if (output.format !== 'database' || !tables.every(isPlain)) return output
  return {
    ...output,
    format: 'csv',
    delimiter: ',',
    quoting: 'minimal',
    lineEnd: 'lf',
    encoding: 'utf-8',
    formulaGuard: false,
  }
}

/** The delimiter's byte, or null when the options are for papaparse to deal with. */
export function fastDelimiter({ format, delimiter, encoding }: OutputOptions): number | null {
  if (!/^utf-?8$/i.test(encoding)) return null
  if (format === 'tsv') return 9
  return format === 'csv' && /^[,;|\t]$/.test(delimiter) ? delimiter.charCodeAt(0) : null
}

/** Writes cells as CSV straight from the heap, giving the same bytes as `csv.ts`. It lasts as long as one block. */
export class FastCsv {
  private readonly heap: Heap
  private readonly options: OutputOptions
  private readonly delimiter: number
  private size = PIECE
  private out: number

  constructor(heap: Heap, options: OutputOptions, delimiter: number) {
    this.heap = heap
    this.options = options
    this.delimiter = delimiter
    this.out = heap.reserve(this.size)
    heap.host.needsGuard = (start, end) => needsGuard(heap.text(start, end))
  }

  /** `cells` is the address of a start and an end for each cell. `take` must copy the bytes that it is given. */
  write(
    cells: number,
    rows: number,
    width: number,
    take: (bytes: Uint8Array, rows: number, guarded: number) => void,
  ): void {
    const { heap, options } = this
    const { kernel } = heap
    for (let done = 0; done < rows; ) {
      kernel.useDialect(this.delimiter, options.lineEnd === 'crlf', options.quoting === 'all', options.formulaGuard)
      const first = cells + 8 * width * done
      const written = kernel.writeCsv(first, rows - done, width, this.out, this.out + this.size)
      if (written > 0) take(heap.bytes.subarray(this.out, kernel.csvEnd()), written, kernel.guardedCells())
      else this.makeRoomFor(heap.words.subarray(first / 4, first / 4 + 2 * width))
      done += written
    }
  }

  private makeRoomFor(row: Int32Array): void {
    const length = row.reduce((sum, address, i) => (i % 2 === 0 ? sum - address : sum + address), 0)
    this.size = Math.max(2 * this.size, 2 * length + 4 * row.length + 64)
    this.out = this.heap.reserve(this.size)
  }
}
